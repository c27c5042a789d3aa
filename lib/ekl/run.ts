import type { Program } from "./compile";
import { EklError, type Span } from "./diagnostic";
import type { Frame, Value } from "./frame";
import type { Host } from "./host";

export type RunResult =
  | { readonly ok: true; readonly value: Value; readonly messages: string[] }
  | { readonly ok: false; readonly error: Span & { readonly message: string }; readonly messages: string[] };

const START: Span = { from: 0, to: 0 };

function failure(message: string, { from, to }: Span, messages: string[]): RunResult {
  return { ok: false, error: { message, from, to }, messages };
}

/** Runs a program. One that did not compile fails with its first error. */
export function run(program: Program, host: Host): RunResult {
  const fault = program.diagnostics.find(({ severity }) => severity === "error");
  if (fault) return failure(fault.message, fault, []);
  const frame: Frame = { host, locals: [], messages: [], steps: 0, at: START };
  try {
    return { ok: true, value: program.evaluate(frame), messages: frame.messages };
  } catch (error) {
    if (!(error instanceof EklError)) throw error;
    return failure(error.message, error.span ?? frame.at, frame.messages);
  }
}
