import { sweptAs } from "@/lib/macro/references/face-forms";
import { parameterId, type Id } from "@/lib/part/fields";
import { resolvePath } from "@/lib/part/paths";
import { itemOf, type PartReader } from "@/lib/part/reader";
import { fixedFlag, flag, parameter, type FeatureBinding, type Slots } from "./binding";

export const THIN_MEMBERS: Slots = {
  IsThin: flag("thin"),
  NeutralFiber: flag("neutralFibre"),
  MergeEnd: fixedFlag(false),
  ThickThin1: parameter("thickness1"),
  ThickThin2: parameter("thickness2"),
};

export const thinFaces = (...inputs: string[]): FeatureBinding["faces"] => ({
  inner: sweptAs("Inner", inputs),
  tail: sweptAs("Tail", inputs),
  head: sweptAs("Head", inputs),
});

/** The id of the thickness that a path ends in. Recorded macros set it even where the feature is not thin. */
export function thinWallAt(part: PartReader, path: string): Id | undefined {
  const [, owner = "", number] = /([^\\]{1,200})\\ThickThin([12])$/.exec(path.slice(-220)) ?? [];
  const feature = number && itemOf(part, resolvePath(part, owner) ?? "", "feature");
  const key = `thickness${number}`;
  return feature && key in feature.declaration.parameters ? parameterId(feature.id, key) : undefined;
}
