import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import { readEntry } from "@/components/ui/quantity-entry";
import { compile, EklError, run } from "@/lib/ekl";
import { scopeOf } from "@/lib/part/code";
import { OperationError } from "@/lib/part/operations/operation";
import type { TypedSize } from "@/lib/sketch/tools/drawing/sizes";
import { toModel } from "@/lib/units";

function refuse(): never {
  throw new EklError(text.sketcher.formulaMustWait);
}

/** A formula's value now, in millimetres or radians. Throws `OperationError` if the page cannot work it out. */
export function formulaValue(session: Session, formula: string, type: string): number {
  const program = compile(formula, { kind: "formula", scope: scopeOf(session.part), resultType: type });
  const outcome = run(program, {
    read: (id) => session.result(id).value ?? refuse(),
    write: refuse,
    measure: refuse,
  });
  if (!outcome.ok) throw new OperationError(outcome.error.message);
  return toModel(Number(outcome.value), type);
}

/** Reads a value or an `=formula`. Throws `OperationError` if it is neither. */
export function readSize(session: Session, typed: string, type: "Length" | "Angle" | "Integer"): TypedSize {
  const entry = readEntry(typed, { type, system: session.state.units });
  if (entry.kind === "error") throw new OperationError(entry.message);
  return entry.kind === "value"
    ? { value: toModel(Number(entry.value), type) }
    : { value: formulaValue(session, entry.expression, type), formula: entry.expression };
}
