import { scale3, toWorld } from "@/lib/sketch/space";
import { declareFeature } from "./declaration";
import { rimOf } from "./dimensions";

/** Is drilled against its support's normal, at a place given in the support's axes. */
export const hole = declareFeature({
  type: "hole",
  name: "Hole",
  label: "Hole",
  help: "Drills a round hole into a flat face.",
  yields: "solid",
  inputs: { support: { kind: "plane", label: "Face", missing: "Pick the flat face to drill into." } },
  options: {
    limit: {
      kind: "choice",
      label: "Limit",
      choices: { dimension: "Blind", upToLast: "Through all" },
      default: "dimension",
    },
    reversed: { kind: "flag", label: "Reverse direction", default: false },
  },
  parameters: {
    diameter: { label: "Diameter", path: "Diameter", attribute: "Diameter", type: "Length", default: 0.01 },
    depth: {
      label: "Depth",
      path: "HoleLimit.1\\Depth",
      attribute: "Depth",
      type: "Length",
      default: 0.01,
      when: (options) => options.limit === "dimension",
    },
    h: { label: "Position H", path: "Position\\H", attribute: "H", type: "Length", default: 0 },
    v: { label: "Position V", path: "Position\\V", attribute: "V", type: "Length", default: 0 },
  },
  faces: { wall: "wall", bottom: "bottom", top: "top" },
  placement: { input: "support", h: "h", v: "v" },
  dimensions: ({ support, reversed, diameter, h, v }) => ({
    diameter: { kind: "diameter", centre: toWorld(support, [h, v]), axis: support.normal },
    depth: {
      kind: "length",
      from: rimOf(support, [h, v], diameter / 2),
      direction: scale3(support.normal, reversed ? 1 : -1),
    },
    h: { kind: "length", from: [toWorld(support, [0, v])], direction: support.h, signed: true },
    v: { kind: "length", from: [toWorld(support, [h, 0])], direction: support.v, signed: true },
  }),
});
