import {
  add,
  distance,
  headingOf,
  meetingOf,
  midpoint,
  polar,
  scale,
  type Span,
  subtract,
  unit,
} from "@/lib/sketch/geometry/plane";
import { type ConstraintFields, H_AXIS, ORIGIN } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import type { Snap } from "./inference";
import { type DrawingTool, type Hand, isSlip, type Pen } from "./pen";

/** The place at a distance from another, in the direction of a third. */
export const toward = (from: Vec2, at: Vec2, reach: number | undefined): Vec2 =>
  reach === undefined ? at : add(from, scale(unit(subtract(at, from)), reach));

/** A chain goes on unless it has come to a point that was there. */
export const nextAfter = (place: Snap, point: string): string | undefined =>
  place.point === undefined || place.point === ORIGIN ? point : undefined;

/** Angles are taken from H, on the side where the pointer is. */
const sideOf = (from: Vec2, { cursor }: Hand): number => (cursor.at[1] < from[1] ? -1 : 1);

export function fitLine([from]: readonly Snap[], at: Vec2, hand: Hand): Vec2 {
  const { length, angle } = hand.typed;
  if (!angle) return toward(from!.at, at, length?.value);
  return polar(from!.at, length?.value ?? distance(from!.at, at), sideOf(from!.at, hand) * angle.value);
}

function angleToH(line: string, span: Span, angle: number, side: number): ConstraintFields {
  const vertex = meetingOf({ start: [0, 0], end: [1, 0] }, span);
  const label = vertex && polar(vertex, distance(vertex, midpoint(span.start, span.end)), (side * angle) / 2);
  return { type: "angle", on: side > 0 ? [H_AXIS, line] : [line, H_AXIS], reversed: [false, false], label };
}

export function drawLine(
  pen: Pen,
  [from, to]: readonly Snap[],
  hand: Hand,
  construction?: true,
): { line: string; start: string; end: string } | undefined {
  if (!from || !to || isSlip(distance(from.at, to.at), hand)) return undefined;
  const [start, end] = [pen.point(from), pen.point(to)];
  const line = pen.curve({ shape: "line", start, end, ...(construction && { construction }) });
  const typed = hand.typed.angle;
  const angle = typed?.value ?? Math.abs(headingOf(subtract(to.at, from.at)));
  // A right angle that was typed is better said by a constraint than by a dimension.
  const isLevel = typed && !typed.formula && Math.abs(Math.sin(2 * angle)) < 1e-12;
  const level = { type: Math.abs(Math.sin(angle)) < 0.5 ? "horizontal" : "vertical" };
  pen.infer(isLevel ? level : typed ? undefined : to.bearing, line);
  const dimension = angleToH(line, { start: from.at, end: to.at }, angle, sideOf(from.at, hand));
  pen.size("angle", angle, isLevel ? undefined : dimension);
  pen.size("length", distance(from.at, to.at), { type: "length", on: [line] });
  return { line, start, end };
}

export const POINT: DrawingTool = {
  places: 1,
  draw(pen, [place]) {
    pen.point(place!);
    return pen.added.length > 0 ? {} : undefined;
  },
};

export const LINE: DrawingTool = {
  places: 2,
  aims: true,
  sizes: [["length", "angle"]],
  fit: fitLine,
  draw(pen, places, hand) {
    const drawn = drawLine(pen, places, hand);
    return drawn && { next: nextAfter(places[1]!, drawn.end) };
  },
};

export const AXIS: DrawingTool = {
  ...LINE,
  draw(pen, places, hand) {
    const drawn = drawLine(pen, places, hand, true);
    return drawn && { axis: drawn.line };
  },
};
