import { spokesOf } from "@/lib/sketch/geometry/conics";
import { sectorOf } from "@/lib/sketch/geometry/angle-sector";
import { type Arc, type Curve, middleOf, nearestOn, pointsAlong } from "@/lib/sketch/geometry/curves";
import type { ConstraintFields } from "@/lib/sketch/model";
import {
  add,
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
  subtract,
  unit,
  withinTurn,
  TURN,
} from "@/lib/sketch/geometry/plane";
import { type Figure, type Figures } from "@/lib/sketch/geometry/shapes";
import { isAxis } from "./snapping";
import type { Vec2 } from "@/lib/sketch/space";

/** A dimension as on a drawing, in the sketch's coordinates. */
export interface DimensionDrawing {
  readonly strokes: readonly (readonly Vec2[])[];
  readonly arrows: readonly { readonly tip: Vec2; readonly direction: Vec2 }[];
  readonly label: Vec2;
  /** What goes before the number. */
  readonly symbol: string;
}

/** In pixels. */
const GAP = 4;
const OVERSHOOT = 5;
const STAND_OFF = 34;
const ROOM_FOR_ARROWS = 28;

type Drawer = (
  figures: readonly Figure[],
  constraint: ConstraintFields,
  pixel: number,
) => DimensionDrawing | undefined;

function extensionLine(from: Vec2, to: Vec2, pixel: number): Vec2[] {
  if (distance(from, to) <= GAP * pixel) return [];
  const direction = unit(subtract(to, from));
  return [add(from, scale(direction, GAP * pixel)), add(to, scale(direction, OVERSHOOT * pixel))];
}

/** Where an extension line that runs to `tip` leaves an element. An axis needs none. */
function rootOn(figure: Figure, id: string, tip: Vec2): Vec2 {
  if (figure.shape === "point") return figure.at;
  return isAxis(id) ? tip : nearestOn(figure, tip);
}

function linear(
  a: Vec2,
  b: Vec2,
  along: Vec2,
  placed: Vec2 | undefined,
  pixel: number,
  roots?: (tips: readonly Vec2[]) => Vec2[],
): DimensionDrawing {
  const label = placed ?? add(midpoint(a, b), scale(leftOf(along), -STAND_OFF * pixel));
  const rail = { start: label, end: add(label, along) };
  const tips = [footOn(rail, a), footOn(rail, b)] as const;
  const outward = scale(along, dot(along, subtract(b, a)) < 0 ? -1 : 1);
  const cramped = distance(...tips) < ROOM_FOR_ARROWS * pixel;
  const tail = scale(outward, cramped ? 16 * pixel : 0);
  const from = roots?.(tips) ?? [a, b];
  return {
    strokes: [
      ...tips.map((tip, index) => extensionLine(from[index]!, tip, pixel)),
      [subtract(tips[0], tail), add(tips[1], tail), label],
    ],
    arrows: tips.map((tip, index) => ({
      tip,
      direction: scale(outward, (index === 0) === cramped ? 1 : -1),
    })),
    label,
    symbol: "",
  };
}

const betweenEnds =
  (along?: Vec2): Drawer =>
  (figures, { label }, pixel) => {
    const [a, b] = figures.flatMap((it) =>
      it.shape === "point" ? [it.at] : it.shape === "line" ? [it.start, it.end] : [],
    );
    return a && b && linear(a, b, along ?? unit(subtract(b, a)), label, pixel);
  };

/** A distance to a circle or an arc ends on its rim, at the place that faces the other element. */
function facing(figure: Figure, other: Figure): Figure {
  if (!("radius" in figure)) return figure;
  const { centre, radius } = figure;
  const toward =
    other.shape === "line" ? footOn(other, centre) : "centre" in other ? other.centre : anchorOf(other);
  const isInside = "radius" in other && distance(centre, toward) < other.radius - radius;
  const outward =
    distance(centre, toward) > 0 ? scale(unit(subtract(toward, centre)), isInside ? -1 : 1) : unit([1, 1]);
  return { shape: "point", at: add(centre, scale(outward, radius)) };
}

const offset: Drawer = (held, constraint, pixel) => {
  const figures = held.map((figure, index) => facing(figure, held[1 - index] ?? figure));
  const index = figures.findIndex(({ shape }) => shape === "line");
  const [line, other] = [figures[index], figures[1 - index]];
  if (line?.shape !== "line" || !other) return betweenEnds()(figures, constraint, pixel);
  const place = anchorOf(other);
  return linear(footOn(line, place), place, leftOf(directionOf(line)), constraint.label, pixel, (tips) => [
    rootOn(line, constraint.on[index]!, tips[0]!),
    rootOn(other, constraint.on[1 - index]!, tips[1]!),
  ]);
};

/** Carries an arc on to a place on its circle that it does not reach. */
function extensionArc(arc: Arc, tip: Vec2): Vec2[] {
  const nearest = nearestOn(arc, tip);
  if (distance(nearest, tip) < 1e-3) return [];
  const isPastEnd = distance(nearest, arc.end) < distance(nearest, arc.start);
  return pointsAlong(
    isPastEnd ? { ...arc, start: arc.end, end: tip } : { ...arc, start: tip, end: arc.start },
    96,
  );
}

