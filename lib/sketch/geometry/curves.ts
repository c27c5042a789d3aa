import {
  add,
  boundsAround,
  type Bounds,
  directionOf,
  distance,
  dot,
  footOn,
  headingOf,
  leftOf,
  meetingOf,
  midpoint,
  polar,
  scale,
  type Span,
  subtract,
  TOLERANCE,
  TURN,
  unit,
  withinTurn,
} from "./plane";
import type { Vec2 } from "@/lib/sketch/space";

export interface Round {
  readonly centre: Vec2;
  readonly radius: number;
}

export type Line = { readonly shape: "line" } & Span;
export type Circle = { readonly shape: "circle" } & Round;
/** Runs counter-clockwise from `start` to `end`. */
export type Arc = { readonly shape: "arc" } & Round & Span;

/** An element's geometry, with coordinates in place of point ids. */
export type Curve = Line | Circle | Arc;

const sweepTo = (arc: Arc, point: Vec2): number =>
  withinTurn(headingOf(subtract(point, arc.centre)) - headingOf(subtract(arc.start, arc.centre)));

export const sweepOf = (arc: Arc): number => sweepTo(arc, arc.end);

export function middleOf(curve: Curve): Vec2 {
  if (curve.shape === "line") return midpoint(curve.start, curve.end);
  if (curve.shape === "circle") return polar(curve.centre, curve.radius, 0);
  return polar(
    curve.centre,
    curve.radius,
    headingOf(subtract(curve.start, curve.centre)) + sweepOf(curve) / 2,
  );
}

export function nearestOn(curve: Curve, point: Vec2): Vec2 {
  if (curve.shape === "line") {
    const foot = footOn(curve, point);
    if (dot(subtract(foot, curve.start), subtract(foot, curve.end)) < 0) return foot;
  } else if (curve.shape === "circle" || sweepTo(curve, point) <= sweepOf(curve)) {
    return add(curve.centre, scale(unit(subtract(point, curve.centre)), curve.radius));
  }
  return distance(point, curve.start) < distance(point, curve.end) ? curve.start : curve.end;
}

export const distanceTo = (curve: Curve, point: Vec2): number => distance(point, nearestOn(curve, point));

/** Points along a curve, `steps` to a whole turn. */
export function pointsAlong(curve: Curve, steps: number): Vec2[] {
  if (curve.shape === "line") return [curve.start, curve.end];
  const from = curve.shape === "arc" ? headingOf(subtract(curve.start, curve.centre)) : 0;
  const sweep = curve.shape === "arc" ? sweepOf(curve) : TURN;
  const count = Math.max(2, Math.ceil((steps * sweep) / TURN));
  return Array.from({ length: count + 1 }, (_, step) =>
    polar(curve.centre, curve.radius, from + (sweep * step) / count),
  );
}

/** An arc is given the bounds of its whole circle. */
export function boundsOf(curve: Curve): Bounds {
  if (curve.shape === "line") return boundsAround([curve.start, curve.end]);
  const corner: Vec2 = [curve.radius, curve.radius];
  return { low: subtract(curve.centre, corner), high: add(curve.centre, corner) };
}

/** The ends of the chord through `middle`, which are both `middle` if it lies outside. */
function chordOf(round: Round, middle: Vec2, direction: Vec2): Vec2[] {
  const half = Math.sqrt(Math.max(0, round.radius ** 2 - distance(round.centre, middle) ** 2));
  return [add(middle, scale(direction, half)), add(middle, scale(direction, -half))];
}

function candidatesFor(a: Curve, b: Curve): Vec2[] {
  if (a.shape === "line") {
    if (b.shape !== "line") return chordOf(b, footOn(a, b.centre), directionOf(a));
    const meeting = meetingOf(a, b);
    return meeting ? [meeting] : [];
  }
  if (b.shape === "line") return candidatesFor(b, a);
  const apart = distance(a.centre, b.centre);
  if (apart < 1e-9) return [];
  const direction = unit(subtract(b.centre, a.centre));
  const along = (apart ** 2 + a.radius ** 2 - b.radius ** 2) / (2 * apart);
  return chordOf(a, add(a.centre, scale(direction, along)), leftOf(direction));
}

export const endsOf = (curve: Curve): Vec2[] => (curve.shape === "circle" ? [] : [curve.start, curve.end]);

/** Where two curves cross or touch, their ends included. A place may be given more than once. */
export const contactsOf = (a: Curve, b: Curve): Vec2[] =>
  [...candidatesFor(a, b), ...endsOf(a), ...endsOf(b)].filter(
    (point) => distanceTo(a, point) <= TOLERANCE && distanceTo(b, point) <= TOLERANCE,
  );
