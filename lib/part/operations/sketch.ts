import { pointsOf, relinked } from "@/lib/sketch/geometry/shapes";
import { type Id, ownerOf } from "@/lib/part/fields";
import type { SketchSettings } from "@/lib/part/items";
import { dimensionOf } from "@/lib/part/parameters";
import type { Part } from "@/lib/part/part";
import { childrenOf, itemOf } from "@/lib/part/reader";
import { elementOf } from "@/lib/part/sketches";
import type { SketchChange } from "@/lib/sketch/change";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import type { ConstraintFields, ElementFields, SketchElement } from "@/lib/sketch/model";
import { fromModel } from "@/lib/units";
import { addItem, freshName, remove } from "./items";
import { demandItem, OperationError } from "./operation";
import { setActive, setValue } from "./parameters";
import { storeTraces } from "./projections";
import { formulaOf, setFormula } from "./relations";

const CONSTRAINT_STEMS = [...new Set(Array.from(CONSTRAINT_TYPES.values(), ({ label }) => label))];

export function addElement(part: Part, sketch: Id, element: ElementFields, name?: string): Id {
  const stem = element.shape.charAt(0).toUpperCase() + element.shape.slice(1).replace("-arc", "Arc");
  return addItem(part, {
    kind: "element",
    name: name ?? freshName(part, stem, [stem], true),
    parent: sketch,
    ...element,
  });
}

/** Stores elements as given, as after a solve. Only the fields that differ are written. */
export function storeElements(part: Part, elements: readonly SketchElement[]): void {
  for (const { id, ...fields } of elements) {
    // A circle that has been trimmed to an arc has no radius of its own.
    if (part.item(id)?.kind === "element") part.write(id, { radius: undefined, ...fields });
  }
  storeTraces(
    part,
    elements.filter(({ projected }) => projected),
  );
}

/** A dimension's `value` is in millimetres or radians. */
export function addConstraint(part: Part, sketch: Id, constraint: ConstraintFields, value?: number): Id {
  const type = CONSTRAINT_TYPES.get(constraint.type);
  if (!type) throw new OperationError(`There is no constraint type ${constraint.type}.`);
  const name = freshName(part, type.label, CONSTRAINT_STEMS);
  const id = addItem(part, { kind: "constraint", name, parent: sketch, ...constraint });
  if (type.dimension && value !== undefined)
    part.write(dimensionOf(id), { value: fromModel(value, type.dimension.type) });
  return id;
}

export function changeConstraint(part: Part, id: Id, changes: Partial<ConstraintFields>): void {
  demandItem(part, id, "constraint");
  part.write(id, changes);
}

export function changeSketch(part: Part, id: Id, settings: SketchSettings): void {
  demandItem(part, id, "feature");
  part.write(id, settings);
}

/** Gives the curves that were drawn from the points of some projections points of their own. */
function detachFrom(part: Part, sketch: Id, projections: ReadonlySet<Id>): void {
  const copies = new Map<Id, Id>();
  const own = (id: Id): Id => {
    const point = id !== ownerOf(id) && projections.has(ownerOf(id)) && elementOf(part, id);
    if (!point || point.shape !== "point") return id;
    if (!copies.has(id)) copies.set(id, addElement(part, sketch, { shape: "point", at: point.at }));
    return copies.get(id)!;
  };
  const kept = childrenOf(part, sketch, "element").filter(({ id }) => !projections.has(id));
  storeElements(
    part,
    kept.map(({ element }) => relinked(element, own)),
  );
}

/** Deletes elements and constraints, with what rests on them. A projected element takes its whole projection. */
export function removeFromSketch(part: Part, sketch: Id, ids: readonly Id[]): void {
  const doomed = new Set(ids.map(ownerOf));
  if ([...doomed].some((id) => itemOf(part, id, "projection"))) detachFrom(part, sketch, doomed);
  for (const { element } of childrenOf(part, sketch, "element")) {
    if (pointsOf(element).some((point) => ids.includes(point))) doomed.add(element.id);
  }
  for (const { id, constraint } of childrenOf(part, sketch, "constraint")) {
    if (constraint.on.some((element) => doomed.has(ownerOf(element)))) doomed.add(id);
  }
  remove(part, [...doomed]);
}

/** Writes one edit of the sketcher's, and returns the id that each provisional id became. */
export function editSketch(part: Part, sketch: Id, change: SketchChange): Map<string, Id> {
  const { axis } = demandItem(part, sketch, "feature");
  const { added = [], constraints = [], stored = [], amended = {}, removed = [] } = change;
  const ids = new Map<string, Id>();
  const real = (id: string): Id => ids.get(id) ?? id;
  for (const { id, ...fields } of added) {
    ids.set(id, addElement(part, sketch, relinked(fields, real)));
  }
  for (const { id, name, value, ...fields } of constraints) {
    ids.set(id, addConstraint(part, sketch, { ...fields, on: fields.on.map(real) }, value));
  }
  storeElements(
    part,
    stored.map((element) => relinked(element, real)),
  );
  for (const [id, { value, ...fields }] of Object.entries(amended)) {
    const constraint = itemOf(part, id, "constraint")?.constraint;
    // Someone else may have deleted it since.
    if (!constraint) continue;
    const formula = fields.driven && formulaOf(part, dimensionOf(id));
    if (formula) setActive(part, formula.id, false);
    changeConstraint(part, id, { ...fields, ...(fields.on && { on: fields.on.map(real) }) });
    const dimension = CONSTRAINT_TYPES.get(constraint.type)?.dimension;
    if (dimension && value !== undefined) setValue(part, dimensionOf(id), fromModel(value, dimension.type));
  }
  for (const [id, text] of Object.entries(change.formulas ?? {}))
    setFormula(part, dimensionOf(real(id)), text);
  if (removed.length > 0) removeFromSketch(part, sketch, removed);
  if (change.axis !== undefined) changeSketch(part, sketch, { axis: real(change.axis) });
  else if (axis !== undefined && removed.includes(axis)) changeSketch(part, sketch, { axis: undefined });
  return ids;
}
