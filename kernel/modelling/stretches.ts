import type { Loop, ProfileCurve } from "@/lib/sketch/profile/types";
import type { Vec2 } from "@/lib/sketch/space";
import { TOLERANCE } from "@/kernel/occt/space";

export interface Circle {
  readonly centre: Vec2;
  readonly radius: number;
  readonly clockwise: boolean;
}

/** A run of a loop along one line or circle, which sweeps one face. A whole circle starts where it ends. */
export interface Stretch {
  /** The sketch elements that lie on it. */
  readonly ids: readonly string[];
  readonly start: Vec2;
  readonly end: Vec2;
  readonly circle?: Circle;
}

const minus = (a: Vec2, b: Vec2): Vec2 => [a[0] - b[0], a[1] - b[1]];
const cross = (a: Vec2, b: Vec2) => a[0] * b[1] - a[1] * b[0];
const distance = (a: Vec2, b: Vec2) => Math.hypot(...minus(a, b));

function circleThrough(start: Vec2, middle: Vec2, end: Vec2): Circle {
  const [a, b] = [minus(middle, start), minus(end, start)];
  const [aa, bb, turn] = [a[0] ** 2 + a[1] ** 2, b[0] ** 2 + b[1] ** 2, 2 * cross(a, b)];
  const [h, v] = [(b[1] * aa - a[1] * bb) / turn, (a[0] * bb - b[0] * aa) / turn];
  return { centre: [start[0] + h, start[1] + v], radius: Math.hypot(h, v), clockwise: turn < 0 };
}

function stretchOf(curve: ProfileCurve): Stretch {
  const ids = [curve.id];
  if (curve.shape === "circle") {
    const { centre, radius } = curve;
    const start: Vec2 = [centre[0] + radius, centre[1]];
    return { ids, start, end: start, circle: { centre, radius, clockwise: false } };
  }
  const { start, end } = curve;
  return {
    ids,
    start,
    end,
    circle: curve.shape === "arc" ? circleThrough(start, curve.middle, end) : undefined,
  };
}

function continues(first: Stretch, second: Stretch): boolean {
  if (first.circle && second.circle)
    return distance(first.circle.centre, second.circle.centre) < TOLERANCE / 20;
  if (first.circle || second.circle) return false;
  const bend = cross(minus(first.end, first.start), minus(second.end, first.start));
  return Math.abs(bend) < (TOLERANCE / 20) * distance(first.start, second.end);
}

const joined = (first: Stretch, second: Stretch): Stretch => ({
  ...first,
  ids: [...first.ids, ...second.ids],
  end: second.end,
});

export function stretchesOf(loop: Loop): Stretch[] {
  const stretches: Stretch[] = [];
  for (const next of loop.map(stretchOf)) {
    const last = stretches.at(-1);
    stretches.push(last && continues(last, next) ? joined(stretches.pop()!, next) : next);
  }
  if (stretches.length > 1 && continues(stretches.at(-1)!, stretches[0]!)) {
    stretches[0] = joined(stretches.pop()!, stretches[0]!);
  }
  return stretches;
}

/** The points of a stretch among which are its furthest along `direction`, a unit vector, and against it. */
export function extremesOf({ start, end, circle }: Stretch, direction: Vec2): Vec2[] {
  if (!circle) return [start, end];
  const { centre, radius, clockwise } = circle;
  const isOnArc = (at: Vec2) => cross(minus(at, start), minus(end, start)) * (clockwise ? -1 : 1) >= 0;
  const poles = [radius, -radius].map((r): Vec2 => [
    centre[0] + r * direction[0],
    centre[1] + r * direction[1],
  ]);
  return [start, end, ...poles.filter(isOnArc)];
}
