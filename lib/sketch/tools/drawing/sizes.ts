/** The sizes that can be typed while drawing, with their types. */
export const SIZE_TYPES = {
  length: "Length",
  angle: "Angle",
  width: "Length",
  height: "Length",
  radius: "Length",
  diameter: "Length",
  major: "Length",
  minor: "Length",
  sides: "Integer",
} as const;

export type SizeName = keyof typeof SIZE_TYPES;

export interface TypedSize {
  /** In millimetres or radians. */
  readonly value: number;
  /** The formula that gave the value, and is to drive the dimension. */
  readonly formula?: string;
}

export type TypedSizes = Readonly<Partial<Record<SizeName, TypedSize>>>;

const MOST_SIDES = 64;

/** Why a size cannot be drawn, if it cannot. */
export function faultOf(name: SizeName, { value, formula }: TypedSize): string | undefined {
  if (!Number.isFinite(value)) return "A size must be a finite number.";
  if (name === "sides") {
    if (formula) return "The number of sides cannot follow a formula.";
    return value >= 3 && value <= MOST_SIDES ? undefined : `A polygon has 3 to ${MOST_SIDES} sides.`;
  }
  if (name !== "angle") return value >= 1e-3 ? undefined : "A size must be at least 0.001 mm.";
  return value >= 0 && value < 2 * Math.PI
    ? undefined
    : "Type an angle from 0° up to 360°. The pointer picks its side.";
}
