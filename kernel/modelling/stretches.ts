import {
  type Ellipse,
  type EllipticalArc,
  middleOf,
  pointAt,
  type Spline,
} from "@/lib/sketch/geometry/curves";
import { cross, distance, subtract } from "@/lib/sketch/geometry/plane";
import type { Loop, ProfileCurve } from "@/lib/sketch/profile/types";
import type { Vec2 } from "@/lib/sketch/space";
import { TOLERANCE } from "@/kernel/occt/space";

export interface Circle {
  readonly centre: Vec2;
  readonly radius: number;
  readonly clockwise: boolean;
}

/** A run of a loop along one curve, which sweeps one face. A closed one starts where it ends. */
export interface Stretch {
  /** The sketch elements that lie on it. */
  readonly ids: readonly string[];
  readonly start: Vec2;
  readonly end: Vec2;
  readonly circle?: Circle;
  /** Any curve that is neither straight nor round. */
  readonly free?: { readonly curve: Ellipse | EllipticalArc | Spline; readonly backward: boolean };
}

function circleThrough(start: Vec2, middle: Vec2, end: Vec2): Circle {
  const [a, b] = [subtract(middle, start), subtract(end, start)];
  const [aa, bb, turn] = [a[0] ** 2 + a[1] ** 2, b[0] ** 2 + b[1] ** 2, 2 * cross(a, b)];
  const [h, v] = [(b[1] * aa - a[1] * bb) / turn, (a[0] * bb - b[0] * aa) / turn];
  return { centre: [start[0] + h, start[1] + v], radius: Math.hypot(h, v), clockwise: turn < 0 };
}

function stretchOf({ id, curve, backward, start, end }: ProfileCurve): Stretch {
  const ends = start === end ? { start: pointAt(curve, 0), end: pointAt(curve, 0) } : { start, end };
  const stretch = { ids: [id], ...ends };
  if (curve.shape === "line") return stretch;
  if (curve.shape === "circle") return { ...stretch, circle: { ...curve, clockwise: false } };
  if (curve.shape === "arc") return { ...stretch, circle: circleThrough(start, middleOf(curve), end) };
  return { ...stretch, free: { curve, backward } };
}

function continues(first: Stretch, second: Stretch): boolean {
  if (first.circle && second.circle)
    return distance(first.circle.centre, second.circle.centre) < TOLERANCE / 20;
  if (first.circle || second.circle || first.free || second.free) return false;
  const bend = cross(subtract(first.end, first.start), subtract(second.end, first.start));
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
