import type { Scalar } from "@/lib/units";
import { EklError, type Span } from "./diagnostic";
import type { Host } from "./host";
import { LIMITS } from "./limits";

/** A body, feature or relation, as a running program holds it. */
export interface PartObject {
  readonly id: string;
  readonly path: string;
}

export type Value = Scalar | PartObject | undefined;

/** The state of one run. A compiled program has none, so runs may nest. */
export interface Frame {
  readonly host: Host;
  readonly locals: Value[];
  readonly messages: string[];
  steps: number;
  /** Where an error that has no position of its own is shown. */
  at: Span;
}

export type Evaluate<Result = Value> = (frame: Frame) => Result;

export function countStep(frame: Frame, span: Span): void {
  if (++frame.steps > LIMITS.steps)
    throw new EklError(`Stopped at the limit of ${LIMITS.steps} steps.`, span);
}

export function finite(number: number, span: Span): number {
  if (Number.isFinite(number)) return number + 0;
  throw new EklError(Number.isNaN(number) ? "This has no real value." : "This number is too large.", span);
}

export function checkStringLength(length: number, span?: Span): void {
  if (length > LIMITS.stringLength) {
    throw new EklError(`This text is longer than the limit of ${LIMITS.stringLength} characters.`, span);
  }
}
