import type { Id } from "@/lib/part/fields";
import { BUILT_IN_ITEMS, type Item } from "@/lib/part/items";
import { siblingsNeededBy } from "@/lib/part/lineage";
import type { Part } from "@/lib/part/part";
import { nameOf } from "@/lib/part/paths";
import { childrenOf, itemOf, type PartReader } from "@/lib/part/reader";
import { move, type Position } from "./items";
import { OperationError } from "./operation";

type Plan = { readonly moved: readonly Id[]; readonly position: Position } | { readonly refusal: string };

function planOf(part: PartReader, item: Item, position: Position): Plan {
  const old = part.group("children", item.parent);
  const features = childrenOf(part, item.parent, "feature");
  const needs = new Map(features.map((each) => [each.id, siblingsNeededBy(part, each)]));
  const gap =
    typeof position === "object" ? old.indexOf(position.after) + 1 : position === "first" ? 0 : old.length;
  const comesAlong = (id: Id): boolean =>
    itemOf(part, id, "feature")?.declaration.yields === "sketch" &&
    (old.indexOf(id) >= gap ||
      [...needs].every(([user, needed]) => user === item.id || !needed.includes(id)));
  const moved = [...old.filter((id) => needs.get(item.id)?.includes(id) && comesAlong(id)), item.id];
  const stays = (id: Id): boolean => !moved.includes(id);
  const above = old.slice(0, gap).filter(stays);
  const next = [...above, ...moved, ...old.slice(gap).filter(stays)];
  for (const [child, needed] of needs) {
    const follows = (order: readonly Id[], id: Id): boolean => order.indexOf(id) > order.indexOf(child);
    // An order that was wrong already must not keep anyone from mending it step by step.
    const parent = needed.find((id) => follows(next, id) && !follows(old, id));
    if (parent === undefined) continue;
    const [childName, parentName] = [nameOf(part, child), nameOf(part, parent)];
    return { refusal: `${childName} is built on ${parentName}, so it must stay below it.` };
  }
  const after = above.at(-1);
  return { moved, position: after === undefined ? "first" : { after } };
}

function planFor(part: PartReader, id: Id, position: Position): Plan {
  const item = part.item(id);
  return item && !BUILT_IN_ITEMS.has(id)
    ? planOf(part, item, position)
    : { refusal: "That item cannot be moved." };
}

export function whyNotReordered(part: PartReader, id: Id, position: Position): string | undefined {
  const plan = planFor(part, id, position);
  return "refusal" in plan ? plan.refusal : undefined;
}

/** Moves an item among its siblings, a feature with its sketches, unless a parent would then follow its child. */
export function reorder(part: Part, id: Id, position: Position): void {
  const plan = planFor(part, id, position);
  if ("refusal" in plan) throw new OperationError(plan.refusal);
  plan.moved.forEach((each, index) =>
    move(part, each, index === 0 ? plan.position : { after: plan.moved[index - 1]! }),
  );
}
