import { draftedPad } from "@/lib/features/drafted-pad";
import type { FeatureBinding } from "./binding";
import { DRAFTED_FACES, draftedMembers } from "./drafted-prism";
import { prismFactories } from "./prism";

export const draftedPadBinding: FeatureBinding = {
  declaration: draftedPad,
  className: "DraftedFilletedPad",
  factories: prismFactories("AddNewDraftedFilletedPad"),
  members: draftedMembers(true),
  faces: DRAFTED_FACES,
};
