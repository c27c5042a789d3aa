import type { Values, Variable } from "./equations";
import { type Row, slopesOf } from "./jacobian";

/** Less than this is what the slopes' rounding leaves of an equation that others imply, or of a motion. */
export const NEGLIGIBLE = 1e-6;

/** An equation solved for one variable: it moves by minus the sum of the others' motions times their factors. */
interface Pivot {
  readonly variable: Variable;
  readonly others: readonly Variable[];
  readonly factors: readonly number[];
}

/** The small motions that keep some equations true: the null space of their Jacobian, by Gaussian elimination. */
export class NullSpace {
  private readonly pivots: Pivot[] = [];
  private readonly size: number;

  constructor(
    rows: readonly Row[],
    values: Values,
    private readonly given: { has(variable: Variable): boolean; readonly size: number },
  ) {
    this.size = values.length;
    const nudged = [...values];
    const work = new Float64Array(values.length);
    for (const row of rows) {
      const slopes = slopesOf(row, nudged);
      const norm = Math.hypot(...slopes);
      if (!(norm > 1e-9)) continue;
      row.variables.forEach((variable, index) => {
        if (!given.has(variable)) work[variable] = slopes[index]! / norm;
      });
      this.eliminate(work, new Set(row.variables));
    }
  }

  get freedoms(): number {
    return this.size - this.given.size - this.pivots.length;
  }

  /** One motion, with an unrelated amount of every freedom in it, so that whatever can move does. */
  motion(seed: number): Values {
    const motion = Array.from({ length: this.size }, (_, variable) =>
      this.given.has(variable) ? 0 : 2 + Math.sin(seed * (variable + 1) ** 2),
    );
    for (const { variable, others, factors } of this.pivots.toReversed()) {
      motion[variable] = -others.reduce((sum, other, index) => sum + factors[index]! * motion[other]!, 0);
    }
    return motion;
  }

  /** Adds the row in `work`, whose entries are among `filled`, and leaves `work` zeroed. */
  private eliminate(work: Float64Array, filled: Set<Variable>): void {
    for (const { variable, others, factors } of this.pivots) {
      const amount = work[variable]!;
      if (amount === 0) continue;
      work[variable] = 0;
      others.forEach((other, index) => {
        work[other]! -= amount * factors[index]!;
        filled.add(other);
      });
    }
    const left = [...filled].filter((variable) => Math.abs(work[variable]!) > 1e-13);
    const variable = left.reduce(
      (best, each) => (Math.abs(work[each]!) > Math.abs(work[best]!) ? each : best),
      left[0] ?? 0,
    );
    const largest = work[variable]!;
    if (Math.abs(largest) > NEGLIGIBLE) {
      const others = left.filter((other) => other !== variable);
      this.pivots.push({ variable, others, factors: others.map((other) => work[other]! / largest) });
    }
    for (const each of filled) work[each] = 0;
  }
}
