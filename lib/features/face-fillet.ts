import { declareFeature } from "./declaration";
import { FILLET_FACES, RADIUS } from "./edge-fillet";

export const SIDES = {
  first: { kind: "face", label: "First face", missing: "Pick the face that the fillet starts on." },
  second: { kind: "face", label: "Second face", missing: "Pick the face that the fillet ends on." },
} as const;

export const faceFillet = declareFeature({
  type: "faceFillet",
  name: "FaceFillet",
  label: "Face-face fillet",
  help: "Rounds the corner between two faces, which need not touch.",
  yields: "solid",
  inputs: SIDES,
  options: {},
  parameters: { radius: { ...RADIUS, default: 0.005 } },
  faces: FILLET_FACES,
  dimensions: () => ({ radius: { kind: "leader", role: "blend", symbol: "R" } }),
});
