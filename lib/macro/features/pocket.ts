import { pocket } from "@/lib/features/pocket";
import type { FeatureBinding } from "./binding";
import { BLIND_OR_THROUGH, prismFactories, prismMembers, SWEPT_FACES } from "./prism";

export const pocketBinding: FeatureBinding = {
  declaration: pocket,
  className: "Pocket",
  factories: prismFactories("AddNewPocket"),
  members: prismMembers(BLIND_OR_THROUGH, false),
  faces: SWEPT_FACES,
};
