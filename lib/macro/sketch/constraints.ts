import type { Reference } from "@/lib/features/reference";
import { collection } from "@/lib/macro/any-object";
import { constantOf } from "@/lib/macro/arguments";
import { method, readOnly, type ItemSelf } from "@/lib/macro/classes";
import { childNamed } from "@/lib/macro/names";
import { REFERENCE } from "@/lib/macro/reference-argument";
import type { Id } from "@/lib/part/fields";
import type { Item } from "@/lib/part/items";
import { remove } from "@/lib/part/operations/items";
import { itemOf } from "@/lib/part/reader";
import type { Variant } from "@/lib/vbscript";
import { statusOf } from "./constraint";
import { CONSTRAINT_TABLE, type CatiaType, type ConstraintRow } from "./constraint-table";
import { constrain, operandIn, rowsOf, suited } from "./constraining";

function add(
  { model, id }: ItemSelf,
  rows: readonly ConstraintRow[],
  what: string,
  references: readonly Reference[],
): Variant {
  const operands = references.map((reference) => operandIn(model, id, reference));
  return model.objectOf(constrain(model, id, suited(rows, operands, what)));
}

const addOfType = (self: ItemSelf, type: CatiaType, ...references: Reference[]): Variant =>
  add(self, rowsOf(type), type, references);

const addOwn = (
  self: ItemSelf,
  name: NonNullable<ConstraintRow["method"]>,
  ...references: Reference[]
): Variant =>
  add(
    self,
    CONSTRAINT_TABLE.filter((row) => row.method === name),
    name,
    references,
  );

const isConstraint = (item: Item | undefined): boolean => item?.kind === "constraint";
const items = ({ model, id }: ItemSelf): readonly Id[] => model.childrenWhere(id, isConstraint);

const iCstType = constantOf("CatConstraintType");
const PAIR = { iFirstElem: REFERENCE, iSecondElem: REFERENCE };

/** Its id is its sketch's. */
export const CONSTRAINTS = collection<ItemSelf>({
  name: "Constraints",
  help: "A sketch's constraints. A new dimension takes the value that the geometry has.",
  of: "Constraint",
  items,
  object: ({ model }, id) => model.objectOf(id),
  named: ({ model, id }, name) =>
    itemOf(model.part, childNamed(model.part, id, name) ?? "", "constraint")?.id,
  remove: ({ model }, id) => remove(model.part, [id]),
  members: {
    AddMonoEltCst: method(
      { iCstType, iElem: REFERENCE },
      "Constraint",
      "Constrains one element.",
      (self, values) => addOfType(self, values.iCstType, values.iElem),
    ),
    AddBiEltCst: method(
      { iCstType, ...PAIR },
      "Constraint",
      "Constrains two elements. A distance to a circle is taken to its rim.",
      (self, values) => addOfType(self, values.iCstType, values.iFirstElem, values.iSecondElem),
    ),
    AddTriEltCst: method(
      { iCstType, ...PAIR, iThirdElem: REFERENCE },
      "Constraint",
      "Makes two elements symmetric about a third, or equally far from a point, or measures two points apart along an axis.",
      (self, values) =>
        addOfType(self, values.iCstType, values.iFirstElem, values.iSecondElem, values.iThirdElem),
    ),
    AddDiameter: method(
      { iElem: REFERENCE },
      "Constraint",
      "Keyway's own. Dimensions a circle by its diameter.",
      (self, { iElem }) => addOwn(self, "AddDiameter", iElem),
    ),
    AddEquality: method(
      PAIR,
      "Constraint",
      "Keyway's own. Gives two lines one length, or two circles one radius.",
      (self, values) => addOwn(self, "AddEquality", values.iFirstElem, values.iSecondElem),
    ),
    BrokenConstraintsCount: readOnly(
      "Long",
      "How many constraints have lost an element, or cannot be met.",
      (self) => items(self).filter((id) => statusOf({ ...self, id }) !== "catCstStatusOK").length,
    ),
    UnUpdatedConstraintsCount: readOnly(
      "Long",
      "How many constraints wait for an update: all of them while the sketch cannot be solved.",
      (self) => (self.model.resultOf(self.id).status === "ok" ? 0 : items(self).length),
    ),
  },
});
