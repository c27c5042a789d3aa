import { declareFeature } from "./declaration";
import { REVOLUTION_FIELDS, revolutionDimensions } from "./revolution";

export const shaft = declareFeature({
  type: "shaft",
  name: "Shaft",
  label: "Shaft",
  help: "Adds material by revolving a sketch about an axis.",
  yields: "solid",
  ...REVOLUTION_FIELDS,
  dimensions: revolutionDimensions,
});
