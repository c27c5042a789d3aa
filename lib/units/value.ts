import type { Dimension } from "./dimension";

/** A parameter's type: `Real`, `Integer`, `String`, `Boolean`, `List`, or a magnitude's name such as `Length`. */
export type ValueType = string;

/** A parameter's value. Magnitudes are in SI: metres, radians, kilograms. */
export type Scalar = number | string | boolean;

/** The family of units in which values are shown, and in which a bare number is read. */
export type UnitSystem = "mm" | "in";

/** An item as plain JSON. Magnitudes are in SI, and NULL is `{ type: "NULL", value: null }`. */
export interface ItemData {
  readonly type: string;
  readonly value: Scalar | ListData | { readonly id: string; readonly path: string } | null;
  /** The powers of the base units, for a magnitude that has no name. */
  readonly dimension?: Dimension;
}

/** A list as plain JSON: how parameters hold one, and how it crosses workers. */
export type ListData = readonly ItemData[];

/** What a parameter holds. */
export type ParameterValue = Scalar | ListData;

export const isList = (value: ItemData["value"] | undefined): value is ListData => Array.isArray(value);
