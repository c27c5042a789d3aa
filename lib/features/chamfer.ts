import { declareFeature } from "./declaration";
import { PROPAGATION } from "./edge-fillet";

/** The first length, and the angle, are measured on each edge's reference face. */
export const chamfer = declareFeature({
  type: "chamfer",
  name: "Chamfer",
  label: "Chamfer",
  help: "Bevels edges by two lengths, or by a length and an angle.",
  yields: "solid",
  inputs: { edges: { kind: "edges", label: "Edges", missing: "Pick at least one edge to bevel." } },
  options: {
    mode: {
      kind: "choice",
      label: "Mode",
      choices: { lengthAngle: "Length and angle", twoLengths: "Two lengths" },
      default: "lengthAngle",
    },
    propagation: PROPAGATION,
    reversed: { kind: "flag", label: "Measure on the other face", default: false },
  },
  parameters: {
    length1: {
      label: "Length",
      path: "ChamferRibbon.1\\Length1",
      attribute: "Length1",
      type: "Length",
      default: 0.001,
    },
    length2: {
      label: "Second length",
      path: "ChamferRibbon.1\\Length2",
      attribute: "Length2",
      type: "Length",
      default: 0.001,
      when: ({ mode }) => mode === "twoLengths",
    },
    angle: {
      label: "Angle",
      path: "ChamferRibbon.1\\Angle",
      attribute: "Angle",
      type: "Angle",
      default: Math.PI / 4,
      when: ({ mode }) => mode === "lengthAngle",
    },
  },
  faces: { blend: "bevel", corner: "bevelled corner" },
  dimensions: () => ({ length1: { kind: "leader", role: "blend" } }),
});
