import { declareFeature } from "./declaration";
import { growthOf, prismDimensions, prismFields } from "./prism";

/** Grows along the sketch's normal. The second limit lies the other way. */
export const pad = declareFeature({
  type: "pad",
  name: "Pad",
  label: "Pad",
  help: "Adds material by extruding a sketch.",
  yields: "solid",
  ...prismFields("Length", 0.02),
  dimensions: ({ profile, direction, reversed }) =>
    prismDimensions(profile, growthOf(profile.frame, direction, reversed)),
});
