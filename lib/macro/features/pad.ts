import { pad } from "@/lib/features/pad";
import type { FeatureBinding } from "./binding";
import { BLIND, prismFactories, prismMembers, SWEPT_FACES } from "./prism";

export const padBinding: FeatureBinding = {
  declaration: pad,
  className: "Pad",
  factories: prismFactories("AddNewPad"),
  members: prismMembers(BLIND, true),
  faces: SWEPT_FACES,
};
