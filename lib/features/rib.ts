import { declareFeature } from "./declaration";
import { SWEEP_FIELDS } from "./sweep";

export const rib = declareFeature({
  type: "rib",
  name: "Rib",
  label: "Rib",
  help: "Adds material by sweeping a sketch along a centre curve.",
  yields: "solid",
  ...SWEEP_FIELDS,
});
