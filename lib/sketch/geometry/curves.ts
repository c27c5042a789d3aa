import type { Vec2 } from "@/lib/sketch/space";
import { CONIC } from "./conics";
import type { Arc, Curve, CurveKind, EllipticalArc, Line } from "./curve-kind";
import { evenSteps } from "./curve-kind";
import {
  add,
  type Bounds,
  boundsAround,
  directionOf,
  distance,
  dot,
  length,
  scale,
  subtract,
  unit,
} from "./plane";
import { SPLINE } from "./spline";

export type { Arc, Circle, Curve, Ellipse, EllipticalArc, Line, Oval, Round, Spline } from "./curve-kind";

const LINE: CurveKind<Line> = {
  isClosed: () => false,
  range: ({ start, end }) => [0, distance(start, end)],
  at: (line, along) => add(line.start, scale(directionOf(line), along)),
  velocity: directionOf,
  nearest: (line, point) =>
    Math.max(
      0,
      Math.min(distance(line.start, line.end), dot(directionOf(line), subtract(point, line.start))),
    ),
  steps: (line) => [...LINE.range(line)],
  extremes: () => [],
  between: (line, from, to) => ({ shape: "line", start: LINE.at(line, from), end: LINE.at(line, to) }),
  path: ({ end }) => `L${end.join(" ")}`,
};

const KINDS: { readonly [Shape in Curve["shape"]]: CurveKind<Extract<Curve, { shape: Shape }>> } = {
  line: LINE,
  circle: CONIC,
  arc: CONIC,
  ellipse: CONIC,
  "elliptical-arc": CONIC,
  spline: SPLINE,
};

const kindOf = (curve: Curve): CurveKind<Curve> => KINDS[curve.shape];

export const isClosed = (curve: Curve): boolean => kindOf(curve).isClosed(curve);

/** The parameters of a curve's ends. Those of a closed curve repeat beyond it. */
export const rangeOf = (curve: Curve): Vec2 => kindOf(curve).range(curve);

export const pointAt = (curve: Curve, parameter: number): Vec2 => kindOf(curve).at(curve, parameter);

export const velocityAt = (curve: Curve, parameter: number): Vec2 => kindOf(curve).velocity(curve, parameter);

export const tangentAt = (curve: Curve, parameter: number): Vec2 => unit(velocityAt(curve, parameter));

/** The parameter of the place on a curve that is nearest to a point. */
export const parameterOf = (curve: Curve, point: Vec2): number => kindOf(curve).nearest(curve, point);

/** Parameters from end to end, about `perTurn` for each whole turn that the curve makes. */
export const stepsAlong = (curve: Curve, perTurn: number): number[] => kindOf(curve).steps(curve, perTurn);

/** The stretch from one parameter to a greater one. A circle gives an arc. */
export const partOf = (curve: Curve, from: number, to: number): Curve =>
  kindOf(curve).between(curve, from, to);

export const endsOf = (curve: Curve): Vec2[] =>
  "start" in curve && !isClosed(curve) ? [curve.start, curve.end] : [];

export function sweepOf(arc: Arc | EllipticalArc): number {
  const [from, to] = rangeOf(arc);
  return to - from;
}

/** A closed curve gives the place where its parameter starts. */
export function middleOf(curve: Curve): Vec2 {
  const [from, to] = rangeOf(curve);
  return pointAt(curve, isClosed(curve) ? from : (from + to) / 2);
}

export function nearestOn(curve: Curve, point: Vec2): Vec2 {
  const parameter = parameterOf(curve, point);
  return endsOf(curve)[rangeOf(curve).indexOf(parameter)] ?? pointAt(curve, parameter);
}

export const distanceTo = (curve: Curve, point: Vec2): number => distance(point, nearestOn(curve, point));

/** Points along a curve, `perTurn` to a whole turn. */
export const pointsAlong = (curve: Curve, perTurn: number): Vec2[] =>
  curve.shape === "line" ? endsOf(curve) : stepsAlong(curve, perTurn).map((step) => pointAt(curve, step));

/** The points of a curve among which are its furthest along a direction and against it. */
export const extremesOf = (curve: Curve, direction: Vec2): Vec2[] => [
  ...endsOf(curve),
  ...kindOf(curve)
    .extremes(curve, direction)
    .map((parameter) => pointAt(curve, parameter)),
];

export const boundsOf = (curve: Curve): Bounds =>
  boundsAround([...extremesOf(curve, [1, 0]), ...extremesOf(curve, [0, 1])]);

/** The exact curve as the `d` of an SVG path, in the sketch's coordinates. */
export const svgPathOf = (curve: Curve): string =>
  `M${pointAt(curve, rangeOf(curve)[0]).join(" ")}${kindOf(curve).path(curve)}${isClosed(curve) ? "Z" : ""}`;

/** Gauss's three-point rule, as shares of a step and their weights. It is exact for the area under a cubic. */
const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
] as const;

/** The integral of a function of the parameter, over steps in which it is smooth. */
export function integral(steps: readonly number[], valueAt: (parameter: number) => number): number {
  let sum = 0;
  for (let index = 1; index < steps.length; index++) {
    const [from, width] = [steps[index - 1]!, steps[index]! - steps[index - 1]!];
    for (const [share, weight] of GAUSS) sum += weight * width * valueAt(from + share * width);
  }
  return sum;
}

/** The length between two parameters: by default, from end to end. */
export function lengthOf(curve: Curve, [from, to]: Vec2 = rangeOf(curve)): number {
  if (curve.shape === "line" || "radius" in curve)
    return (to - from) * ("radius" in curve ? curve.radius : 1);
  const count = 16 * stepsAlong(curve, 16).length;
  return integral(evenSteps(from, to, count), (parameter) => length(velocityAt(curve, parameter)));
}
