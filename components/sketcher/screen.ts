import { boundsOf, pointsAlong, type Curve } from "@/lib/sketch/geometry/curves";
import { add, distance, leftOf, scale, subtract, unit } from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";

/** The sketch's plane as the camera sees it. */
export interface Screen {
  /** In CSS pixels from the view's top left corner. */
  place(point: Vec2): Vec2;
  /** The size of a pixel, in millimetres. */
  readonly pixel: number;
  readonly width: number;
  readonly height: number;
}

const pathOnScreen = (points: readonly Vec2[]): string =>
  points.map(([x, y], index) => `${index === 0 ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");

export const pathThrough = (screen: Screen, points: readonly Vec2[]): string =>
  pathOnScreen(points.map(screen.place));

export function pathOf(screen: Screen, curve: Curve): string {
  const { low, high } = boundsOf(curve);
  const radius = ("radius" in curve ? Math.abs(curve.radius) : distance(low, high)) / screen.pixel;
  return pathThrough(screen, pointsAlong(curve, Math.min(1000, 16 + 7 * Math.sqrt(radius))));
}

export function arrowhead(screen: Screen, tip: Vec2, direction: Vec2): string {
  const point = screen.place(tip);
  const back = unit(subtract(point, screen.place(add(tip, direction))));
  const base = add(point, scale(back, 9));
  return `${pathOnScreen([point, add(base, scale(leftOf(back), 2.6)), add(base, scale(leftOf(back), -2.6))])}Z`;
}

/** The two ends, on screen, of the part of an axis that is in view, going the way that it points. */
export function axisInView(screen: Screen, direction: Vec2, margin: number): [Vec2, Vec2] | undefined {
  const origin = screen.place([0, 0]);
  const step = subtract(screen.place(direction), origin);
  let [from, to] = [-Infinity, Infinity];
  for (const [axis, size] of [
    [0, screen.width],
    [1, screen.height],
  ] as const) {
    const [a, b] = [(margin - origin[axis]) / step[axis], (size - margin - origin[axis]) / step[axis]];
    [from, to] = [Math.max(from, Math.min(a, b)), Math.min(to, Math.max(a, b))];
  }
  return from < to && Number.isFinite(to - from)
    ? [add(origin, scale(step, from)), add(origin, scale(step, to))]
    : undefined;
}
