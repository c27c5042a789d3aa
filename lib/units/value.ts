/** A parameter's type: `Real`, `Integer`, `String`, `Boolean`, or a magnitude's name such as `Length`. */
export type ValueType = string;

/** A parameter's value. Magnitudes are in SI: metres, radians, kilograms. */
export type Scalar = number | string | boolean;

/** The family of units in which values are shown, and in which a bare number is read. */
export type UnitSystem = "mm" | "in";
