import { declareFeature } from "./declaration";
import { isOneSided, PRISM_FLAGS, prismDimensions, PROFILE_INPUT, SWEPT_FACES } from "./prism";

/** Cuts against the sketch's normal. The second depth runs the other way. */
export const pocket = declareFeature({
  type: "pocket",
  name: "Pocket",
  label: "Pocket",
  help: "Removes material by extruding a sketch.",
  yields: "solid",
  inputs: PROFILE_INPUT,
  options: {
    limit: {
      kind: "choice",
      label: "Limit",
      choices: { dimension: "Blind", upToLast: "Through all" },
      default: "dimension",
    },
    ...PRISM_FLAGS,
  },
  parameters: {
    length: {
      label: "Depth",
      path: "FirstLimit\\Depth",
      attribute: "Depth",
      type: "Length",
      default: 0.005,
      when: (options) => options.limit === "dimension",
    },
    secondLength: {
      label: "Second depth",
      path: "SecondLimit\\Depth",
      attribute: "SecondDepth",
      type: "Length",
      default: 0,
      when: isOneSided,
    },
  },
  faces: SWEPT_FACES,
  dimensions: ({ profile, reversed }) => prismDimensions(profile, !reversed),
});
