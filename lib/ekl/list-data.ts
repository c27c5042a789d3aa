import { isList, type ItemData, type ListData, type ParameterValue, type Scalar } from "@/lib/units";
import { EklError } from "./diagnostic";
import { checkListDepth, checkListSize } from "./lists";
import { numberType, typeNamed, UNKNOWN } from "./types";
import { isObject, List, listItem, NULL_ITEM, objectItem, type Item, type Value } from "./values";

export type { ItemData, ListData, ParameterValue };

export function listToData({ items }: List, depth = 1): ListData {
  checkListDepth(depth);
  return items.map(({ type, value }): ItemData => {
    if (value instanceof List) return { type: type.name, value: listToData(value, depth + 1) };
    if (isObject(value)) return { type: value.type, value: { id: value.id, path: value.path } };
    const data = { type: type.name, value: value ?? null };
    const isUnnamed = type.kind === "number" && typeNamed(type.name) === UNKNOWN;
    return isUnnamed ? { ...data, dimension: type.dimension } : data;
  });
}

/** Throws an `EklError` at an item whose value is not of its type, and past the limits on lists. */
export function listFromData(data: ListData, depth = 1): List {
  checkListDepth(depth);
  checkListSize(data.length);
  const items = data.map(({ type: name, value, dimension }): Item => {
    if (value === null) return NULL_ITEM;
    if (isList(value)) return listItem(listFromData(value, depth + 1).items);
    if (typeof value === "object") return objectItem({ id: value.id, path: value.path, type: name });
    const type = dimension ? numberType(dimension) : typeNamed(name);
    if (type.kind !== typeof value)
      throw new EklError(`A list item of type ${name} cannot hold a ${typeof value}.`);
    return { type, value };
  });
  return new List(items);
}

/** The value of a formula or an assignment, as its parameter holds it. */
export function parameterValue(value: Value): ParameterValue {
  return value instanceof List ? listToData(value) : (value as Scalar);
}

/** A value without its types: lists are arrays, magnitudes are in SI and objects are their paths. */
export function plainValue(value: Value): unknown {
  if (value instanceof List) return value.items.map((item) => plainValue(item.value));
  return isObject(value) ? value.path : (value ?? null);
}
