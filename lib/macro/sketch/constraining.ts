import { OPERAND_KINDS } from "@/lib/sketch/solving/constraint-form";
import type { ItemSelf } from "@/lib/macro/classes";
import { fail, refuse } from "@/lib/macro/failure";
import type { PartModel } from "@/lib/macro/part-model";
import type { Reference } from "@/lib/features/reference";
import type { Id } from "@/lib/part/fields";
import type { ConstraintItem } from "@/lib/part/items";
import { addConstraint, changeConstraint } from "@/lib/part/operations/sketch";
import { dimensionOf } from "@/lib/part/parameters";
import { itemOf } from "@/lib/part/reader";
import { elementOf } from "@/lib/part/sketches";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { measureOf, sectorAsDrawn } from "@/lib/sketch/solving/measure";
import { ORIGIN, type ConstraintFields } from "@/lib/sketch/model";
import { fromModel, withArticle } from "@/lib/units";
import {
  CONSTRAINT_TABLE,
  constraintFrom,
  type CatiaType,
  type ConstraintRow,
  type Operand,
} from "./constraint-table";
import { keepPoint } from "./drawing";
import { locate, settle } from "./state";

export const demandConstraint = ({ model, id }: ItemSelf): ConstraintItem =>
  itemOf(model.part, id, "constraint") ?? fail("That constraint has been deleted.");

export function operandOf({ part }: Pick<PartModel, "part">, id: string): Operand {
  const shape = elementOf(part, id)?.shape ?? (id === ORIGIN ? "point" : "line");
  return { id, kind: OPERAND_KINDS[shape] };
}

export function operandIn(model: PartModel, sketch: Id, reference: Reference): Operand {
  if (reference.kind !== "item") refuse(`A constraint on a solid's ${reference.kind}`);
  const located =
    locate(model, reference.id) ?? refuse("A constraint on something other than a sketch's element");
  if (located.sketch !== sketch) fail("That element belongs to another sketch.");
  keepPoint(model, located.element);
  return operandOf(model, located.element);
}

export function rowsOf(catia: CatiaType, direction?: number): ConstraintRow[] {
  const rows = CONSTRAINT_TABLE.filter((row) => row.catia === catia && !row.method);
  return rows.length > 0 ? rows.filter((row) => row.direction === direction) : refuse(catia);
}

const list = new Intl.ListFormat("en-GB");

/** `what` names the call in the error. */
export function suited(
  rows: readonly ConstraintRow[],
  operands: readonly Operand[],
  what: string,
): ConstraintFields {
  const kinds = (): string[] => operands.map(({ kind }) => withArticle(kind === "round" ? "circle" : kind));
  return constraintFrom(rows, operands) ?? fail(`${what} cannot hold ${list.format(kinds())}.`);
}

/** A new dimension takes the value that the geometry has. */
export function constrain(model: PartModel, sketch: Id, fields: ConstraintFields): Id {
  const isDimension = CONSTRAINT_TYPES.get(fields.type)?.dimension !== undefined;
  if (fields.type === "fix") settle(model, sketch);
  if (!isDimension) return addConstraint(model.part, sketch, fields);
  const elements = settle(model, sketch, fields.on);
  const dimension = { ...fields, ...sectorAsDrawn(elements, fields) };
  return addConstraint(model.part, sketch, dimension, measureOf(elements, dimension));
}

/** Changes what a constraint means without moving anything: a dimension takes the value that it then measures. */
export function remeasure(self: ItemSelf, changes: Partial<ConstraintFields>): void {
  const { model, id } = self;
  const { parent, constraint } = demandConstraint(self);
  const elements = settle(model, parent, changes.on ?? constraint.on);
  const isRetyped = changes.type !== undefined && changes.type !== constraint.type;
  const sector = isRetyped ? sectorAsDrawn(elements, { ...constraint, ...changes }) : {};
  changeConstraint(model.part, id, { ...changes, ...sector });
  const changed = demandConstraint(self).constraint;
  const dimension = CONSTRAINT_TYPES.get(changed.type)?.dimension;
  const size = dimension && measureOf(elements, changed);
  model.part.write(dimensionOf(id), {
    value: dimension && size !== undefined ? fromModel(size, dimension.type) : undefined,
  });
}
