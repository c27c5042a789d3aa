import { declareFeature } from "./declaration";

export const FILLET_INPUTS = {
  edges: { kind: "edges", label: "Edges", missing: "Pick at least one edge to round." },
  keep: {
    kind: "edges",
    label: "Edges to keep",
    optional: true,
    missing: "Pick edges that the fillet must not change.",
    section: "Limits",
  },
} as const;

export const PROPAGATION = {
  kind: "choice",
  label: "Propagation",
  choices: { tangency: "Tangency", minimal: "Minimal" },
  default: "tangency",
} as const;

export const RADIUS = {
  label: "Radius",
  path: "Radius",
  attribute: "Radius",
  type: "Length",
  default: 0.002,
} as const;

export const FILLET_FACES = { blend: "rounded face", corner: "rounded corner" } as const;

export const edgeFillet = declareFeature({
  type: "edgeFillet",
  name: "EdgeFillet",
  label: "Edge fillet",
  help: "Rounds edges with a constant radius.",
  yields: "solid",
  inputs: FILLET_INPUTS,
  options: { propagation: PROPAGATION },
  parameters: { radius: { ...RADIUS, path: "CstEdgeRibbon.1\\Radius" } },
  faces: FILLET_FACES,
  dimensions: () => ({ radius: { kind: "leader", role: "blend", symbol: "R" } }),
});
