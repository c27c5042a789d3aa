import { MAIN_BODY, ownerOf, type Id } from "./fields";
import type { Item } from "./items";
import { childrenOf, itemOf, type PartReader } from "./reader";

/** Where one person is working. It is theirs alone, and is not stored in the part. */
export interface InWork {
  /** The body that takes new features. */
  readonly body: Id;
  /** The roll-back bar: the order of the first item below it. Absent while the bar is at the body's end. */
  readonly from?: string;
}

export const AT_END: InWork = { body: MAIN_BODY };

/** Makes a body the in-work object, or one of its features, which puts the bar just below that. */
export function inWorkAt(part: PartReader, id: Id): InWork | undefined {
  if (itemOf(part, id, "body")) return { body: id };
  const item = part.item(id);
  if (!item || !itemOf(part, item.parent, "body")) return undefined;
  const next = childrenOf(part, item.parent).find(({ order }) => order > item.order);
  return { body: item.parent, from: next?.order };
}

export const inWorkAtStart = (part: PartReader, body: Id): InWork => ({
  body,
  from: childrenOf(part, body)[0]?.order,
});

/** The same place after an edit, which may have moved or deleted what marked it. */
export function settledInWork(part: PartReader, inWork: InWork): InWork {
  const { body, from } = inWork;
  if (!itemOf(part, body, "body")) return AT_END;
  if (from === undefined) return inWork;
  const next = childrenOf(part, body).find(({ order }) => order >= from)?.order;
  return next === from ? inWork : { body, from: next };
}

/** The last item above the bar. */
export const lastInWork = (part: PartReader, { body, from }: InWork): Item | undefined =>
  childrenOf(part, body).findLast(({ order }) => from === undefined || order < from);

/** Whether an item lies below the bar, or inside one that does. */
export function isRolledBack(part: PartReader, { body, from }: InWork, id: Id): boolean {
  if (from === undefined) return false;
  const passed = new Set<Id>();
  for (let item = part.item(ownerOf(id)); item && !passed.has(item.id); item = part.item(item.parent)) {
    if (item.parent === body) return item.order >= from;
    passed.add(item.id);
  }
  return false;
}

/** Where a new feature goes: at the bar, or at the end of another holder. */
export function placeInWork(
  part: PartReader,
  inWork: InWork,
  body: Id = inWork.body,
): { body: Id; position: { after: Id } | "first" | "last" } {
  if (body !== inWork.body || inWork.from === undefined) return { body, position: "last" };
  const last = lastInWork(part, inWork);
  return { body, position: last ? { after: last.id } : "first" };
}
