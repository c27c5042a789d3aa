import { declareFeature } from "./declaration";
import { draftedFields } from "./drafted-prism";
import { growthOf, prismDimensions } from "./prism";

export const draftedPocket = declareFeature({
  type: "draftedPocket",
  name: "DraftedFilletedPocket",
  label: "Drafted filleted pocket",
  help: "Cuts a pocket with drafted sides and rounded edges.",
  yields: "solid",
  ...draftedFields("Depth", 0.005),
  dimensions: ({ profile, reversed }) => ({
    length: prismDimensions(profile, growthOf(profile.frame, undefined, !reversed)).length,
  }),
});
