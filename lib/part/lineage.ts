import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { parentsOf } from "./dependants";
import { ownerOf, PART, type Id } from "./fields";
import type { Item } from "./items";
import { parameterIdsOf } from "./parameters";
import type { Part } from "./part";
import { childrenOf, itemOf, type PartReader } from "./reader";

const isInSketch = ({ kind }: Item): boolean =>
  kind === "element" || kind === "projection" || kind === "constraint";

/** The row of the tree that stands for an id: a parameter's feature, or an element's sketch. */
function rowOf(part: PartReader, id: Id): Id[] {
  if (ORIGIN_PLANES.has(id)) return [id];
  const item = part.item(ownerOf(id));
  return !item || item.id === PART ? [] : [isInSketch(item) ? item.parent : item.id];
}

const rowsOf = (part: PartReader, ids: readonly Id[], self: Id): Id[] =>
  [...new Set(ids.flatMap((id) => rowOf(part, id)))].filter((id) => id !== self);

/** What an item's geometry stands on, or what a relation names. */
export function supportsOf(part: PartReader, id: Id): Id[] {
  const item = part.item(id);
  return item ? rowsOf(part, [item, ...childrenOf(part, id, "projection")].flatMap(parentsOf), id) : [];
}

/** An item's supports, and the formulas that drive it. */
export function parentItemsOf(part: PartReader, id: Id): Id[] {
  const item = part.item(id);
  if (!item) return [];
  const parameters = [item, ...childrenOf(part, id, "constraint")].flatMap(parameterIdsOf);
  const formulas = [id, ...parameters].flatMap((parameter) => part.group("formulas", parameter));
  return [...new Set([...supportsOf(part, id), ...formulas])];
}

export const childItemsOf = (part: Part, id: Id): Id[] =>
  [...part.allItems()]
    .filter((item) => !isInSketch(item) && parentItemsOf(part, item.id).includes(id))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
    .map((item) => item.id);

/** The features beside this one that it needs, directly or through datums and sketches that lie elsewhere. */
export function siblingsNeededBy(part: PartReader, { id, parent }: Item): Id[] {
  const reached = new Set(supportsOf(part, id));
  const needed: Id[] = [];
  for (const each of reached) {
    const feature = itemOf(part, each, "feature");
    if (feature?.parent === parent) needed.push(each);
    else if (feature) for (const further of supportsOf(part, each)) reached.add(further);
  }
  return needed.filter((each) => each !== id);
}

/** A solid feature that this one needs, and that comes after it. No one move does that, but two at once can. */
export function laterParentOf(part: PartReader, item: Item): Id | undefined {
  const siblings = part.group("children", item.parent);
  return siblingsNeededBy(part, item).find(
    (id) =>
      itemOf(part, id, "feature")?.declaration.yields === "solid" &&
      siblings.indexOf(id) > siblings.indexOf(item.id),
  );
}
