import { declareFeature } from "./declaration";
import { growthOf, prismDimensions, prismFields } from "./prism";

/** Cuts against the sketch's normal. The second limit lies the other way. */
export const pocket = declareFeature({
  type: "pocket",
  name: "Pocket",
  label: "Pocket",
  help: "Removes material by extruding a sketch.",
  yields: "solid",
  ...prismFields("Depth", 0.005),
  dimensions: ({ profile, direction, reversed }) =>
    prismDimensions(profile, growthOf(profile.frame, direction, !reversed)),
});
