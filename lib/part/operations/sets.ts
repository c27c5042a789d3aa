import { PARAMETERS, type Id } from "@/lib/part/fields";
import type { Part } from "@/lib/part/part";
import { descendantsOf, itemOf, type PartReader } from "@/lib/part/reader";
import { addItem, checkedName, demandFreeName, freshName, move } from "./items";
import { demandItem, OperationError } from "./operation";

export const MAX_SET_DEPTH = 32;

/** A set and those around it, from the inside out. */
export function enclosingSets(part: PartReader, id: Id): Id[] {
  const ids: Id[] = [];
  for (let set = itemOf(part, id, "set"); set; set = itemOf(part, set.parent, "set")) ids.push(set.id);
  return ids;
}

/** Parameters lie at the top, which is `PARAMETERS`, or in a set. */
export function demandHolder(part: PartReader, id: Id): void {
  if (id !== PARAMETERS) demandItem(part, id, "set");
}

function demandShallow(part: PartReader, id: Id): void {
  if (enclosingSets(part, id).length > MAX_SET_DEPTH)
    throw new OperationError(`Sets are nested at most ${MAX_SET_DEPTH} deep.`);
}

export function addSet(part: Part, set: { readonly name?: string; readonly parent?: Id } = {}): Id {
  const { parent = PARAMETERS } = set;
  demandHolder(part, parent);
  const name = set.name ? checkedName(set.name) : freshName(part, "Set");
  demandFreeName(part, parent, name);
  const id = addItem(part, { kind: "set", name, parent });
  demandShallow(part, id);
  return id;
}

/** Moves users' parameters and sets into a set, or to the top. Relations link by id, so they follow. */
export function moveToSet(part: Part, ids: readonly Id[], parent: Id): void {
  demandHolder(part, parent);
  const around = enclosingSets(part, parent);
  for (const id of ids) {
    const item = part.item(id);
    if (item?.kind !== "parameter" && item?.kind !== "set")
      throw new OperationError("Only your own parameters and sets can be moved into a set.");
    if (around.includes(id)) throw new OperationError(`${item.name} cannot be moved into itself.`);
    if (part.entry(id).parent === parent) continue;
    demandFreeName(part, parent, item.name, id);
    part.write(id, { parent });
    move(part, id, "last");
    for (const moved of [item, ...descendantsOf(part, id)]) demandShallow(part, moved.id);
  }
}
