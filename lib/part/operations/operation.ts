import type { Id } from "@/lib/part/fields";
import type { Item, ItemOf } from "@/lib/part/items";
import { itemOf, type PartReader } from "@/lib/part/reader";

/** An edit that is refused. The message is for the person who tried it. */
export class OperationError extends Error {}

export function demandItem<Kind extends Item["kind"]>(part: PartReader, id: Id, kind: Kind): ItemOf<Kind> {
  const item = itemOf(part, id, kind);
  if (!item) throw new OperationError(`That ${kind} no longer exists.`);
  return item;
}
