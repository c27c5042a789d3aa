import type { Equation, Values, Variable } from "./equations";

/** In millimetres. A power of two, which makes the slopes of a linear equation exact. */
const NUDGE = 2 ** -14;

/** An equation with the unknowns that it reads. */
export interface Row {
  readonly equation: Equation;
  readonly variables: readonly Variable[];
}

export const rowsOf = (equations: readonly Equation[], given: { has(variable: Variable): boolean }): Row[] =>
  equations.map((equation) => ({
    equation,
    variables: equation.variables.filter(
      (variable, index, all) => !given.has(variable) && all.indexOf(variable) === index,
    ),
  }));

/** How fast a row's error grows with each of its unknowns. `values` is changed, and put back. */
export function slopesOf({ equation: { error, side }, variables }: Row, values: number[]): number[] {
  // A distance of zero from a line grows both ways, so its slope is that of the signed distance.
  const isKinked = side !== undefined && Math.abs(side(values)) < 4 * NUDGE;
  const smooth = isKinked ? (at: Values) => error(at) - Math.abs(side(at)) + side(at) : error;
  return variables.map((variable) => {
    const value = values[variable]!;
    values[variable] = value + NUDGE;
    const above = smooth(values);
    values[variable] = value - NUDGE;
    const below = smooth(values);
    values[variable] = value;
    return (above - below) / (2 * NUDGE) || 0;
  });
}

/** The rows that are linked to some variables through shared unknowns, the nearest first. */
export function rowsReaching(rows: readonly Row[], seeds: Iterable<Variable>): Row[] {
  const readers = new Map<Variable, Row[]>();
  for (const row of rows) {
    for (const variable of row.variables) {
      if (readers.has(variable)) readers.get(variable)!.push(row);
      else readers.set(variable, [row]);
    }
  }
  const variables = new Set(seeds);
  const reached = new Set<Row>();
  for (const variable of variables) {
    for (const row of readers.get(variable) ?? []) {
      reached.add(row);
      for (const other of row.variables) variables.add(other);
    }
  }
  return [...reached];
}
