import type { Values, Variable } from "./equations";
import type { Row } from "./jacobian";
import { Projection } from "./projection";

/** A pulled variable counts this many times as much as one that would rather stay. */
const PULL = 1e6;
/** In millimetres. */
const PRECISION = 1e-10;
const TOLERATED = 1e-8;
const UNSEEN = 1e-3;
/** Slopes are good for this far from where they were taken. */
const NEARBY = 0.01;
/** How many equations' slopes one walk may take before it settles for where it is. The next goes on from there. */
const EFFORT = 500;
const FEWEST_SLOPES = 3;
const MOST_STRIDES = 16;
const MOST_TRIES = 12;
const MOST_CORRECTIONS = 24;

const largest = (numbers: Values): number =>
  numbers.reduce((most, each) => Math.max(most, Math.abs(each)), 0);

/** Moves variables toward goals through states in which the equations hold, each found from the one before. */
export class Descent {
  private values: number[];
  private slopesTakenAt: Values | undefined;
  private slopesLeft = 0;
  private readonly ease: number[];
  private readonly rest: Values;
  private readonly projection: Projection;

  /** `flips` says whether the shape has turned into another between two states. */
  constructor(
    private readonly rows: readonly Row[],
    private readonly home: Values,
    pulled: readonly Variable[],
    private readonly flips: (before: Values, after: Values) => boolean,
  ) {
    this.values = [...home];
    this.rest = home.map(() => 0);
    this.ease = home.map(() => 1);
    for (const variable of pulled) this.ease[variable] = 1 / PULL;
    this.projection = new Projection(rows, this.ease);
  }

  /** The pulled variables come as near to their goals as they can, and the rest stay as near to home as that allows. */
  toward(goals: ReadonlyMap<Variable, number>): Values {
    const aimFrom = (values: Values) => values.map((value, variable) => goals.get(variable) ?? value);
    const aim = aimFrom(this.home);
    const walk = (aim: () => Values, least: number) => {
      this.slopesLeft = Math.max(FEWEST_SLOPES, EFFORT / this.rows.length);
      for (let count = 0; count < MOST_STRIDES && this.slopesLeft > 0; count++)
        if (!this.stride(aim(), least)) break;
    };
    walk(() => aim, UNSEEN);
    // The rest still hold the pulled ones back a little, until they are content where they are.
    walk(() => aimFrom(this.values), PRECISION);
    return this.values;
  }

  private linearizeAt(values: number[]): void {
    this.projection.linearizeAt(values);
    this.slopesTakenAt = values;
    this.slopesLeft--;
  }

  private distanceTo(aim: Values, values: Values): number {
    return values.reduce(
      (sum, value, variable) => sum + (value - aim[variable]!) ** 2 / this.ease[variable]!,
      0,
    );
  }

  /** Goes along the equations' tangent and back onto them. Says whether another stride may gain more than `least`. */
  private stride(aim: Values, least: number): boolean {
    const from = this.values;
    const taken = this.slopesTakenAt;
    if (!taken || from.some((value, variable) => Math.abs(value - taken[variable]!) > NEARBY))
      this.linearizeAt(from);
    const isFresh = this.slopesTakenAt === from;
    const tangent = this.projection.nearest(aim.map((goal, variable) => goal - from[variable]!));
    const reach = largest(tangent);
    const before = this.distanceTo(aim, from);
    const promise = this.distanceTo(this.rest, tangent);
    // What the equations' rounding can add to the distance.
    const noise = 2 * PRECISION * Math.sqrt(before * PULL);
    const isLast = promise < 1e-7 * before;
    let share = 1;
    for (let count = 0; count < MOST_TRIES && share * reach > (count === 0 ? least : UNSEEN); count++) {
      const guess = from.map((value, variable) => value + share * tangent[variable]!);
      const next = share * reach > 1 && this.flips(from, guess) ? undefined : this.corrected(guess);
      if (!next || this.flips(from, next)) {
        share /= 3;
        continue;
      }
      const gain = before - this.distanceTo(aim, next);
      if (gain + noise > 0.6 * share * promise) {
        this.values = next;
        return !isLast;
      }
      if (isLast) break;
      if (!isFresh) {
        this.linearizeAt(from);
        return true;
      }
      // The path bends away from the aim: try the lowest point of the parabola that fits.
      share *= Math.max(0.05, (share * promise) / (2 * share * promise - gain));
    }
    return false;
  }

  /** Newton's method, which takes new slopes only when the old ones stop helping. */
  private corrected(guess: number[]): number[] | undefined {
    let values = guess;
    let last = Infinity;
    let setbacks = 0;
    for (let count = 0; count < MOST_CORRECTIONS; count++) {
      const errors = this.rows.map(({ equation }) => equation.error(values));
      const worst = largest(errors);
      const isSlow = worst > last / 4;
      if (worst <= PRECISION || (isSlow && worst <= TOLERATED)) return values;
      if (!Number.isFinite(worst) || (worst > last && ++setbacks > 1)) return undefined;
      if (isSlow) this.linearizeAt(values);
      const motion = this.projection.nearest(this.rest, errors);
      values = values.map((value, variable) => value + motion[variable]!);
      last = worst;
    }
    return undefined;
  }
}
