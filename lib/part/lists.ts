import { LIMITS } from "@/lib/ekl";
import {
  DIMENSIONLESS,
  fitsType,
  isList,
  type ListData,
  type ParameterValue,
  type Scalar,
  type ValueType,
} from "@/lib/units";

function isItem(item: unknown, depth: number): boolean {
  if (typeof item !== "object" || item === null) return false;
  const { type, value, dimension } = item as Record<string, unknown>;
  if (typeof type !== "string") return false;
  if (value === null) return true;
  if (Array.isArray(value)) return isListData(value, depth + 1);
  if (typeof value === "object") {
    const { id, path } = value as Record<string, unknown>;
    return typeof id === "string" && typeof path === "string";
  }
  if (dimension === undefined) return fitsType(value, type);
  const isDimension = Array.isArray(dimension) && dimension.length === DIMENSIONLESS.length;
  return isDimension && [value, ...(dimension as unknown[])].every(Number.isFinite);
}

const isListData = (value: unknown, depth = 1): value is ListData =>
  Array.isArray(value) &&
  depth <= LIMITS.listDepth &&
  value.length <= LIMITS.listSize &&
  value.every((item) => isItem(item, depth));

/** Whether a parameter of a type can hold something. */
export const canHold = (type: ValueType, value: unknown): value is ParameterValue =>
  type === "List" ? isListData(value) : fitsType(value, type);

export type PlainValue = Scalar | null | readonly PlainValue[];

/** A value without the types of its items: a list is an array, in SI, and an object is its path. */
export function withoutTypes(value: ListData[number]["value"]): PlainValue {
  if (isList(value)) return value.map((item) => withoutTypes(item.value));
  return typeof value === "object" && value !== null ? value.path : value;
}
