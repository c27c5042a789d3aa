import type { Values, Variable } from "./equations";
import { type Row, slopesOf } from "./jacobian";

/** Keeps equations that repeat each other from making the matrix singular. */
const RIDGE = 1e-13;

/**
 * Finds the least motion that meets some equations, to first order. With J their Jacobian and M each variable's ease
 * of motion, it solves J·M·Jᵀ by Cholesky's method. That matrix is kept from each row's first entry to its diagonal,
 * so the work is small when rows that share a variable are near each other in the list.
 */
export class Projection {
  private readonly readers = new Map<Variable, { row: number; slot: number }[]>();
  private readonly firsts: number[];
  private readonly lower: Float64Array[];
  /** Each row of J, scaled to length one, and the length that it had. */
  private readonly slopes: number[][] = [];
  private readonly norms: number[] = [];

  constructor(
    private readonly rows: readonly Row[],
    private readonly ease: Values,
  ) {
    this.firsts = rows.map(({ variables }, row) => {
      let first = row;
      variables.forEach((variable, slot) => {
        const readers = this.readers.get(variable) ?? [];
        this.readers.set(variable, readers);
        readers.push({ row, slot });
        first = Math.min(first, readers[0]!.row);
      });
      return first;
    });
    this.lower = this.firsts.map((first, row) => new Float64Array(row - first + 1));
  }

  /** Takes the slopes at these values for what follows. */
  linearizeAt(values: number[]): void {
    const { lower, firsts } = this;
    this.rows.forEach((each, row) => {
      const slopes = slopesOf(each, values);
      const norm = Math.max(1e-6, Math.sqrt(slopes.reduce((sum, slope) => sum + slope * slope, 0)));
      for (let slot = 0; slot < slopes.length; slot++) slopes[slot]! /= norm;
      this.slopes[row] = slopes;
      this.norms[row] = norm;
    });
    for (const entries of lower) entries.fill(0);
    for (const [variable, readers] of this.readers) {
      for (const a of readers) {
        const eased = this.slopes[a.row]![a.slot]! * this.ease[variable]!;
        for (const b of readers) {
          if (b.row > a.row) break;
          lower[a.row]![b.row - firsts[a.row]!]! += eased * this.slopes[b.row]![b.slot]!;
        }
      }
    }
    this.factorize();
  }

  /** The motion nearest to `wish` that takes away `errors`, or without them, that changes none. */
  nearest(wish: Values, errors?: Values): number[] {
    const { rows, slopes, ease, norms } = this;
    const forces = new Float64Array(rows.length);
    for (let row = 0; row < rows.length; row++) {
      const { variables } = rows[row]!;
      let sum = errors ? errors[row]! / norms[row]! : 0;
      for (let slot = 0; slot < variables.length; slot++)
        sum += slopes[row]![slot]! * wish[variables[slot]!]!;
      forces[row] = sum;
    }
    this.solve(forces);
    const motion = wish.slice();
    for (let row = 0; row < rows.length; row++) {
      const { variables } = rows[row]!;
      for (let slot = 0; slot < variables.length; slot++) {
        motion[variables[slot]!]! -= ease[variables[slot]!]! * slopes[row]![slot]! * forces[row]!;
      }
    }
    return motion;
  }

  private factorize(): void {
    const { lower, firsts } = this;
    for (let row = 0; row < lower.length; row++) {
      const entries = lower[row]!;
      const first = firsts[row]!;
      for (let column = first; column <= row; column++) {
        const above = lower[column]!;
        const start = firsts[column]!;
        let sum = entries[column - first]!;
        for (let at = Math.max(first, start); at < column; at++)
          sum -= entries[at - first]! * above[at - start]!;
        entries[column - first] =
          column < row ? sum / above[column - start]! : Math.sqrt(Math.max(sum, 0) + RIDGE);
      }
    }
  }

  private solve(sums: Float64Array): void {
    const { lower, firsts } = this;
    for (let row = 0; row < lower.length; row++) {
      const entries = lower[row]!;
      const first = firsts[row]!;
      for (let at = first; at < row; at++) sums[row]! -= entries[at - first]! * sums[at]!;
      sums[row]! /= entries[row - first]!;
    }
    for (let row = lower.length - 1; row >= 0; row--) {
      const entries = lower[row]!;
      const first = firsts[row]!;
      sums[row]! /= entries[row - first]!;
      for (let at = first; at < row; at++) sums[at]! -= entries[at - first]! * sums[row]!;
    }
  }
}
