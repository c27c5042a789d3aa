import { PART, type Id } from "@/lib/part/fields";
import type { Item } from "@/lib/part/items";
import type { Part } from "@/lib/part/part";
import { mapInputs, needsContext, solidFeatureAt, withContext } from "@/lib/part/pick-context";
import { descendantsOf, itemOf, type PartReader } from "@/lib/part/reader";
import { addItem, demandFreeName, freshName, move, type Position } from "./items";
import { OperationError } from "./operation";
import { MAX_SET_DEPTH } from "./sets";

export const SET_STEM = "Geometrical Set";

/** A geometrical set and those around it, from the inside out. */
function setsAround(part: PartReader, id: Id): Id[] {
  const set = itemOf(part, id, "geometricalSet");
  return set ? [id, ...setsAround(part, set.parent)] : [];
}

function demandShallow(part: PartReader, id: Id): void {
  if (setsAround(part, id).length > MAX_SET_DEPTH)
    throw new OperationError(`Geometrical sets are nested at most ${MAX_SET_DEPTH} deep.`);
}

function demandHolder(part: PartReader, id: Id): void {
  const kind = part.item(id)?.kind;
  if (kind !== "part" && kind !== "body" && kind !== "geometricalSet")
    throw new OperationError("That can only go in the part, a body or a geometrical set.");
}

export const fitsInSet = (item: Item | undefined): boolean =>
  item?.kind === "geometricalSet" || (item?.kind === "feature" && item.declaration.yields !== "solid");

export function addGeometricalSet(part: Part, parent: Id = PART, name = freshName(part, SET_STEM)): Id {
  demandHolder(part, parent);
  const id = addItem(part, { kind: "geometricalSet", name, parent });
  demandShallow(part, id);
  return id;
}

/** Moves a datum, a sketch or a geometrical set into a set, a body or the part. */
export function moveInto(part: Part, id: Id, parent: Id, position: Position = "last"): void {
  const item = part.item(id);
  if (!item || !fitsInSet(item))
    throw new OperationError("A geometrical set holds only datums, sketches and other sets.");
  demandHolder(part, parent);
  if (setsAround(part, parent).includes(id))
    throw new OperationError(`${item.name} cannot be moved into itself.`);
  demandFreeName(part, parent, item.name, id);
  // A sketch that leaves a body stays on the solid that was before it.
  if (item.kind === "feature" && !needsContext(part, item) && !itemOf(part, parent, "body")) {
    const before = solidFeatureAt(part, id);
    part.write(
      id,
      mapInputs(item.inputs, (each) => withContext(each, before)),
    );
  }
  part.write(id, { parent });
  move(part, id, position);
  for (const moved of [item, ...descendantsOf(part, id)]) demandShallow(part, moved.id);
}
