import {
  dimensionOf,
  DIMENSIONLESS,
  magnitudeName,
  sameDimension,
  VALUE_TYPES,
  type Dimension,
} from "@/lib/units";

export interface NumberType {
  readonly kind: "number";
  readonly name: string;
  readonly dimension: Dimension;
}

/** `unknown` is the type of an expression already reported as wrong. It fits everywhere, so one fault is one error. */
export type Type =
  | NumberType
  | { readonly kind: "string" | "boolean" | "object" | "nothing" | "unknown"; readonly name: string };

export const REAL: NumberType = { kind: "number", name: "Real", dimension: DIMENSIONLESS };
export const INTEGER: NumberType = { kind: "number", name: "Integer", dimension: DIMENSIONLESS };
export const STRING: Type = { kind: "string", name: "String" };
export const BOOLEAN: Type = { kind: "boolean", name: "Boolean" };
export const FEATURE: Type = { kind: "object", name: "Feature" };
export const NOTHING: Type = { kind: "nothing", name: "Nothing" };
export const UNKNOWN: Type = { kind: "unknown", name: "Unknown" };

const NAMED = new Map(
  [REAL, INTEGER, STRING, BOOLEAN, FEATURE].map((type) => [type.name.toLowerCase(), type]),
);
for (const name of VALUE_TYPES) {
  const dimension = dimensionOf(name);
  if (dimension && !NAMED.has(name.toLowerCase()))
    NAMED.set(name.toLowerCase(), { kind: "number", name, dimension });
}

export const TYPE_NAMES: readonly string[] = [...NAMED.values()].map((type) => type.name);

/** Finds a type by its name in any case. */
export function typeNamed(name: string): Type {
  return NAMED.get(name.toLowerCase()) ?? UNKNOWN;
}

export function numberType(dimension: Dimension): Type {
  const name = magnitudeName(dimension);
  return NAMED.get(name.toLowerCase()) ?? { kind: "number", name, dimension };
}

/** Whether a type is a number with no unit. */
export function isPlain(type: Type): boolean {
  return type.kind === "number" && sameDimension(type.dimension, DIMENSIONLESS);
}
