import { toPlane, type Frame, type Vec3 } from "@/lib/sketch/space";
import { fromModel } from "@/lib/units";
import type { FeatureDeclaration } from "./declaration";

export const SPACE_KEYS = ["x", "y", "z"] as const;

/** The changes that put a feature at a point of its support. A curved support has no `frame`. */
export function placedAt(
  { option, h, v }: NonNullable<FeatureDeclaration["placement"]>,
  frame: Frame | undefined,
  point: Vec3,
  rounded = (millimetres: number) => millimetres,
): { options: Record<string, string>; values: Record<string, number> } {
  const [keys, at] = frame ? [[h, v], toPlane(frame, point)] : [SPACE_KEYS, point];
  return {
    options: { [option]: frame ? "coordinates" : "space" },
    values: Object.fromEntries(keys.map((key, axis) => [key, fromModel(rounded(at[axis]!) + 0, "Length")])),
  };
}
