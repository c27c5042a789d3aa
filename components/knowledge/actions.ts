import { create } from "zustand";
import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import { confirm } from "@/components/ui";
import { compile } from "@/lib/ekl";
import { scopeOf } from "@/lib/part/code";
import { dependantsOf } from "@/lib/part/dependants";
import type { Id } from "@/lib/part/fields";
import { remove } from "@/lib/part/operations/items";
import { OperationError } from "@/lib/part/operations/operation";
import { demandWritable } from "@/lib/part/operations/parameters";
import { addRelation, formulaOf, setFormula } from "@/lib/part/operations/relations";
import { parameterOf, storedValue } from "@/lib/part/parameters";
import type { Part } from "@/lib/part/part";
import { nameOf } from "@/lib/part/paths";
import { displayUnit, withoutNoise, type Scalar, type UnitSystem, type ValueType } from "@/lib/units";

type OpenDialog = { kind: "parameter" } | { kind: "target"; onChoose: (parameter: Id) => void };

export const useKnowledgeDialog = create<{ open?: OpenDialog }>(() => ({}));

export const showDialog = (open: OpenDialog | undefined): void => useKnowledgeDialog.setState({ open });

/** What typing `=expression` in a field does. The field has no room for a faulty formula, so one is refused. */
export function setCheckedFormula(part: Part, parameter: Id, expression: string): void {
  const resultType = demandWritable(part, parameter).type;
  const { diagnostics } = compile(expression, { kind: "formula", scope: scopeOf(part), resultType });
  const fault = diagnostics.find(({ severity }) => severity === "error");
  if (fault) throw new OperationError(fault.message);
  setFormula(part, parameter, expression);
}

function literalOf(value: Scalar, type: ValueType, system: UnitSystem): string {
  if (typeof value === "string") return `"${value.replace(/["\\]/g, "\\$&")}"`;
  if (typeof value === "boolean") return String(value);
  const { symbol, factor } = displayUnit(type, system);
  return `${withoutNoise(value / factor)}${symbol}`;
}

/** Opens a parameter's formula. A new one starts as the present value, so that the part stays as it is. */
export function openFormula(session: Session, id: Id): void {
  const parameter = parameterOf(session.part, id);
  if (!parameter) return;
  const existing = formulaOf(session.part, id)?.id ?? session.result(id).driver;
  if (existing !== undefined) return session.open(existing);
  const start = literalOf(storedValue(session.part, parameter) ?? 0, parameter.type, session.state.units);
  session.attempt(() =>
    session.open(session.edit(text.knowledge.steps.add("formula"), (part) => setFormula(part, id, start))),
  );
}

/** Is for the selected parameter, or else asks for one. */
export function startFormula(session: Session): void {
  const [selected] = session.state.selection;
  if (selected?.kind === "item" && parameterOf(session.part, selected.id)) openFormula(session, selected.id);
  else showDialog({ kind: "target", onChoose: (parameter) => openFormula(session, parameter) });
}

export function startRelation(session: Session, type: "rule" | "check"): void {
  session.attempt(() =>
    session.open(session.edit(text.knowledge.steps.add(type), (part) => addRelation(part, type, {}))),
  );
}

/** Lists what would break, if anything would, before deleting. */
export async function removeAfterAsking(session: Session, id: Id): Promise<void> {
  const name = nameOf(session.part, id);
  const items = dependantsOf(session.part, [id]).map((item) => nameOf(session.part, item.id));
  const { confirmRemoval, dependantsWarning: description, remove: action, steps } = text.knowledge;
  const question = { title: confirmRemoval(name), description, items, action, danger: true };
  if (items.length > 0 && !(await confirm(question))) return;
  session.attempt(() => session.edit(steps.remove(name), (part) => remove(part, [id])));
}
