import { EklError, type Span } from "./diagnostic";
import type { Host } from "./host";
import { LIMITS } from "./limits";
import type { Item, List, PartObject, Value } from "./values";

export type { PartObject, Value } from "./values";

/** The state of one run. A compiled program has none, so runs may nest. */
export interface Frame {
  readonly host: Host;
  readonly locals: (Value | Item)[];
  readonly messages: string[];
  /** The places in `messages` of those that came from `Notify`. */
  readonly notified: number[];
  steps: number;
  /** Where an error that has no position of its own is shown. */
  at: Span;
  /** Values handed to compiled code that reads them before it runs anything else. */
  operands?: readonly (Value | Item)[];
  /** The list parameters that have been read, by id. */
  lists?: Map<string, List>;
  /** How many calls of actions and functions this run is inside. */
  readonly depth?: number;
  /** The XML nodes that the program has met, by their nodes in the DOM. */
  xml?: Map<object, PartObject>;
  /** The expressions that were made as text during this run, by the call that took them and then by text. */
  expressions?: Map<object, Map<string, unknown>>;
}

/** An expression of type `Any` gives an `Item`, and any other a bare `Value`. */
export type Evaluate<Result = Value | Item> = (frame: Frame) => Result;

/** Work that grows with its input counts as steps too, so that the limit bounds both time and memory. */
export const STEPS_PER = {
  item: 1 / 8,
  characterMade: 1 / 64,
  characterRead: 1 / 1024,
} as const;

export function countSteps(frame: Frame, steps: number, span?: Span): void {
  if ((frame.steps += steps) > LIMITS.steps) {
    throw new EklError(`Stopped at the limit of ${LIMITS.steps} steps.`, span);
  }
}

/** Counts the running of a piece of the program: one step, or more if it is long. */
export function countStep(frame: Frame, span: Span): void {
  countSteps(frame, 1 + ((span.to - span.from) >> 6), span);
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
