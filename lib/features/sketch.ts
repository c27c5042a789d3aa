import { declareFeature } from "./declaration";

export const sketch = declareFeature({
  type: "sketch",
  name: "Sketch",
  label: "Sketch",
  help: "Draws a profile on a plane or a flat face.",
  yields: "sketch",
  inputs: {
    support: { kind: "plane", label: "Plane", missing: "Pick a plane or a flat face to sketch on." },
  },
  options: {},
  parameters: {},
  faces: {},
});
