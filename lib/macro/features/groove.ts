import { groove } from "@/lib/features/groove";
import type { FeatureBinding } from "./binding";
import { revolutionBinding } from "./revolution";

export const grooveBinding: FeatureBinding = {
  declaration: groove,
  className: "Groove",
  ...revolutionBinding("AddNewGroove"),
};
