import type { Vec2 } from "@/lib/sketch/space";
import { distance, dot, type Span, subtract } from "./plane";

export interface Round {
  readonly centre: Vec2;
  readonly radius: number;
}

export interface Oval {
  readonly centre: Vec2;
  /** The end of its major axis. */
  readonly major: Vec2;
  /** Along its other axis. Dragging may leave it the greater of the two. */
  readonly minorRadius: number;
}

/** The four control points of a cubic Bézier curve. */
export type Cubic = readonly [Vec2, Vec2, Vec2, Vec2];

export type Line = { readonly shape: "line" } & Span;
export type Circle = { readonly shape: "circle" } & Round;
/** Runs counter-clockwise from `start` to `end`. */
export type Arc = { readonly shape: "arc" } & Round & Span;
export type Ellipse = { readonly shape: "ellipse" } & Oval;
/** Runs counter-clockwise from `start` to `end`. */
export type EllipticalArc = { readonly shape: "elliptical-arc" } & Oval & Span;

/** Cubics that join with equal slope and curvature. Each runs from one knot to the next. */
export interface Spline extends Span {
  readonly shape: "spline";
  readonly cubics: readonly Cubic[];
  readonly knots: readonly number[];
  readonly closed: boolean;
}

/** An element's geometry, with coordinates in place of point ids. */
export type Curve = Line | Circle | Arc | Ellipse | EllipticalArc | Spline;

/** What is particular to one shape of curve. All else is derived from this. */
export interface CurveKind<Shape> {
  isClosed(curve: Shape): boolean;
  /** The parameters of its two ends: lengths along a line, angles round a conic, or chord lengths along a spline. */
  range(curve: Shape): Vec2;
  at(curve: Shape, parameter: number): Vec2;
  velocity(curve: Shape, parameter: number): Vec2;
  /** The parameter, within its range, that is nearest to a point. */
  nearest(curve: Shape, point: Vec2): number;
  /** Parameters from end to end, about `perTurn` for each whole turn that it makes. */
  steps(curve: Shape, perTurn: number): number[];
  /** The parameters between its ends at which it runs square to a direction. */
  extremes(curve: Shape, direction: Vec2): number[];
  between(curve: Shape, from: number, to: number): Curve;
  /** SVG's commands for it, from its start, with V as y. */
  path(curve: Shape): string;
}

export const evenSteps = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, step) => (step === count ? to : from + ((to - from) * step) / count));

/** Where a test that holds at `from` and not at `to` stops holding. */
export function bisect(from: number, to: number, holds: (parameter: number) => boolean): number {
  for (let count = 0; count < 48; count++) {
    const middle = (from + to) / 2;
    if (holds(middle)) from = middle;
    else to = middle;
  }
  return (from + to) / 2;
}

/** For the shapes that have no formula for their nearest point. */
export function searchNearest<Shape>(kind: CurveKind<Shape>, curve: Shape, point: Vec2): number {
  const approaches = (parameter: number): boolean =>
    dot(subtract(kind.at(curve, parameter), point), kind.velocity(curve, parameter)) < 0;
  const steps = kind.steps(curve, 64);
  const approaching = steps.map(approaches);
  const dips = steps.flatMap((step, index) =>
    approaching[index - 1] && !approaching[index] ? bisect(steps[index - 1]!, step, approaches) : [],
  );
  const candidates = [steps[0]!, ...dips, steps.at(-1)!];
  const gaps = candidates.map((parameter) => distance(kind.at(curve, parameter), point));
  return candidates[Math.max(0, gaps.indexOf(Math.min(...gaps)))]!;
}
