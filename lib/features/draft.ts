import { declareFeature, type OptionValues } from "./declaration";

const isStandard = (options: OptionValues): boolean => options.mode === "standard";

const section = "Pulling direction";

const coordinate = (axis: string) =>
  ({
    label: axis,
    path: `Direction\\${axis}`,
    attribute: `Direction${axis}`,
    type: "Real",
    default: 0,
    section,
  }) as const;

/** With no element and no coordinates, the pull is square to the neutral element, or else to the parting plane. */
export const draft = declareFeature({
  type: "draft",
  name: "Draft",
  label: "Draft",
  help: "Slants faces so that the part can leave its mould.",
  yields: "solid",
  inputs: {
    neutral: {
      kind: "surface",
      label: "Neutral element",
      missing: "Pick the plane or face at which the part keeps its size.",
      when: isStandard,
    },
    faces: {
      kind: "faces",
      label: "Faces to draft",
      missing: "Pick the faces to slant.",
      when: (options) => !isStandard(options) || !options.byNeutral,
    },
    direction: {
      kind: "direction",
      label: "Along",
      optional: true,
      missing: "Square to the neutral element, unless picked or typed.",
      section,
    },
    parting: {
      kind: "plane",
      label: "Parting plane",
      optional: true,
      missing: "Pick a plane to draft both ways from.",
      section: "Parting",
    },
  },
  options: {
    mode: {
      kind: "choice",
      label: "Type",
      choices: {
        standard: "From a neutral element",
        reflectKeepFace: "Reflect line, keep faces",
        reflectKeepEdge: "Reflect line, keep edges",
      },
      default: "standard",
    },
    byNeutral: {
      kind: "flag",
      label: "Draft all faces round the neutral face",
      default: false,
      when: isStandard,
    },
    smooth: { kind: "flag", label: "Extend the neutral face smoothly", default: false, when: isStandard },
    reversed: { kind: "flag", label: "Reverse direction", default: false, section },
  },
  parameters: {
    angle: { label: "Angle", path: "Angle", attribute: "Angle", type: "Angle", default: (5 * Math.PI) / 180 },
    x: coordinate("X"),
    y: coordinate("Y"),
    z: coordinate("Z"),
  },
  faces: { drafted: "drafted face", opposite: "face drafted the other way", parting: "parting face" },
  dimensions: () => ({ angle: { kind: "leader", role: "drafted" } }),
});