const radial =
  (symbol: string, across: boolean): Drawer =>
  ([round], { label: placed }, pixel) => {
    if (!round || !("radius" in round)) return undefined;
    const heading = round.shape === "arc" ? headingOf(subtract(middleOf(round), round.centre)) : TURN / 8;
    const label = placed ?? polar(round.centre, round.radius + STAND_OFF * pixel, heading);
    const outward = unit(subtract(label, round.centre));
    const tip = add(round.centre, scale(outward, round.radius));
    const reach = round.shape === "arc" ? extensionArc(round, tip) : [];
    if (distance(label, round.centre) > round.radius) {
      return {
        strokes: [[tip, label], reach],
        arrows: [{ tip, direction: scale(outward, -1) }],
        label,
        symbol,
      };
    }
    const start = across ? add(round.centre, scale(outward, -round.radius)) : round.centre;
    const arrows = [
      { tip, direction: outward },
      ...(across ? [{ tip: start, direction: scale(outward, -1) }] : []),
    ];
    return { strokes: [[start, tip], reach], arrows, label, symbol };
  };

const angular: Drawer = ([a, b], { label: placed, reversed, clockwise, on }, pixel) => {
  if (a?.shape !== "line" || b?.shape !== "line") return undefined;
  const centre = meetingOf(a, b) ?? (isAxis(on[0]!) ? b.start : a.start);
  const { rays, sense } = sectorOf(a, b, reversed, clockwise);
  const [first, last] = sense === 1 ? rays : [rays[1], rays[0]];
  const from = headingOf(first);
  const sweep = withinTurn(headingOf(last) - from);
  const label = placed ?? polar(centre, 2 * STAND_OFF * pixel, from + sweep / 2);
  const radius = distance(label, centre);
  const [start, end] = [add(centre, scale(first, radius)), add(centre, scale(last, radius))];
  const arc = (start: Vec2, end: Vec2) =>
    pointsAlong({ shape: "arc", centre, radius, start, end } satisfies Curve, 96);
  const turn = withinTurn(headingOf(subtract(label, centre)) - from);
  const leader = turn <= sweep ? [] : turn - sweep < TURN - turn ? arc(end, label) : arc(label, start);
  const tips = rays.map((ray) => add(centre, scale(ray, radius)));
  return {
    strokes: [
      arc(start, end),
      leader,
      ...[a, b].map((line, index) =>
        extensionLine(rootOn(line, on[index]!, tips[index]!), tips[index]!, pixel),
      ),
    ],
    arrows: [
      { tip: start, direction: scale(leftOf(first), -1) },
      { tip: end, direction: leftOf(last) },
    ],
    label,
    symbol: "",
  };
};

/** An ellipse's radius is drawn from its centre to the end of one axis. */
const alongSpoke =
  (axis: 0 | 1): Drawer =>
  ([oval], { label }, pixel) => {
    if (!oval || !("major" in oval)) return undefined;
    const spoke = spokesOf(oval)[axis];
    return linear(oval.centre, add(oval.centre, spoke), unit(spoke), label, pixel);
  };

const DRAWERS: ReadonlyMap<string, Drawer> = new Map([
  ["length", betweenEnds()],
  ["distance", offset],
  ["horizontal-distance", betweenEnds([1, 0])],
  ["vertical-distance", betweenEnds([0, 1])],
  ["radius", radial("R", false)],
  ["diameter", radial("Ø", true)],
  ["major-radius", alongSpoke(0)],
  ["minor-radius", alongSpoke(1)],
  ["angle", angular],
]);

/** `pixel` is the size of a pixel in millimetres. */
export function drawDimension(
  constraint: ConstraintFields,
  figures: Figures,
  pixel: number,
): DimensionDrawing | undefined {
  const held = constraint.on.flatMap((id) => figures.get(id) ?? []);
  return held.length === constraint.on.length
    ? DRAWERS.get(constraint.type)?.(held, constraint, pixel)
    : undefined;
}

export const anchorOf = (figure: Figure): Vec2 => (figure.shape === "point" ? figure.at : middleOf(figure));

/** Where a dimension's text goes when its elements move from one state to another. */
export function carriedLabel(
  { on, label }: ConstraintFields,
  before: Figures,
  after: Figures,
): Vec2 | undefined {
  if (!label) return undefined;
  const shifts = on.flatMap((id): Vec2[] => {
    const [was, is] = [before.get(id), after.get(id)];
    if (!was || !is || isAxis(id)) return [];
    if (!("radius" in was && "radius" in is)) return [subtract(anchorOf(is), anchorOf(was))];
    const spoke = subtract(label, was.centre);
    const share = Math.min(1, distance(label, was.centre) / was.radius || 0);
    return [add(subtract(is.centre, was.centre), scale(unit(spoke), share * (is.radius - was.radius)))];
  });
  return shifts.reduce((place, shift) => add(place, scale(shift, 1 / shifts.length)), label);
}
