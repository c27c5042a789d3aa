/** Coordinates are in millimetres. */
export type Vec2 = readonly [number, number];
export type Vec3 = readonly [number, number, number];

/** A plane with axes. `h`, `v` and `normal` are unit vectors, and `normal` is h × v. */
export interface Frame {
  readonly origin: Vec3;
  readonly h: Vec3;
  readonly v: Vec3;
  readonly normal: Vec3;
}

export const add3 = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract3 = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale3 = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot3 = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length3 = (a: Vec3): number => Math.sqrt(dot3(a, a));
export const unit3 = (a: Vec3): Vec3 => scale3(a, 1 / length3(a));

export const cross3 = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const toWorld = (frame: Frame, [h, v]: Vec2): Vec3 =>
  add3(frame.origin, add3(scale3(frame.h, h), scale3(frame.v, v)));

/** Projects a point onto a frame's plane. */
export function toPlane(frame: Frame, point: Vec3): Vec2 {
  const offset = subtract3(point, frame.origin);
  return [dot3(offset, frame.h), dot3(offset, frame.v)];
}
