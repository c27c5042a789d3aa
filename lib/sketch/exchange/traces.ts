import type { SplineSettings } from "@/lib/sketch/geometry/spline";
import { add, scale, subtract } from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";

/** The places `centre + spokes[0]·cos t + spokes[1]·sin t`, for `t` from `from` to `from + sweep`. */
export interface ConicTrace {
  readonly kind: "conic";
  readonly centre: Vec2;
  readonly spokes: readonly [Vec2, Vec2];
  readonly from: number;
  readonly sweep: number;
}

/** Any curve that is smooth between its `breaks`. */
export interface FreeTrace {
  readonly kind: "free";
  readonly breaks: readonly number[];
  at(parameter: number): Vec2;
}

/** Geometry from outside a sketch, in forms that stay what they are when stretched, sheared or mirrored. */
export type Trace =
  | { readonly kind: "point"; readonly at: Vec2 }
  | { readonly kind: "line"; readonly start: Vec2; readonly end: Vec2 }
  | ({ readonly kind: "through"; readonly places: readonly Vec2[] } & SplineSettings)
  | ConicTrace
  | FreeTrace;

/** An affine map of the plane. */
export type Placement = (place: Vec2) => Vec2;

export const conicAt = ({ centre, spokes }: ConicTrace, angle: number): Vec2 =>
  add(centre, add(scale(spokes[0], Math.cos(angle)), scale(spokes[1], Math.sin(angle))));

export function placed(trace: Trace, place: Placement): Trace {
  const turned = (vector: Vec2) => subtract(place(vector), place([0, 0]));
  switch (trace.kind) {
    case "point":
      return { ...trace, at: place(trace.at) };
    case "line":
      return { ...trace, start: place(trace.start), end: place(trace.end) };
    case "conic":
      return {
        ...trace,
        centre: place(trace.centre),
        spokes: [turned(trace.spokes[0]), turned(trace.spokes[1])],
      };
    case "free":
      return { ...trace, at: (parameter) => place(trace.at(parameter)) };
    case "through": {
      const { places, startTangent, endTangent } = trace;
      return {
        ...trace,
        places: places.map(place),
        startTangent: startTangent && turned(startTangent),
        endTangent: endTangent && turned(endTangent),
      };
    }
  }
}

/** Enough places on a trace to tell its rough extent. */
export function samplesOf(trace: Trace): readonly Vec2[] {
  if (trace.kind === "point") return [trace.at];
  if (trace.kind === "line") return [trace.start, trace.end];
  if (trace.kind === "through") return trace.places;
  if (trace.kind === "conic")
    return Array.from({ length: 17 }, (_, step) => conicAt(trace, trace.from + (trace.sweep * step) / 16));
  return trace.breaks.flatMap((to, index) => [
    trace.at((to + (trace.breaks[index - 1] ?? to)) / 2),
    trace.at(to),
  ]);
}
