import { PARALLEL, type Axis, type Form } from "@/lib/features/form";
import { pointAt, rangeOf, velocityAt, type Curve } from "@/lib/sketch/geometry/curves";
import {
  conicTrace,
  freeTrace,
  straightTrace,
  type Seen,
  type Trace,
} from "@/lib/sketch/geometry/flattening";
import { add, scale, subtract } from "@/lib/sketch/geometry/plane";
import { add3, dot3, scale3, subtract3, toPlane, toWorld, type Frame, type Vec2 } from "@/lib/sketch/space";
import type { TraceMode } from "./geometry";

/** How far a line without ends is drawn to each side, in millimetres. */
const REACH = 50;

function seenIn(frame: Frame, own: Frame, curve: Curve): Trace {
  const flatten = (at: Vec2): Vec2 => toPlane(frame, toWorld(own, at));
  const [from, to] = rangeOf(curve);
  const seen: Seen = {
    from,
    to,
    at: (parameter) => flatten(pointAt(curve, parameter)),
    velocity: (parameter) => subtract(flatten(velocityAt(curve, parameter)), flatten([0, 0])),
  };
  if (curve.shape === "line") return straightTrace([seen.at(from), seen.at(to)]);
  return curve.shape === "spline" ? freeTrace(seen) : conicTrace(seen);
}

function lineOfPlane(frame: Frame, plane: Frame): Trace[] {
  const across: Vec2 = [dot3(plane.normal, frame.h), dot3(plane.normal, frame.v)];
  const slope = Math.hypot(...across);
  if (slope < PARALLEL) return [];
  const nearest = scale(across, dot3(subtract3(plane.origin, frame.origin), plane.normal) / slope ** 2);
  const half = scale([-across[1], across[0]], REACH / slope);
  return [{ shape: "line", start: subtract(nearest, half), end: add(nearest, half) }];
}

function pointOfLine(frame: Frame, { point, direction }: Axis): Trace[] {
  const rise = dot3(direction, frame.normal);
  if (Math.abs(rise) < PARALLEL) return [];
  const along = dot3(subtract3(frame.origin, point), frame.normal) / rise;
  return [{ shape: "point", at: toPlane(frame, add3(point, scale3(direction, along))) }];
}

/** What a datum, a sketch or one of its elements gives in another sketch's plane. It may give nothing. */
export function tracesOfForm({ point, line, plane, curve }: Form, mode: TraceMode, frame: Frame): Trace[] {
  if (plane) {
    const isEdgeOn = Math.abs(dot3(plane.normal, frame.normal)) < PARALLEL;
    return mode === "intersect" || isEdgeOn ? lineOfPlane(frame, plane) : [];
  }
  // The line of a circle is its axis, which is not what was picked.
  if (mode === "intersect") return line && !point ? pointOfLine(frame, line) : [];
  if (curve) return curve.pieces.map((piece) => seenIn(frame, curve.frame, piece.curve));
  if (point) return [{ shape: "point", at: toPlane(frame, point) }];
  if (!line) return [];
  const ends = [-REACH, REACH].map((along) => add3(line.point, scale3(line.direction, along)));
  return [straightTrace(ends.map((end) => toPlane(frame, end)))];
}
