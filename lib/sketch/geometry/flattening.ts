import type { Vec2 } from "@/lib/sketch/space";
import { evenSteps } from "./curve-kind";
import { type Curve, distanceTo, type Spline } from "./curves";
import {
  add,
  cross,
  distance,
  dot,
  length,
  offsetFrom,
  scale,
  subtract,
  TURN,
  unit,
  withinTurn,
} from "./plane";
import { splineThrough, type SplineSettings } from "./spline";

export type ExactTrace = Exclude<Curve, Spline> | { readonly shape: "point"; readonly at: Vec2 };

/** What a curve in space becomes on a sketch's plane. */
export type Trace =
  ExactTrace | ({ readonly shape: "spline"; readonly places: readonly Vec2[] } & SplineSettings);

/** A curve in space, as seen along the plane's normal. */
export interface Seen {
  readonly from: number;
  readonly to: number;
  at(parameter: number): Vec2;
  velocity(parameter: number): Vec2;
}

/** In millimetres. */
const FLAT = 1e-6;
const SPLINE_FIT = 1e-4;
const MOST_PLACES = 256;

/** The stretch that some places on one line cover. */
export function straightTrace(places: readonly Vec2[]): ExactTrace {
  const furthestFrom = (from: Vec2) =>
    places.reduce((a, b) => (distance(from, b) > distance(from, a) ? b : a));
  const end = furthestFrom(places[0]!);
  const start = furthestFrom(end);
  return distance(start, end) < FLAT ? { shape: "point", at: start } : { shape: "line", start, end };
}

/** For a circle or an ellipse, whose parameter is an angle. */
export function conicTrace({ from, to, at }: Omit<Seen, "velocity">): ExactTrace {
  const centre = scale(add(at(0), at(TURN / 2)), 0.5);
  const spoke = (angle: number) => subtract(at(angle), centre);
  const [u, v] = [spoke(0), spoke(TURN / 4)];
  const widest = Math.atan2(2 * dot(u, v), dot(u, u) - dot(v, v)) / 2;
  const [radius, minorRadius] = [length(spoke(widest)), length(spoke(widest + TURN / 4))];
  if (minorRadius < FLAT) {
    const tips = [widest, widest + TURN / 2].filter((angle) => from + withinTurn(angle - from) <= to);
    return straightTrace([from, to, ...tips].map(at));
  }
  const [start, end] = cross(u, v) > 0 ? [at(from), at(to)] : [at(to), at(from)];
  const isWhole = to - from > TURN - 1e-9;
  if (radius - minorRadius < FLAT)
    return isWhole ? { shape: "circle", centre, radius } : { shape: "arc", centre, radius, start, end };
  const oval = { centre, major: at(widest), minorRadius };
  return isWhole ? { shape: "ellipse", ...oval } : { shape: "elliptical-arc", ...oval, start, end };
}

/** Any other curve gives a spline through more and more of its points, until that lies on it. */
export function freeTrace({ from, to, at, velocity }: Seen): Trace {
  const samples = evenSteps(from, to, MOST_PLACES).map(at);
  const straight = straightTrace(samples);
  if (straight.shape !== "line" || samples.every((place) => Math.abs(offsetFrom(straight, place)) < FLAT))
    return straight;
  const tangent = (parameter: number) =>
    length(velocity(parameter)) > FLAT ? unit(velocity(parameter)) : undefined;
  const [startTangent, endTangent] = [tangent(from), tangent(to)];
  const isSmooth = startTangent && endTangent && distance(startTangent, endTangent) < 1e-3;
  const settings =
    isSmooth && distance(at(from), at(to)) < SPLINE_FIT ? { closed: true } : { startTangent, endTangent };
  for (let stride = MOST_PLACES / 8; ; stride /= 2) {
    const places = samples.filter((_, index) => index % stride === 0);
    const spline = splineThrough(places, settings);
    const between = samples.filter((_, index) => index % stride === stride / 2);
    if (between.every((place) => distanceTo(spline, place) < SPLINE_FIT))
      return { shape: "spline", places, ...settings };
  }
}
