import { slot } from "@/lib/features/slot";
import type { FeatureBinding } from "./binding";
import { sweepBinding } from "./sweep";

export const slotBinding: FeatureBinding = {
  declaration: slot,
  className: "Slot",
  ...sweepBinding("AddNewSlot"),
};
