import type { Vec2 } from "@/lib/sketch/space";
import { type Arc, type Circle, type Curve, type Line, type Round, type Spline } from "./curves";
import { distanceTo, endsOf, pointAt, stepsAlong, velocityAt } from "./curves";
import { add, type Bounds, boundsAround, cross, directionOf, distance, footOn, leftOf } from "./plane";
import { meetingOf, midpoint, scale, subtract, TOLERANCE, unit } from "./plane";

type Plain = Line | Circle | Arc;

const isPlain = (curve: Curve): curve is Plain => curve.shape === "line" || "radius" in curve;

/** The ends of the chord through `middle`, or `middle` alone if the chord lies outside or only grazes. */
function chordOf(round: Round, middle: Vec2, direction: Vec2): Vec2[] {
  const depth = round.radius - distance(round.centre, middle);
  if (depth < 1e-9) return [middle];
  const half = Math.sqrt(depth * (2 * round.radius - depth));
  return [add(middle, scale(direction, half)), add(middle, scale(direction, -half))];
}

function byFormula(a: Plain, b: Plain): Vec2[] {
  if (a.shape === "line") {
    if (b.shape !== "line") return chordOf(b, footOn(a, b.centre), directionOf(a));
    const meeting = meetingOf(a, b);
    return meeting ? [meeting] : [];
  }
  if (b.shape === "line") return byFormula(b, a);
  const apart = distance(a.centre, b.centre);
  if (apart < 1e-9) return [];
  const direction = unit(subtract(b.centre, a.centre));
  const along = (apart ** 2 + a.radius ** 2 - b.radius ** 2) / (2 * apart);
  return chordOf(a, add(a.centre, scale(direction, along)), leftOf(direction));
}

/** A nearly straight stretch of a curve, in a box that holds it. */
interface Section extends Bounds {
  readonly curve: Curve;
  readonly from: number;
  readonly to: number;
}

function sectionsOf(curve: Curve): Section[] {
  const steps = stepsAlong(curve, 64);
  return steps.slice(1).map((to, index) => {
    const ends = [pointAt(curve, steps[index]!), pointAt(curve, to)] as const;
    const margin = scale([1, 1], TOLERANCE + (curve.shape === "line" ? 0 : distance(...ends) / 4));
    const { low, high } = boundsAround(ends);
    return { curve, from: steps[index]!, to, low: subtract(low, margin), high: add(high, margin) };
  });
}

export const overlap = (a: Bounds, b: Bounds, margin = 0): boolean =>
  a.low[0] <= b.high[0] + margin &&
  b.low[0] <= a.high[0] + margin &&
  a.low[1] <= b.high[1] + margin &&
  b.low[1] <= a.high[1] + margin;

/** The parameters at which two sections meet, by Newton's method. */
function meeting(a: Section, b: Section): { parameters: Vec2; gap: number } | undefined {
  if (!overlap(a, b)) return undefined;
  const within = ({ from, to }: Section, parameter: number) => Math.max(from, Math.min(to, parameter));
  let [onA, onB] = [(a.from + a.to) / 2, (b.from + b.to) / 2];
  let best = { parameters: [onA, onB] as Vec2, gap: Infinity };
  for (let count = 0; count < 40 && best.gap > 1e-13; count++) {
    const [here, there] = [pointAt(a.curve, onA), pointAt(b.curve, onB)];
    if (distance(here, there) < best.gap) best = { parameters: [onA, onB], gap: distance(here, there) };
    const [alongA, alongB, miss] = [
      velocityAt(a.curve, onA),
      velocityAt(b.curve, onB),
      subtract(there, here),
    ];
    const turn = cross(alongA, alongB);
    const next = [within(a, onA + cross(miss, alongB) / turn), within(b, onB + cross(miss, alongA) / turn)];
    if (turn === 0 || (next[0] === onA && next[1] === onB)) break;
    [onA, onB] = next as [number, number];
  }
  return best.gap <= TOLERANCE ? best : undefined;
}

function bySearch(a: Curve, b: Curve): Vec2[] {
  const others = sectionsOf(b);
  const runsAlong = ({ from, to }: Section) =>
    [from, (from + to) / 2].every((parameter) => distanceTo(b, pointAt(a, parameter)) < 1e-6) ||
    [to, (from + to) / 2].every((parameter) => distanceTo(b, pointAt(a, parameter)) < 1e-6);
  return sectionsOf(a)
    .flatMap((section) => {
      const found = others.flatMap((other) => meeting(section, other) ?? []);
      return found.length > 0 && runsAlong(section) ? [] : found;
    })
    .sort((first, second) => first.gap - second.gap)
    .map(({ parameters }) => pointAt(a, parameters[0]));
}

/**
 * Where two curves cross or touch, their ends included. Where they run together, only the ends of that stretch
 * are given. Curves that part by less than the tolerance between two crossings only touch.
 */
export function contactsOf(a: Curve, b: Curve): Vec2[] {
  const isOnBoth = (point: Vec2) => distanceTo(a, point) <= TOLERANCE && distanceTo(b, point) <= TOLERANCE;
  const contacts = [...endsOf(a), ...endsOf(b)].filter(isOnBoth);
  const found =
    isPlain(a) && isPlain(b) ? byFormula(a, b) : a.shape === "line" ? bySearch(b, a) : bySearch(a, b);
  for (const point of found) {
    const isKnown = (known: Vec2): boolean => {
      const middle = midpoint(known, point);
      return [middle, midpoint(known, midpoint(known, middle)), midpoint(middle, point)].every(isOnBoth);
    };
    if (isOnBoth(point) && !contacts.some(isKnown)) contacts.push(point);
  }
  return contacts;
}

/** The parameters at which a spline crosses itself, two for each crossing. One may be given more than once. */
export function selfCrossingsOf(spline: Spline): number[] {
  const sections = sectionsOf(spline);
  return sections.flatMap((section, index) =>
    sections.slice(index + 2).flatMap((other) => {
      const found = meeting(section, other);
      return found && found.gap < 1e-9 ? found.parameters : [];
    }),
  );
}
