import {
  dimensionOf,
  DIMENSIONLESS,
  magnitudeName,
  sameDimension,
  VALUE_TYPES,
  type Dimension,
} from "@/lib/units";
import { OBJECT_TYPES, type ObjectTypes } from "./object-types";
import { closest, didYouMean } from "./suggest";

export interface NumberType {
  readonly kind: "number";
  readonly name: string;
  readonly dimension: Dimension;
}

/**
 * `unknown` is the type of an expression already reported as wrong. It fits everywhere, so one fault is one error.
 * `any` fits everywhere too, and is checked when the program runs.
 */
export type Type =
  | NumberType
  | {
      readonly kind: "string" | "boolean" | "object" | "list" | "null" | "any" | "nothing" | "unknown";
      readonly name: string;
    };

export const REAL: NumberType = { kind: "number", name: "Real", dimension: DIMENSIONLESS };
export const INTEGER: NumberType = { kind: "number", name: "Integer", dimension: DIMENSIONLESS };
export const STRING: Type = { kind: "string", name: "String" };
export const BOOLEAN: Type = { kind: "boolean", name: "Boolean" };
export const FEATURE: Type = { kind: "object", name: "Feature" };
export const LIST: Type = { kind: "list", name: "List" };
export const NULL: Type = { kind: "null", name: "NULL" };
export const ANY: Type = { kind: "any", name: "Any" };
export const NOTHING: Type = { kind: "nothing", name: "Nothing" };
export const UNKNOWN: Type = { kind: "unknown", name: "Unknown" };

const NAMED = new Map(
  [REAL, INTEGER, STRING, BOOLEAN, LIST, ANY, FEATURE].map((type) => [type.name.toLowerCase(), type]),
);
for (const name of VALUE_TYPES) {
  const dimension = dimensionOf(name);
  if (dimension && !NAMED.has(name.toLowerCase()))
    NAMED.set(name.toLowerCase(), { kind: "number", name, dimension });
}

for (const name of OBJECT_TYPES.keys()) {
  if (!NAMED.has(name.toLowerCase())) NAMED.set(name.toLowerCase(), objectType(name));
}

export const TYPE_NAMES: readonly string[] = [...NAMED.values()].map((type) => type.name);

NAMED.set("objecttype", ANY).set("undefinedtype", ANY);

/** The part of a `Scope` that adds object types. */
interface TypeScope {
  readonly objectTypes?: ObjectTypes;
}

export function objectType(name: string): Type {
  return { kind: "object", name };
}

/** Finds a type by its name in any case. */
export function typeNamed(name: string, scope?: TypeScope): Type {
  const lower = name.toLowerCase();
  const type = NAMED.get(lower);
  if (type || !scope?.objectTypes) return type ?? UNKNOWN;
  const own = [...scope.objectTypes.keys()].find((known) => known.toLowerCase() === lower);
  return own === undefined ? UNKNOWN : objectType(own);
}

export const closestType = (name: string, scope: TypeScope): string | undefined =>
  closest(name, [...TYPE_NAMES, ...(scope.objectTypes?.keys() ?? [])]);

export function noSuchType(name: string, scope: TypeScope): string {
  return `There is no type named ${name}.${didYouMean(closestType(name, scope))}`;
}

/** An object type's name and then its ancestors'. One that nobody declared is a kind of Feature. */
export function lineage(name: string, scope?: TypeScope): string[] {
  const names: string[] = [];
  for (let next: string | undefined = name; next !== undefined && !names.includes(next);) {
    names.push(next);
    const table: ObjectTypes | undefined = OBJECT_TYPES.has(next) ? OBJECT_TYPES : scope?.objectTypes;
    next = table?.has(next) ? table.get(next) : FEATURE.name;
  }
  return names;
}

/** Whether every value of a type is also of another. An Integer is a Real, and a Pad is a Feature. */
export function isA(type: Type, wanted: Type, scope?: TypeScope): boolean {
  if (wanted === ANY || type === wanted) return true;
  if (type.kind === "number" && wanted.kind === "number") {
    return wanted !== INTEGER && sameDimension(type.dimension, wanted.dimension);
  }
  return (
    type.kind === "object" && wanted.kind === "object" && lineage(type.name, scope).includes(wanted.name)
  );
}

export function numberType(dimension: Dimension): Type {
  const name = magnitudeName(dimension);
  return NAMED.get(name.toLowerCase()) ?? { kind: "number", name, dimension };
}

/** Whether a type is a number with no unit. */
export function isPlain(type: Type): boolean {
  return type.kind === "number" && sameDimension(type.dimension, DIMENSIONLESS);
}
