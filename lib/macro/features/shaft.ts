import { shaft } from "@/lib/features/shaft";
import type { FeatureBinding } from "./binding";
import { revolutionBinding } from "./revolution";

export const shaftBinding: FeatureBinding = {
  declaration: shaft,
  className: "Shaft",
  ...revolutionBinding("AddNewShaft"),
};
