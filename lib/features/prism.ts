import type { FeatureDeclaration, OptionValues } from "./declaration";

export const PROFILE_INPUT = {
  profile: { kind: "sketch", label: "Profile", missing: "Pick a sketch for the profile." },
} as const satisfies FeatureDeclaration["inputs"];

export const SWEPT_FACES = { start: "start face", end: "end face", side: "side face" } as const;

export const PRISM_FLAGS = {
  symmetric: { kind: "flag", label: "Mirrored extent", default: false },
  reversed: { kind: "flag", label: "Reverse direction", default: false },
} as const satisfies FeatureDeclaration["options"];

export const isOneSided = (options: OptionValues): boolean => !options.symmetric;
