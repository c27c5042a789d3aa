import type { Cell } from "./cells";
import { ErrObject } from "./err-object";
import { LimitError, VbError, type Position } from "./errors";
import type { Services } from "./host";
import { exceeded } from "./limits";
import type { Variant, VbObject } from "./values";

const TICK_STEPS = 10_000;

/** What costs more than one step, in rough proportion to its time. */
export const COSTS = {
  call: 8,
  member: 12,
  standard: 5,
  conversion: 20,
  error: 300,
  print: 500,
  dialog: 5000,
};

/** One call of a procedure. */
export class Frame {
  readonly cells: (Cell | undefined)[] = [];
  /** What `With`, `Select` and loops hold on to. */
  readonly held: unknown[] = [];
  /** Where to go on an error. */
  handler: "stop" | "next" | number = "stop";
  /** The instruction whose error is being handled. */
  failedAt: number | undefined;
  returns: number[] | undefined;

  constructor(readonly me?: VbObject & { fields: Cell[] }) {}
}

export type Evaluate = (frame: Frame) => Variant;

export interface Instruction {
  /** Returns the instruction to jump to, if any. */
  run(frame: Frame): number | void;
  /** Absent where errors belong to the caller's line, as in code given to `Execute`. */
  position: Position | undefined;
  cost: number;
}

/** Thrown by the `End` statement. */
export class EndOfRun extends Error {}

/** The state of one run. */
export class Machine {
  steps = 0;
  depth = 0;
  position: Position = { line: 1, column: 1 };
  readonly err = new ErrObject();
  readonly warnings = new Map<string, VbError>();
  readonly terminators: (() => void)[] = [];
  readonly random = { state: 0x50000 };
  private checkpoint = 0;

  constructor(
    readonly services: Services,
    private readonly maxSteps: number,
  ) {}

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps <= this.checkpoint) return;
    if (this.steps > this.maxSteps) throw exceeded("steps", this.maxSteps);
    this.checkpoint = Math.min(this.steps + (this.services.stepsPerTick ?? TICK_STEPS), this.maxSteps);
    this.services.tick?.(this.position.line, this.steps);
  }

  warn(error: VbError): void {
    error.position ??= this.position;
    if (this.warnings.size < 1000) this.warnings.set(`${error.position.line} ${error.description}`, error);
  }

  execute(code: readonly Instruction[], frame: Frame): void {
    const caller = this.position;
    let index = 0;
    while (index < code.length) {
      const instruction = code[index]!;
      try {
        this.position = instruction.position ?? caller;
        this.spend(instruction.cost);
        index = instruction.run(frame) ?? index + 1;
      } catch (error) {
        if (error instanceof VbError || error instanceof LimitError) error.position ??= this.position;
        if (!(error instanceof VbError) || frame.handler === "stop" || frame.failedAt !== undefined)
          throw error;
        this.spend(COSTS.error);
        this.err.record(error);
        if (error.unsupported) this.warn(error);
        if (frame.handler === "next") index++;
        else [frame.failedAt, index] = [index, frame.handler];
      }
    }
    this.position = caller;
  }
}
