import { declareFeature } from "./declaration";
import { SIDES } from "./face-fillet";

export const tritangentFillet = declareFeature({
  type: "tritangentFillet",
  name: "TritangentFillet",
  label: "Tritangent fillet",
  help: "Replaces a face by a full round between the faces on either side of it.",
  yields: "solid",
  inputs: {
    ...SIDES,
    removed: { kind: "face", label: "Face to remove", missing: "Pick the face between the other two." },
  },
  options: {},
  parameters: {},
  faces: { blend: "rounded face" },
});
