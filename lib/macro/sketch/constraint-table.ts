import type { ConstantOf } from "@/lib/macro/constants";
import type { OperandKind } from "@/lib/sketch/solving/constraint-form";
import { formFor } from "@/lib/sketch/constraint-types";
import { H_AXIS, V_AXIS } from "@/lib/sketch/model";

export type CatiaType = ConstantOf<"CatConstraintType">;

export interface ConstraintRow {
  readonly catia: CatiaType;
  /** A key of `CONSTRAINT_TYPES`, whose forms say which elements it takes. */
  readonly type: string;
  /** The call also names one of the sketch's axes, which the constraint does not store. */
  readonly axis?: typeof H_AXIS | typeof V_AXIS;
  /** The `DistanceDirection` that gives this type. */
  readonly direction?: 1 | 2;
  /** The method of Keyway's own that makes it, as CATIA has no call for it. `catia` is the nearest type. */
  readonly method?: "AddDiameter" | "AddEquality";
}

/** A call takes the first row that suits its elements. Read backwards, the first row of a type is the way to write it. */
export const CONSTRAINT_TABLE: readonly ConstraintRow[] = [
  { catia: "catCstTypeReference", type: "fix" },
  { catia: "catCstTypeOn", type: "coincident" },
  { catia: "catCstTypeOn", type: "on" },
  { catia: "catCstTypeConcentricity", type: "concentric" },
  { catia: "catCstTypeTangency", type: "tangent" },
  { catia: "catCstTypeHorizontality", type: "horizontal" },
  { catia: "catCstTypeVerticality", type: "vertical" },
  { catia: "catCstTypeParallelism", type: "parallel" },
  { catia: "catCstTypePerpendicularity", type: "perpendicular" },
  { catia: "catCstTypeSymmetry", type: "symmetric" },
  { catia: "catCstTypeMidPoint", type: "midpoint" },
  { catia: "catCstTypeEquidistance", type: "equidistant" },
  { catia: "catCstTypeLength", type: "length" },
  { catia: "catCstTypeDistance", type: "distance" },
  { catia: "catCstTypeDistance", type: "horizontal-distance", direction: 1 },
  { catia: "catCstTypeDistance", type: "vertical-distance", direction: 2 },
  { catia: "catCstTypeRadius", type: "radius" },
  { catia: "catCstTypeMajorRadius", type: "major-radius" },
  { catia: "catCstTypeMinorRadius", type: "minor-radius" },
  { catia: "catCstTypeAngle", type: "angle" },
  { catia: "catCstTypeRadius", type: "diameter", method: "AddDiameter" },
  { catia: "catCstTypeEquidistance", type: "equal", method: "AddEquality" },
  // Other ways that macros have of saying the same.
  { catia: "catCstTypeHorizontality", type: "horizontal", axis: H_AXIS },
  { catia: "catCstTypeVerticality", type: "vertical", axis: V_AXIS },
  { catia: "catCstTypeHorizontality", type: "parallel" },
  { catia: "catCstTypeVerticality", type: "parallel" },
  { catia: "catCstTypeConcentricity", type: "coincident" },
  { catia: "catCstTypeTangency", type: "coincident" },
  { catia: "catCstTypeAxisParallelism", type: "parallel" },
  { catia: "catCstTypeAxisPerpendicularity", type: "perpendicular" },
  { catia: "catCstTypePlanarAngle", type: "angle" },
  { catia: "catCstTypeCylinderRadius", type: "distance" },
  { catia: "catCstTypeDistance", type: "horizontal-distance", axis: H_AXIS },
  { catia: "catCstTypeDistance", type: "vertical-distance", axis: V_AXIS },
  { catia: "catCstTypeLength", type: "horizontal-distance", direction: 1 },
  { catia: "catCstTypeLength", type: "vertical-distance", direction: 2 },
];

export interface Operand {
  readonly id: string;
  readonly kind: OperandKind;
}

/** The constraint that the first suitable one of some rows makes of some elements. */
export function constraintFrom(
  rows: readonly ConstraintRow[],
  operands: readonly Operand[],
): { type: string; on: string[] } | undefined {
  for (const { type, axis } of rows) {
    const held = operands.filter(({ id }) => id !== axis);
    if (axis && held.length === operands.length) continue;
    if (formFor(type, held)) return { type, on: held.map(({ id }) => id) };
  }
  return undefined;
}

/**
 * CATIA's sectors, by number. The first runs counter-clockwise from the first line's direction to the second's.
 * `opposed` reverses one of the lines, and is CATIA's `Orientation`; `clockwise` is its `Side`.
 */
export const ANGLE_SECTORS = [
  { opposed: false, clockwise: false },
  { opposed: true, clockwise: false },
  { opposed: true, clockwise: true },
  { opposed: false, clockwise: true },
] as const;
