import type { FeatureDeclaration, OptionValues } from "./declaration";

const section = "Thin wall";
const isThin = (options: OptionValues): boolean => options.thin === true;

export const THIN_OPTIONS = {
  thin: { kind: "flag", label: "Thin wall", default: false },
  neutralFibre: { kind: "flag", label: "Centred on the profile", default: false, when: isThin, section },
} as const satisfies FeatureDeclaration["options"];

/** The first thickness lies inside the profile, and the second outside. */
export const THIN_PARAMETERS = {
  thickness1: {
    label: "Thickness 1",
    path: "ThickThin1",
    attribute: "ThickThin1",
    type: "Length",
    default: 0.001,
    when: isThin,
    section,
  },
  thickness2: {
    label: "Thickness 2",
    path: "ThickThin2",
    attribute: "ThickThin2",
    type: "Length",
    default: 0,
    when: (options: OptionValues): boolean => isThin(options) && !options.neutralFibre,
    section,
  },
} as const satisfies FeatureDeclaration["parameters"];

export const THIN_FACES = { inner: "inner face", tail: "first tip", head: "second tip" } as const;
