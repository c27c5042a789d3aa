import { compile } from "@/lib/ekl";
import { codeText, linkedIds, scopeOf } from "@/lib/part/code";
import { RELATIONS, type Id } from "@/lib/part/fields";
import type { RelationItem } from "@/lib/part/items";
import { activityOf } from "@/lib/part/parameters";
import type { Part } from "@/lib/part/part";
import { nameOf, pathOf } from "@/lib/part/paths";
import { childrenOf, itemOf, type PartReader } from "@/lib/part/reader";
import { OperationError } from "./operation";
import { setActive } from "./parameters";

/** The parameters that a formula drives, or that a rule assigns by name. */
function outputsOf(part: PartReader, { type, target, code }: RelationItem): Id[] {
  if (type === "formula") return target === undefined ? [] : [target];
  if (type !== "rule") return [];
  const { references } = compile(codeText(part, code), { kind: type, scope: scopeOf(part) });
  return references.filter(({ written }) => written).map(({ id }) => id);
}

/** The formulas and rules that may assign a parameter, whether active or not. */
function driversOf(part: PartReader, rules: readonly RelationItem[], parameter: Id): Id[] {
  const assigning = rules.filter(
    (rule) => linkedIds(rule.code).includes(parameter) && outputsOf(part, rule).includes(parameter),
  );
  return [...part.group("formulas", parameter), ...assigning.map(({ id }) => id)];
}

/**
 * The other active relations that drive a parameter which this active one drives, each with such a parameter.
 * A relation whose activity is itself driven is left to its driver.
 */
export function rivalsOf(part: PartReader, id: Id): Map<Id, Id> {
  const rivals = new Map<Id, Id>();
  const relation = itemOf(part, id, "relation");
  if (!relation) return rivals;
  const rules = childrenOf(part, RELATIONS, "relation").filter(({ type }) => type === "rule");
  const isActive = (each: Id): boolean =>
    part.stored(activityOf(each)) !== false && driversOf(part, rules, activityOf(each)).length === 0;
  for (const parameter of isActive(id) ? new Set(outputsOf(part, relation)) : []) {
    for (const other of driversOf(part, rules, parameter))
      if (other !== id && isActive(other)) rivals.set(other, parameter);
  }
  return rivals;
}

/** An edit would give a parameter two active drivers. It holds names, as the edit is taken back. */
export class Conflict extends OperationError {
  constructor(
    readonly relation: string,
    readonly rivals: readonly string[],
    readonly parameter: string,
  ) {
    super(`${parameter} is already driven by ${rivals.join(" and ")}.`);
  }
}

/** Which side of a conflict stays active: the relation that is being edited, or those that were there. */
export type Precedence = "new" | "old";

/**
 * Runs a change that makes, edits or activates one relation and returns its id. If that brings a new conflict, the
 * side without `precedence` is deactivated; given none, the change is refused with `Conflict`.
 */
export function withoutConflict(
  part: Part,
  existing: Id | undefined,
  change: () => Id,
  precedence?: Precedence,
): Id {
  const known = rivalsOf(part, existing ?? "");
  const id = change();
  const rivals = [...rivalsOf(part, id)].filter(([rival]) => !known.has(rival));
  const [first] = rivals;
  if (!first) return id;
  const ids = rivals.map(([rival]) => rival);
  if (!precedence) {
    const names = ids.map((rival) => nameOf(part, rival));
    throw new Conflict(nameOf(part, id), names, pathOf(part, first[1]));
  }
  for (const loser of precedence === "new" ? ids : [id]) setActive(part, loser, false);
  return id;
}
