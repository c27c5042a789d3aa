import { declareFeature } from "./declaration";
import { isOneSided, PRISM_FLAGS, prismDimensions, PROFILE_INPUT, SWEPT_FACES } from "./prism";

/** Grows along the sketch's normal. The second length runs the other way. */
export const pad = declareFeature({
  type: "pad",
  name: "Pad",
  label: "Pad",
  help: "Adds material by extruding a sketch.",
  yields: "solid",
  inputs: PROFILE_INPUT,
  options: PRISM_FLAGS,
  parameters: {
    length: {
      label: "Length",
      path: "FirstLimit\\Length",
      attribute: "Length",
      type: "Length",
      default: 0.02,
    },
    secondLength: {
      label: "Second length",
      path: "SecondLimit\\Length",
      attribute: "SecondLength",
      type: "Length",
      default: 0,
      when: isOneSided,
    },
  },
  faces: SWEPT_FACES,
  dimensions: ({ profile, reversed }) => prismDimensions(profile, reversed),
});
