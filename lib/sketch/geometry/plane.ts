import type { Vec2 } from "@/lib/sketch/space";

export const TURN = 2 * Math.PI;

/** Places closer than this, in millimetres, are one place. */
export const TOLERANCE = 1e-3;

export const add = (a: Vec2, b: Vec2): Vec2 => [a[0] + b[0], a[1] + b[1]];
export const subtract = (a: Vec2, b: Vec2): Vec2 => [a[0] - b[0], a[1] - b[1]];
export const scale = (a: Vec2, factor: number): Vec2 => [a[0] * factor, a[1] * factor];
export const dot = (a: Vec2, b: Vec2): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Vec2, b: Vec2): number => a[0] * b[1] - a[1] * b[0];
export const length = (a: Vec2): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec2, b: Vec2): number => length(subtract(a, b));
export const midpoint = (a: Vec2, b: Vec2): Vec2 => scale(add(a, b), 0.5);
export const leftOf = (a: Vec2): Vec2 => [-a[1], a[0]];
export const headingOf = (a: Vec2): number => Math.atan2(a[1], a[0]);

/** A vector with no length has no direction, and gives H. */
export const unit = (a: Vec2): Vec2 => (length(a) > 0 ? scale(a, 1 / length(a)) : [1, 0]);

export const polar = (centre: Vec2, radius: number, heading: number): Vec2 =>
  add(centre, [radius * Math.cos(heading), radius * Math.sin(heading)]);

/** The counter-clockwise turn from `a` to `b`, between -π and π. */
export const turnBetween = (a: Vec2, b: Vec2): number => Math.atan2(cross(a, b), dot(a, b));

/** The same angle between 0 and 2π. */
export const withinTurn = (angle: number): number => angle - TURN * Math.floor(angle / TURN);

/** Two points of a line. Where it matters, functions take the line to be endless. */
export interface Span {
  readonly start: Vec2;
  readonly end: Vec2;
}

export const directionOf = ({ start, end }: Span): Vec2 => unit(subtract(end, start));

/** How far a point is to the left of a line. */
export const offsetFrom = (line: Span, point: Vec2): number =>
  cross(directionOf(line), subtract(point, line.start));

export function footOn(line: Span, point: Vec2): Vec2 {
  const direction = directionOf(line);
  return add(line.start, scale(direction, dot(direction, subtract(point, line.start))));
}

/** Where two lines meet, unless they are parallel. */
export function meetingOf(a: Span, b: Span): Vec2 | undefined {
  const sine = cross(directionOf(a), directionOf(b));
  if (Math.abs(sine) < 1e-10) return undefined;
  return add(a.start, scale(directionOf(a), offsetFrom(b, a.start) / sine));
}

export interface Bounds {
  readonly low: Vec2;
  readonly high: Vec2;
}

export function boundsAround(points: readonly Vec2[]): Bounds {
  let low: Vec2 = [Infinity, Infinity];
  let high: Vec2 = [-Infinity, -Infinity];
  for (const [h, v] of points) {
    low = [Math.min(low[0], h), Math.min(low[1], v)];
    high = [Math.max(high[0], h), Math.max(high[1], v)];
  }
  return { low, high };
}
