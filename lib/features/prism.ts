import { scale3 } from "@/lib/sketch/space";
import type { FeatureDeclaration, OptionValues, PlacedSketch } from "./declaration";
import { type DimensionPlaces, outlineOf } from "./dimensions";

export const PROFILE_INPUT = {
  profile: { kind: "sketch", label: "Profile", missing: "Pick a sketch for the profile." },
} as const satisfies FeatureDeclaration["inputs"];

export const SWEPT_FACES = { start: "start face", end: "end face", side: "side face" } as const;

export const PRISM_FLAGS = {
  symmetric: { kind: "flag", label: "Mirrored extent", default: false },
  reversed: { kind: "flag", label: "Reverse direction", default: false },
} as const satisfies FeatureDeclaration["options"];

export const isOneSided = (options: OptionValues): boolean => !options.symmetric;

/** The first length runs along the sketch's normal, or `backward`, and the second the other way. */
export function prismDimensions(
  profile: PlacedSketch,
  backward: boolean,
): DimensionPlaces<"length" | "secondLength"> {
  const from = outlineOf(profile);
  const direction = scale3(profile.frame.normal, backward ? -1 : 1);
  return {
    length: { kind: "length", from, direction },
    secondLength: { kind: "length", from, direction: scale3(direction, -1), signed: true },
  };
}
