import type { FeatureDeclaration } from "@/lib/features/declaration";
import type { PartModel } from "@/lib/macro/part-model";
import { MAIN_BODY, type Id } from "@/lib/part/fields";
import { addFeature, type FeatureChanges } from "@/lib/part/operations/features";
import { freshName, isNameUsed, type Position } from "@/lib/part/operations/items";
import { itemOf, type PartReader } from "@/lib/part/reader";

/** The next name such as `Pad.3`. As in CATIA, a number is not used again after its feature is deleted. */
export function takeName(
  { part, counters }: Pick<PartModel, "part" | "counters">,
  stem: string,
  first = 1,
): string {
  let number = counters.get(stem) ?? Math.max(first, Number(freshName(part, stem).slice(stem.length + 1)));
  while (isNameUsed(part, `${stem}.${number}`)) number += 1;
  counters.set(stem, number + 1);
  return `${stem}.${number}`;
}

export const inWorkOf = ({ part, inWork }: PartModel): Id => (part.item(inWork) ? inWork : MAIN_BODY);

/** The body that holds the in-work object, or the main one if that lies in no body. */
export function bodyInWork({ part, inWork }: PartModel): Id {
  let item = part.item(inWork);
  while (item?.kind === "feature" || item?.kind === "geometricalSet") item = part.item(item.parent);
  return item?.kind === "body" ? item.id : MAIN_BODY;
}

/**
 * CATIA orders only solid features. A recorded macro draws a sketch, puts the pad before it back in work, and then
 * uses the sketch. So the place after a solid feature, and that of a new one, lies past the sketches that follow.
 */
export function positionAfter(part: PartReader, inWork: Id, added: FeatureDeclaration): Position {
  const isSolid = (id: Id): boolean => itemOf(part, id, "feature")?.declaration.yields === "solid";
  if (added.yields !== "solid" && !isSolid(inWork)) return { after: inWork };
  const siblings = part.group("children", part.item(inWork)?.parent ?? "");
  let at = siblings.lastIndexOf(inWork);
  while (at + 1 < siblings.length && !isSolid(siblings[at + 1]!)) at += 1;
  return { after: siblings[at] ?? inWork };
}

/** Adds a feature after the in-work object, or at the end of another body, and makes it the in-work object. */
export function createFeature(
  model: PartModel,
  declaration: FeatureDeclaration,
  { body = bodyInWork(model), ...changes }: FeatureChanges & { readonly body?: Id },
  complete?: (id: Id) => void,
): Id {
  const { part, inWork, counters } = model;
  const position = part.item(inWork)?.parent === body ? positionAfter(part, inWork, declaration) : "last";
  const name = takeName(model, declaration.name);
  try {
    const id = addFeature(part, declaration.type, { ...changes, name, body, position });
    complete?.(id);
    return (model.inWork = id);
  } catch (error) {
    counters.set(declaration.name, counters.get(declaration.name)! - 1);
    throw error;
  }
}
