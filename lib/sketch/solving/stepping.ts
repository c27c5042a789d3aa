import { swingOf, type Values, type Variable } from "./equations";
import type { Attempt, Planegcs } from "./planegcs";
import type { Rule } from "./system";

/** In millimetres. */
const PRECISION = 1e-9;
/** What is accepted where rounding allows no better, as for a point metres away from a short line. */
const TOLERATED = 1e-7;
const WIDEST_SWING = Math.PI / 5;
const SHORTEST_STEP = 2 ** -16;
/** A step so short that a failure means a conflict, not an overshoot. */
const CAUTIOUS_STEP = 2 ** -5;
const MOST_STEPS = 120;
/** The gentle method's cost grows with the cube of this. */
const MOST_GENTLE_UNKNOWNS = 80;

const holds = (rule: Rule, values: Values, slack = TOLERATED): boolean =>
  rule.equations.every((equation) => Math.abs(equation.error(values)) <= slack);

export interface Journey {
  readonly from: Values;
  /** Where each given variable is to end up. */
  readonly wanted: ReadonlyMap<Variable, number>;
  readonly rules: readonly Rule[];
}

export type Arrival =
  | { readonly arrived: true; readonly values: Values }
  /** `values` is the last state in which the rules held. */
  | { readonly arrived: false; readonly values: Values; readonly culprits: readonly Rule[] };

export function crossesOver(rules: readonly Rule[], before: Values, after: Values): boolean {
  return rules.some(({ equations }) =>
    equations.some(
      ({ side }) =>
        side &&
        side(before) * side(after) < 0 &&
        Math.abs(side(before)) > PRECISION &&
        Math.abs(side(after)) > PRECISION,
    ),
  );
}

export function swings(rules: readonly Rule[], before: Values, after: Values): boolean {
  return rules.some(({ equations }) =>
    equations.some(({ lines }) => lines?.some((line) => swingOf(line, before, after) > WIDEST_SWING)),
  );
}

/** Solves for the given variables as they are in `values`. */
function settle(planegcs: Planegcs, journey: Journey, rules: readonly Rule[], values: Values): Attempt {
  const given = journey.wanted;
  let attempt: Attempt = { values, conflicting: [] };
  const small = values.length - given.size <= MOST_GENTLE_UNKNOWNS;
  for (const method of small ? (["gentle", "direct"] as const) : (["direct", "gentle"] as const)) {
    const reached = attempt.values;
    if (rules.every((rule) => holds(rule, reached, PRECISION))) break;
    const next = planegcs({
      values: reached.every(Number.isFinite) ? reached : values,
      given,
      rules,
      method,
    });
    // Conflicts are found at the starting values, and mean nothing if a failed run has left those in a tangle.
    const credible = next.conflicting.length > 0 && !swings(rules, values, reached);
    attempt = credible ? next : { ...next, conflicting: attempt.conflicting };
  }
  return attempt;
}

const isStill = ({ from, wanted }: Journey): boolean =>
  [...wanted].every(([variable, value]) => Math.abs(value - from[variable]!) <= PRECISION);

/**
 * A rule that the others already decide is set aside on the way, since it need only agree with them at the end. That
 * is done when a step no longer than `blamedStep` fails.
 */
function walk(planegcs: Planegcs, journey: Journey, blamedStep: number): Arrival {
  const { from, wanted } = journey;
  const still = isStill(journey);
  const setAside = new Map<Rule, readonly Rule[]>();
  let rules = journey.rules;
  let values = from;
  let progress = 0;
  let step = 1;
  // How fast each variable moved in the last step, which foretells the next.
  let pace: Values | undefined;
  let suspects = rules;

  for (let count = 0; count < MOST_STEPS && progress < 1; count++) {
    const goal = Math.min(1, progress + step);
    const start = values.map((value, variable) => value + (pace?.[variable] ?? 0) * (goal - progress));
    for (const [variable, value] of wanted) start[variable] = value + (from[variable]! - value) * (1 - goal);
    const attempt = settle(planegcs, journey, rules, start);
    const broken = rules.filter((rule) => !holds(rule, attempt.values));
    // Rough stored geometry may have to swing a long way however short the step.
    const rough = progress === 0 && !rules.every((rule) => holds(rule, from));
    const shortest = still || step <= (rough ? 2 ** -3 : SHORTEST_STEP);
    const flipped =
      crossesOver(rules, values, attempt.values) || (!shortest && swings(rules, values, attempt.values));

    if (broken.length === 0 && !flipped) {
      pace = rough
        ? undefined
        : values.map((value, index) => (attempt.values[index]! - value) / (goal - progress));
      values = attempt.values;
      progress = goal;
      step *= 2;
      continue;
    }
    const conflicting = attempt.conflicting.filter(({ constraint }) => constraint);
    const spare =
      conflicting.findLast(({ constraint }) => constraint?.value !== undefined) ?? conflicting.at(-1);
    if (broken.length > 0 && spare && step <= blamedStep) {
      setAside.set(spare, conflicting);
      rules = rules.filter((rule) => rule !== spare);
      continue;
    }
    if (broken.length > 0) suspects = broken;
    if (still || step <= SHORTEST_STEP) break;
    step /= 2;
  }

  if (progress < 1) return { arrived: false, values, culprits: suspects };
  const unmet = [...setAside].filter(([rule]) => !holds(rule, values)).flatMap(([, group]) => group);
  if (unmet.length === 0) return { arrived: true, values };
  const last = settle(planegcs, journey, journey.rules, values).values;
  const agreed =
    journey.rules.every((rule) => holds(rule, last)) && !crossesOver(journey.rules, values, last);
  return agreed ? { arrived: true, values: last } : { arrived: false, values, culprits: [...new Set(unmet)] };
}

/** Takes the given variables to their wanted values in steps, halving a step that fails or flips anything. */
export function travel(planegcs: Planegcs, journey: Journey): Arrival {
  const hasty = walk(planegcs, journey, Infinity);
  if (hasty.arrived || isStill(journey)) return hasty;
  // After any failure planegcs calls rules that merely repeat one another a conflict, even if the step was too long.
  const cautious = walk(planegcs, journey, CAUTIOUS_STEP);
  return cautious.arrived ? cautious : hasty;
}
