import type { Position } from "./errors";
import type { Variant, VbObject } from "./values";

/** All that a macro can reach outside itself. Whatever a service throws, `VbError` apart, ends the run. */
export interface Services {
  /** Returns the button pressed, such as 1 for `vbOK`. Without it, the default button is taken. */
  msgBox?(prompt: string, buttons: number, title: string): number;
  /** Returns `undefined` for Cancel. Without it, the default text is taken. */
  inputBox?(prompt: string, title: string, defaultText: string): string | undefined;
  /** A line from `Debug.Print`. */
  print?(line: string): void;
  /** `undefined` refuses the class by name. */
  createObject?(className: string): VbObject | undefined;
  getObject?(path: string, className: string): VbObject | undefined;
  /** The wall clock, in milliseconds since 1970 as if its zone were UTC. */
  now?(): number;
  /** What `Randomize` without an argument starts from. */
  randomSeed?: number;
  /** Called every `stepsPerTick` steps, by default 10,000. Throw to cancel. */
  tick?(line: number, steps: number): void;
  stepsPerTick?: number;
}

export interface RunOptions {
  source: string;
  /** Shown in errors. Its extension chooses the dialect: only `.bas` converts values to their `As` types. */
  fileName: string;
  /** Objects and constants, in any case. A macro's own declarations hide them. */
  globals?: Readonly<Record<string, Variant>>;
  /** Runs after the top-level statements. By default `CATMain`, or else `Main` or the only public Sub. */
  entry?: string;
  args?: readonly Variant[];
  services?: Services;
  /** Replaces the default limit. */
  maxSteps?: number;
}

export interface Problem extends Position {
  kind: "syntax" | "runtime" | "limit" | "unsupported";
  file: string;
  /** As `Err.Number`; 0 for a limit. */
  number: number;
  cause: string;
  /** File, line and cause in one sentence. */
  message: string;
}

export interface RunResult {
  /** What ended the run, if it failed. */
  error?: Problem;
  /** Unsupported members that `On Error` swallowed, once for each line. */
  warnings: Problem[];
  /** What the entry returned, if it is a Function. */
  value: Variant;
  steps: number;
}
