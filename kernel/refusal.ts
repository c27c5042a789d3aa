import type { Outcome, Problem } from "@/lib/update/geometry";
import { attempt } from "./occt/scope";

class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** Ends the work in hand with a sentence for the designer. */
export function refuse(message: string, details: Omit<Problem, "message"> = {}): never {
  throw new Refusal({ message, ...details });
}

/** Turns a refusal into its problem, and an exception of OpenCascade's into `otherwise`. */
export function outcomeOf<T>(work: () => T, otherwise: string): Outcome<T> {
  try {
    return attempt(() => ({ ok: true as const, value: work() })) ?? refuse(otherwise);
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, problem: error.problem };
    throw error;
  }
}
