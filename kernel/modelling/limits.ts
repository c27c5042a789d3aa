import { dot3, scale3, subtract3, type Frame, type Vec3 } from "@/lib/sketch/space";
import { boundsOf } from "@/kernel/occt/measure";
import type { Shape } from "@/kernel/occt/shapes";
import { TOLERANCE } from "@/kernel/occt/space";
import type { Body } from "./body";

/** Where an extrusion starts and ends, as distances from its sketch along `direction`. */
export interface Span {
  readonly direction: Vec3;
  readonly from: number;
  readonly to: number;
}

export const SMALLEST_LENGTH = 10 * TOLERANCE;

/** How far past the solid a cut through all of it runs, in millimetres. */
export const OVERSHOOT = 1;

export const along = (frame: Frame, reversed: boolean): Vec3 => scale3(frame.normal, reversed ? -1 : 1);
export const against = (frame: Frame, reversed: boolean): Vec3 => along(frame, !reversed);

export const isFlat = ({ from, to }: Span): boolean => Math.abs(to - from) < SMALLEST_LENGTH;

/** How far a plane must travel along `direction` to pass through a point. */
export const heightOf = (point: Vec3, frame: Frame, direction: Vec3): number =>
  dot3(subtract3(point, frame.origin), frame.normal) / dot3(direction, frame.normal);

/** The corners of a box that holds the shape. */
export function cornersRound(shape: Shape): Vec3[] {
  const box = boundsOf(shape);
  return box.flatMap(([x]) => box.flatMap(([, y]) => box.map(([, , z]): Vec3 => [x, y, z])));
}

/** Two heights between which the shape lies. */
export function heightsOf(shape: Shape, frame: Frame, direction: Vec3): readonly [number, number] {
  const heights = cornersRound(shape).map((corner) => heightOf(corner, frame, direction));
  return [Math.min(...heights), Math.max(...heights)];
}

/** A distance from the plane along `direction` that clears the body. */
export const beyond = (body: Body, frame: Frame, direction: Vec3): number =>
  Math.max(heightsOf(body.shape, frame, direction)[1], 0) + OVERSHOOT;
