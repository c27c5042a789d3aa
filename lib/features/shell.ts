import { declareFeature } from "./declaration";

export const shell = declareFeature({
  type: "shell",
  name: "Shell",
  label: "Shell",
  help: "Hollows the solid, leaving walls of an even thickness.",
  yields: "solid",
  inputs: {
    faces: { kind: "faces", label: "Faces to remove", optional: true, missing: "Pick faces to leave open." },
  },
  options: {},
  parameters: {
    inside: {
      label: "Inside",
      path: "InternalThickness",
      attribute: "InternalThickness",
      type: "Length",
      default: 0.001,
    },
    outside: {
      label: "Outside",
      path: "ExternalThickness",
      attribute: "ExternalThickness",
      type: "Length",
      default: 0,
    },
  },
  faces: { inner: "inner face", outer: "outer face" },
  dimensions: () => ({
    inside: { kind: "leader", role: "inner" },
    outside: { kind: "leader", role: "outer" },
  }),
});
