import type { FeatureDeclaration } from "@/lib/features/declaration";
import { takeName } from "@/lib/macro/part/in-work";
import type { PartModel } from "@/lib/macro/part-model";
import { PART, type Id } from "@/lib/part/fields";
import { setVisible } from "@/lib/part/operations/appearance";
import { addFeature, type FeatureChanges } from "@/lib/part/operations/features";

/** A new shape lies hidden in the part itself until it is appended, so it works as an input even if it never is. */
export function addLooseShape(
  model: PartModel,
  { type, name }: FeatureDeclaration,
  changes: FeatureChanges,
): Id {
  const id = addFeature(model.part, type, { ...changes, name: takeName(model, name), body: PART });
  setVisible(model.part, id, false);
  return id;
}
