import { declareFeature } from "./declaration";
import { FILLET_FACES, FILLET_INPUTS, PROPAGATION, RADIUS } from "./edge-fillet";

/** An edge's radius holds at both its ends, unless a vertex there has one of its own. */
export const variableFillet = declareFeature({
  type: "variableFillet",
  name: "VariableFillet",
  label: "Variable radius fillet",
  help: "Rounds edges with a radius that changes from vertex to vertex.",
  yields: "solid",
  inputs: {
    edges: FILLET_INPUTS.edges,
    vertices: {
      kind: "vertices",
      label: "Vertices",
      optional: true,
      missing: "Pick vertices to give radii of their own.",
    },
    keep: FILLET_INPUTS.keep,
  },
  options: {
    variation: {
      kind: "choice",
      label: "Variation",
      choices: { cubic: "Cubic", linear: "Linear" },
      default: "cubic",
    },
    propagation: PROPAGATION,
  },
  parameters: { radius: { ...RADIUS, label: "Radius of a new pick", when: () => false } },
  perPick: { parameter: "radius", inputs: { edges: "Edge", vertices: "Vertex" }, section: "Radii" },
  faces: FILLET_FACES,
});
