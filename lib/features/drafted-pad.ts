import { declareFeature } from "./declaration";
import { draftedFields } from "./drafted-prism";
import { growthOf, prismDimensions } from "./prism";

export const draftedPad = declareFeature({
  type: "draftedPad",
  name: "DraftedFilletedPad",
  label: "Drafted filleted pad",
  help: "Adds a pad with drafted sides and rounded edges.",
  yields: "solid",
  ...draftedFields("Length", 0.02),
  dimensions: ({ profile, reversed }) => ({
    length: prismDimensions(profile, growthOf(profile.frame, undefined, reversed)).length,
  }),
});
