import { declareFeature } from "./declaration";

export const edgeFillet = declareFeature({
  type: "edgeFillet",
  name: "EdgeFillet",
  label: "Edge fillet",
  help: "Rounds edges with a constant radius.",
  yields: "solid",
  inputs: { edges: { kind: "edges", label: "Edges", missing: "Pick at least one edge to round." } },
  options: {},
  parameters: {
    radius: {
      label: "Radius",
      path: "CstEdgeRibbon.1\\Radius",
      attribute: "Radius",
      type: "Length",
      default: 0.002,
    },
  },
  faces: { blend: "rounded face", corner: "rounded corner" },
  dimensions: () => ({ radius: { kind: "leader", role: "blend", symbol: "R" } }),
});
