import { declareFeature } from "./declaration";

export const split = declareFeature({
  type: "split",
  name: "Split",
  label: "Split",
  help: "Cuts away all that lies on one side of a plane or a face.",
  yields: "solid",
  inputs: {
    surface: { kind: "surface", label: "Split by", missing: "Pick the plane or the face to split by." },
  },
  options: { reversed: { kind: "flag", label: "Keep the other side", default: false } },
  parameters: {},
  faces: { cut: "cut face" },
});
