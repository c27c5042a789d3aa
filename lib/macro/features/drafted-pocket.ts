import { draftedPocket } from "@/lib/features/drafted-pocket";
import type { FeatureBinding } from "./binding";
import { DRAFTED_FACES, draftedMembers } from "./drafted-prism";
import { prismFactories } from "./prism";

export const draftedPocketBinding: FeatureBinding = {
  declaration: draftedPocket,
  className: "DraftedFilletedPocket",
  factories: prismFactories("AddNewDraftedFilletedPocket"),
  members: draftedMembers(false),
  faces: DRAFTED_FACES,
};
