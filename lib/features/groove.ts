import { declareFeature } from "./declaration";
import { REVOLUTION_FIELDS, revolutionDimensions } from "./revolution";

export const groove = declareFeature({
  type: "groove",
  name: "Groove",
  label: "Groove",
  help: "Removes material by revolving a sketch about an axis.",
  yields: "solid",
  ...REVOLUTION_FIELDS,
  dimensions: revolutionDimensions,
});
