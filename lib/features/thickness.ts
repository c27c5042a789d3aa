import { declareFeature } from "./declaration";

export const thickness = declareFeature({
  type: "thickness",
  name: "Thickness",
  label: "Thickness",
  help: "Adds a layer of material to faces, or takes one off.",
  yields: "solid",
  inputs: { faces: { kind: "faces", label: "Faces", missing: "Pick the faces to thicken." } },
  options: {},
  parameters: {
    offset: { label: "Thickness", path: "Offset", attribute: "Offset", type: "Length", default: 0.001 },
  },
  faces: { moved: "moved face" },
  dimensions: () => ({ offset: { kind: "leader", role: "moved" } }),
});
