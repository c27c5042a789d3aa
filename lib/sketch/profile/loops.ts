import { boundsOf, type Curve, middleOf, sweepOf } from "@/lib/sketch/geometry/curves";
import {
  boundsAround,
  cross,
  distance,
  subtract,
  TURN,
  turnBetween,
  withinTurn,
} from "@/lib/sketch/geometry/plane";
import type { Loop, ProfileCurve, Region } from "./types";
import type { Vec2 } from "@/lib/sketch/space";

/** A curve as a loop passes along it. */
export interface Stretch {
  readonly id: string;
  readonly curve: Curve;
  readonly backward: boolean;
}

function signedArea({ curve, backward }: Stretch): number {
  if (curve.shape === "circle") return Math.PI * curve.radius ** 2;
  const bulge = curve.shape === "arc" ? curve.radius ** 2 * (sweepOf(curve) - Math.sin(sweepOf(curve))) : 0;
  return ((backward ? -1 : 1) * (cross(curve.start, curve.end) + bulge)) / 2;
}

/** The angle through which someone at `point` turns to follow a stretch. */
function angleSeen({ curve, backward }: Stretch, point: Vec2): number {
  const within = curve.shape !== "line" && distance(point, curve.centre) < curve.radius;
  if (curve.shape === "circle") return within ? TURN : 0;
  const angle = turnBetween(subtract(curve.start, point), subtract(curve.end, point));
  return (backward ? -1 : 1) * (within ? withinTurn(angle) : angle);
}

function profileCurveOf({ id, curve, backward }: Stretch): ProfileCurve {
  if (curve.shape === "circle") return { id, ...curve };
  const [start, end] = backward ? [curve.end, curve.start] : [curve.start, curve.end];
  return curve.shape === "line"
    ? { id, shape: "line", start, end }
    : { id, shape: "arc", start, middle: middleOf(curve), end };
}

interface Ring {
  readonly loop: Loop;
  readonly area: number;
  readonly sample: Vec2;
  encloses(point: Vec2): boolean;
}

function ringOf(stretches: readonly Stretch[]): Ring {
  const area = stretches.reduce((sum, stretch) => sum + signedArea(stretch), 0);
  const counterClockwise =
    area > 0
      ? stretches
      : stretches.map((stretch) => ({ ...stretch, backward: !stretch.backward })).reverse();
  const { low, high } = boundsAround(
    stretches.map(({ curve }) => boundsOf(curve)).flatMap((it) => [it.low, it.high]),
  );
  return {
    loop: counterClockwise.map(profileCurveOf),
    area: Math.abs(area),
    sample: middleOf(stretches[0]!.curve),
    encloses: (point) =>
      point[0] > low[0] &&
      point[0] < high[0] &&
      point[1] > low[1] &&
      point[1] < high[1] &&
      Math.abs(stretches.reduce((sum, stretch) => sum + angleSeen(stretch, point), 0)) > Math.PI,
  };
}

/** Nests closed loops that do not touch: a loop in a region is a hole, and a loop in a hole is an island. */
export function regionsOf(loops: readonly (readonly Stretch[])[]): Region[] {
  const rings = loops.map(ringOf).sort((a, b) => b.area - a.area);
  const regions = new Map<Ring, { outer: Loop; holes: Loop[] }>();
  for (const ring of rings) {
    const parent = rings.findLast((other) => other.area > ring.area && other.encloses(ring.sample));
    const region = parent && regions.get(parent);
    if (region) region.holes.push(ring.loop);
    else regions.set(ring, { outer: ring.loop, holes: [] });
  }
  return [...regions.values()];
}
