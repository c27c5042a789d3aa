import { pad } from "@/lib/features/pad";
import type { FeatureBinding } from "./binding";
import { PRISM_FACES, prismFactories, prismMembers } from "./prism";

export const padBinding: FeatureBinding = {
  declaration: pad,
  className: "Pad",
  factories: prismFactories("AddNewPad"),
  members: prismMembers(true),
  faces: PRISM_FACES,
};
