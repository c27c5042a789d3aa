import { compile, lineAndColumn, run, type Diagnostic, type Value } from "@/lib/ekl";
import { scopeOf } from "@/lib/part/code";
import type { Writes } from "@/lib/part/fields";
import { eventHost } from "./action";
import { runEvent, unattended } from "./event";
import type { Finding } from "./report";
import { errorOf, Stop } from "./result";
import type { Update } from "./update";

export interface ScriptOutcome {
  readonly value: Value;
  readonly type: string;
  /** What it changed. The part itself is left as it was. */
  readonly writes: Writes;
  readonly messages: readonly string[];
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
}

/** Runs EKL statements against an updated part. `name` stands for the script in errors. */
export function runScript(update: Update, text: string, name: string): ScriptOutcome {
  const program = compile(text, { kind: "script", scope: scopeOf(update.part, {}) });
  const finding = ({ message, from }: { message: string; from: number }): Finding => {
    const { line, column } = lineAndColumn(text, from);
    return { where: `${name}:${line}:${column}`, message };
  };
  const found = (severity: Diagnostic["severity"]): Finding[] =>
    program.diagnostics.filter((diagnostic) => diagnostic.severity === severity).map(finding);
  const messages: string[] = [];
  const failed = {
    value: undefined,
    type: program.type,
    writes: new Map(),
    messages,
    warnings: found("warning"),
  };
  if (found("error").length > 0) return { ...failed, errors: found("error") };
  try {
    const {
      result: outcome,
      writes,
      before,
    } = runEvent(update, unattended(messages), (event) => run(program, eventHost(event)));
    update.part.apply(before);
    return outcome.ok
      ? { ...failed, value: outcome.value, type: outcome.type.name, writes, errors: [] }
      : { ...failed, errors: [finding(outcome.error)] };
  } catch (thrown) {
    if (!(thrown instanceof Stop)) throw thrown;
    return {
      ...failed,
      errors: [{ where: name, message: errorOf(thrown.result)?.message ?? "This needs the kernel." }],
    };
  }
}
