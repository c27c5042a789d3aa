import { declareFeature } from "./declaration";
import { FEATURES_TO_COPY } from "./pattern";

export const mirror = declareFeature({
  type: "mirror",
  name: "Mirror",
  label: "Mirror",
  help: "Adds the mirror image of the solid, or of some features.",
  yields: "solid",
  inputs: {
    plane: { kind: "plane", label: "Mirror plane", missing: "Pick a plane or a flat face." },
    features: FEATURES_TO_COPY,
  },
  options: {},
  parameters: {},
  faces: { image: "image" },
});
