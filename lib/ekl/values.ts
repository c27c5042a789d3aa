import { defaultValue, sameDimension, type Scalar } from "@/lib/units";
import { ANY, INTEGER, LIST, NULL, objectType, REAL, type Type } from "./types";

/** A body, feature, relation or other object, as a running program holds it. Two are the same if their ids are. */
export interface PartObject {
  readonly id: string;
  /** What messages show. */
  readonly path: string;
  /** Its own type, such as `Pad`, whatever the type of the variable that holds it. */
  readonly type: string;
}

/** A list is copied whenever it is stored, so none can hold itself. */
export class List {
  constructor(public items: Item[] = []) {}
}

/** `null` is EKL's NULL, and `undefined` what a statement gives. */
export type Value = Scalar | PartObject | List | null | undefined;

/** A value with its type, which is never `Any`. Lists hold these, and an expression of type `Any` gives one. */
export interface Item {
  readonly type: Type;
  readonly value: Value;
}

export const NULL_ITEM: Item = { type: NULL, value: null };

export function isObject(value: Value): value is PartObject {
  return typeof value === "object" && value !== null && !(value instanceof List);
}

export function objectItem(object: PartObject): Item {
  return { type: objectType(object.type), value: object };
}

export function listItem(items: Item[]): Item {
  return { type: LIST, value: new List(items) };
}

/** Pairs what an expression of some type gave with the type that it turned out to have. */
export function itemOf(type: Type, result: Value | Item): Item {
  if (type === ANY) return result as Item;
  const value = result as Value;
  if (value === null) return NULL_ITEM;
  if (type.kind === "object") return objectItem(value as PartObject);
  // A variable that started as `let sum = 0` keeps fractions.
  return { type: type === INTEGER && !Number.isInteger(value) ? REAL : type, value };
}

/** What a variable holds before it is given a value. */
export function initialValue(type: Type): Value | Item {
  if (type === ANY) return NULL_ITEM;
  if (type === LIST) return new List();
  if (type.kind === "number") return 0;
  return type.kind === "object" ? null : (defaultValue(type.name) as Value);
}

/** Whether two types are of one kind and, if they are numbers, of one magnitude. */
export function alike(left: Type, right: Type): boolean {
  if (left.kind === "number" && right.kind === "number")
    return sameDimension(left.dimension, right.dimension);
  return left.kind === right.kind;
}
