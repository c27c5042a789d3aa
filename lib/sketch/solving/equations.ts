import type { GcsSystem } from "@salusoft89/planegcs";
import { cross, dot, midpoint, offsetFrom, type Span, TURN, turnBetween } from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";

/** An index into the list of a system's numbers. */
export type Variable = number;
export type Values = readonly number[];
export type PointVariables = readonly [Variable, Variable];
export type LineVariables = readonly [PointVariables, PointVariables];

type Handle = { delete(): void };

/** The solver's side of a system. It owns the points that it hands out. */
export interface Backend {
  readonly gcs: GcsSystem;
  point(point: PointVariables): Handle;
  line(line: LineVariables): Handle;
}

/** One condition on some variables, known both to the solver and to us, so that its answers can be checked. */
export interface Equation {
  addTo(backend: Backend, tag: number): void;
  /** All that `error` reads. */
  readonly variables: readonly Variable[];
  /** Zero when it holds. In millimetres. */
  error(values: Values): number;
  /** The lines whose direction it depends on. One that swings round in a single step has flipped. */
  readonly lines?: readonly LineVariables[];
  /** For an equation that also holds mirrored: a number whose sign tells the two apart. */
  side?(values: Values): number;
}

export const placeIn = (values: Values, point: PointVariables): Vec2 => [
  values[point[0]]!,
  values[point[1]]!,
];

export const spanIn = (values: Values, line: LineVariables): Span => ({
  start: placeIn(values, line[0]),
  end: placeIn(values, line[1]),
});

// A drag evaluates each equation hundreds of times, so these make as few arrays as they can.
const runIn = (values: Values, line: LineVariables, axis: 0 | 1): number =>
  values[line[1][axis]]! - values[line[0][axis]]!;

function headingIn(values: Values, line: LineVariables): Vec2 {
  const length = lengthIn(values, line);
  return length > 0 ? [runIn(values, line, 0) / length, runIn(values, line, 1) / length] : [1, 0];
}

export const lengthIn = (values: Values, line: LineVariables): number =>
  Math.sqrt(runIn(values, line, 0) ** 2 + runIn(values, line, 1) ** 2);

function endsOf(...lines: LineVariables[]): Variable[] {
  const variables: Variable[] = [];
  for (const [start, end] of lines) variables.push(start[0], start[1], end[0], end[1]);
  return variables;
}

export const equal = (a: Variable, b: Variable): Equation => ({
  variables: [a, b],
  addTo: ({ gcs }, tag) => gcs.add_constraint_equal(a, b, tag, true, 0, 1),
  error: (values) => values[a]! - values[b]!,
});

export const together = (a: PointVariables, b: PointVariables): Equation[] => [
  equal(a[0], b[0]),
  equal(a[1], b[1]),
];

export const difference = (from: Variable, to: Variable, size: Variable): Equation => ({
  variables: [from, to, size],
  addTo: ({ gcs }, tag) => gcs.add_constraint_difference(from, to, size, tag, true, 1),
  error: (values) => values[to]! - values[from]! - values[size]!,
});

export const apart = (a: PointVariables, b: PointVariables, size: Variable): Equation => ({
  variables: [...a, ...b, size],
  addTo: ({ gcs, point }, tag) => gcs.add_constraint_p2p_distance(point(a), point(b), size, tag, true, 1),
  error: (values) => lengthIn(values, [a, b]) - values[size]!,
  lines: [[a, b]],
});

export const onLine = (place: PointVariables, on: LineVariables): Equation => ({
  variables: [...place, ...endsOf(on)],
  addTo: ({ gcs, point, line }, tag) =>
    gcs.add_constraint_point_on_line_pl(point(place), line(on), tag, true, 1),
  error: (values) => offsetFrom(spanIn(values, on), placeIn(values, place)),
  lines: [on],
});

export const middleOnLine = (ends: LineVariables, on: LineVariables): Equation => ({
  variables: endsOf(ends, on),
  addTo: ({ gcs, line }, tag) => gcs.add_constraint_midpoint_on_line_ll(line(ends), line(on), tag, true, 1),
  error: (values) =>
    offsetFrom(spanIn(values, on), midpoint(placeIn(values, ends[0]), placeIn(values, ends[1]))),
  lines: [on],
});

export function offLine(place: PointVariables, from: LineVariables, size: Variable): Equation {
  const side = (values: Values) => offsetFrom(spanIn(values, from), placeIn(values, place));
  return {
    variables: [...place, ...endsOf(from), size],
    addTo: ({ gcs, point, line }, tag) =>
      gcs.add_constraint_p2l_distance(point(place), line(from), size, tag, true, 1),
    error: (values) => Math.abs(side(values)) - values[size]!,
    lines: [from],
    side,
  };
}

/** An angle's error is what it amounts to over this many millimetres, so that long lines end where they should. */
const LEVER = 200;

export const parallel = (a: LineVariables, b: LineVariables): Equation => ({
  variables: endsOf(a, b),
  addTo: ({ gcs, line }, tag) => gcs.add_constraint_parallel(line(a), line(b), tag, true, LEVER),
  error: (values) => LEVER * cross(headingIn(values, a), headingIn(values, b)),
  lines: [a, b],
});

export const perpendicular = (a: LineVariables, b: LineVariables): Equation => ({
  variables: endsOf(a, b),
  addTo: ({ gcs, line }, tag) => gcs.add_constraint_perpendicular_ll(line(a), line(b), tag, true, LEVER),
  error: (values) => LEVER * dot(headingIn(values, a), headingIn(values, b)),
  lines: [a, b],
});

/** `b` points `angle` counter-clockwise from `a`. */
export const turned = (a: LineVariables, b: LineVariables, angle: Variable): Equation => ({
  variables: [...endsOf(a, b), angle],
  addTo: ({ gcs, line }, tag) => gcs.add_constraint_l2l_angle_ll(line(a), line(b), angle, tag, true, LEVER),
  error(values) {
    const miss = turnBetween(headingIn(values, a), headingIn(values, b)) - values[angle]!;
    return LEVER * (miss - TURN * Math.round(miss / TURN));
  },
  lines: [a, b],
});

export const equallyLong = (a: LineVariables, b: LineVariables): Equation => ({
  variables: endsOf(a, b),
  addTo: ({ gcs, line }, tag) => gcs.add_constraint_equal_length(line(a), line(b), tag, true, 1),
  error: (values) => lengthIn(values, a) - lengthIn(values, b),
  lines: [a, b],
});

export const distanceIn = (values: Values, place: PointVariables, from: LineVariables): number =>
  Math.abs(offsetFrom(spanIn(values, from), placeIn(values, place)));

/** How far a line has swung between two states of a system, in radians. */
export function swingOf(line: LineVariables, before: Values, after: Values): number {
  const vectorIn = (values: Values): Vec2 => [runIn(values, line, 0), runIn(values, line, 1)];
  return Math.abs(turnBetween(vectorIn(before), vectorIn(after)));
}
