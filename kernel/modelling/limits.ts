import { dot3, scale3, type Frame, type Vec3 } from "@/lib/sketch/space";
import { boundsOf } from "@/kernel/occt/measure";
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
const OVERSHOOT = 1;

export const along = (frame: Frame, reversed: boolean): Vec3 => scale3(frame.normal, reversed ? -1 : 1);
export const against = (frame: Frame, reversed: boolean): Vec3 => along(frame, !reversed);

export const isFlat = ({ from, to }: Span): boolean => Math.abs(to - from) < SMALLEST_LENGTH;

export function between(
  direction: Vec3,
  limits: { length: number; secondLength: number; symmetric: boolean },
): Span {
  return { direction, from: -(limits.symmetric ? limits.length : limits.secondLength), to: limits.length };
}

/** A distance from the plane along `direction` that clears the body. */
export function beyond(body: Body, frame: Frame, direction: Vec3): number {
  const [low, high] = boundsOf(body.shape);
  const furthest = direction.reduce((sum, part, axis) => sum + part * (part > 0 ? high : low)[axis]!, 0);
  return Math.max(furthest - dot3(frame.origin, direction), 0) + OVERSHOOT;
}

export function throughAll(
  body: Body,
  frame: Frame,
  direction: Vec3,
  limits: { secondLength: number; symmetric: boolean },
): Span {
  const from = -(limits.symmetric ? beyond(body, frame, scale3(direction, -1)) : limits.secondLength);
  return { direction, from, to: Math.max(beyond(body, frame, direction), from + OVERSHOOT) };
}
