import { rib } from "@/lib/features/rib";
import type { FeatureBinding } from "./binding";
import { sweepBinding } from "./sweep";

export const ribBinding: FeatureBinding = {
  declaration: rib,
  className: "Rib",
  ...sweepBinding("AddNewRib"),
};
