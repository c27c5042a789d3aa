import { declareFeature } from "./declaration";
import { SWEEP_FIELDS } from "./sweep";

export const slot = declareFeature({
  type: "slot",
  name: "Slot",
  label: "Slot",
  help: "Removes material by sweeping a sketch along a centre curve.",
  yields: "solid",
  ...SWEEP_FIELDS,
});
