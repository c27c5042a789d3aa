import { pocket } from "@/lib/features/pocket";
import type { FeatureBinding } from "./binding";
import { PRISM_FACES, prismFactories, prismMembers } from "./prism";

export const pocketBinding: FeatureBinding = {
  declaration: pocket,
  className: "Pocket",
  factories: prismFactories("AddNewPocket"),
  members: prismMembers(false),
  faces: PRISM_FACES,
};
