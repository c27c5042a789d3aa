import type { Id } from "@/lib/part/fields";
import type { Part } from "@/lib/part/part";
import { contextOf, mapInputs, solidFeatureAt, withContext } from "@/lib/part/pick-context";
import { itemOf } from "@/lib/part/reader";

/** Before features leave their places, what was picked in their solids passes to the last one above that stays. */
export function handOverContexts(part: Part, leaving: readonly Id[]): void {
  const solids = new Set(leaving.filter((id) => itemOf(part, id, "feature")?.declaration.yields === "solid"));
  if (solids.size === 0) return;
  const heirOf = (id: Id | undefined): Id | undefined =>
    id !== undefined && solids.has(id) ? heirOf(solidFeatureAt(part, part.previous(id))) : id;
  for (const item of [...part.allItems()]) {
    if (item.kind !== "feature") continue;
    const affected = Object.entries(item.inputs).filter(([, picked]) =>
      picked.some((each) => solids.has(contextOf(each) ?? "")),
    );
    if (affected.length === 0) continue;
    part.write(
      item.id,
      mapInputs(Object.fromEntries(affected), (each) => withContext(each, heirOf(contextOf(each)))),
    );
  }
}
