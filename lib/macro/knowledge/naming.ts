import type { ItemSelf } from "@/lib/macro/classes";
import type { PartModel } from "@/lib/macro/part-model";
import { PARAMETERS, type Id } from "@/lib/part/fields";
import { checkedName, freshName, rename } from "@/lib/part/operations/items";
import { exists } from "@/lib/part/parameters";
import { pathOf } from "@/lib/part/paths";
import { siblingKey } from "@/lib/part/reader";

/** CATIA lets two things share a name. Here the later one gets a number. No name leaves the choice to the operation. */
export function availableName(
  { part, run }: PartModel,
  parent: Id,
  wanted: string,
  self?: Id,
): string | undefined {
  if (wanted.trim() === "") return undefined;
  const name = checkedName(wanted);
  if (!part.group("siblings", siblingKey(parent, name)).some((id) => id !== self && exists(part, id)))
    return name;
  const stem = name.replace(/\.\d+$/, "");
  const fresh = freshName(part, stem);
  // Recorded macros ask for names such as Formula.1 without caring which they get.
  if (stem === name) run.note(`The name ${name} is taken, so ${fresh} is used instead.`);
  return fresh;
}

export function renameFreely({ model, id }: ItemSelf, wanted: string): void {
  if (wanted === pathOf(model.part, id)) return;
  const name = availableName(model, model.part.item(id)?.parent ?? PARAMETERS, wanted, id);
  if (name !== undefined) rename(model.part, id, name);
}
