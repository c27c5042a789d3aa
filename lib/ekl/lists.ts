import { EklError } from "./diagnostic";
import { countSteps, STEPS_PER, type Frame } from "./frame";
import { LIMITS } from "./limits";
import { nearlyEqual } from "./numbers";
import { INTEGER } from "./types";
import { alike, isObject, List, listItem, type Item, type Value } from "./values";

export function checkListSize(size: number): void {
  if (size > LIMITS.listSize)
    throw new EklError(`This list is longer than the limit of ${LIMITS.listSize} items.`);
}

export function checkListDepth(depth: number): void {
  if (depth > LIMITS.listDepth) {
    throw new EklError(`These lists are nested deeper than the limit of ${LIMITS.listDepth} levels.`);
  }
}

/** A new list of copies of the items. Those of inner lists count toward its size. */
export function copyOf(frame: Frame, items: readonly Item[]): List {
  let size = 0;
  const copy = (level: readonly Item[], depth: number): Item[] => {
    checkListDepth(depth);
    checkListSize((size += level.length));
    countSteps(frame, 1 + level.length * STEPS_PER.item);
    return level.map((item) => {
      const { value } = item;
      if (typeof value === "string") countSteps(frame, value.length * STEPS_PER.characterMade);
      return value instanceof List ? listItem(copy(value.items, depth + 1)) : item;
    });
  };
  return new List(copy(items, 1));
}

/** An item that may be stored: no later change to a list that it came from reaches it. */
export function ownItem(frame: Frame, item: Item): Item {
  if (typeof item.value === "string") countSteps(frame, item.value.length * STEPS_PER.characterMade);
  return item.value instanceof List ? (copyOf(frame, [item]).items[0] ?? item) : item;
}

/** Turns a position counted from 1 into an offset. `spare` allows that many positions past the end. */
export function offsetIn({ items }: List, index: number, spare = 0): number {
  if (index >= 1 && index <= items.length + spare) return index - 1;
  const size = `${items.length} ${items.length === 1 ? "item" : "items"}`;
  throw new EklError(`A list of ${size} has no item ${index}.${index < 1 ? " Items count from 1." : ""}`);
}

export function itemAt(list: List, index: number): Item {
  return list.items[offsetIn(list, index)] as Item;
}

export function sameValue(frame: Frame, left: Value, right: Value, depth = 1): boolean {
  if (typeof left === "number" && typeof right === "number") return nearlyEqual(left, right);
  if (typeof left === "string") countSteps(frame, left.length * STEPS_PER.characterRead);
  if (isObject(left) && isObject(right)) return left.id === right.id;
  if (!(left instanceof List && right instanceof List)) return left === right;
  checkListDepth(depth);
  return (
    left.items.length === right.items.length &&
    left.items.every((item, index) => sameItem(frame, item, right.items[index] as Item, depth + 1))
  );
}

/** Items of different types are different, so a mixed list can be searched. */
export function sameItem(frame: Frame, left: Item, right: Item, depth = 1): boolean {
  countSteps(frame, STEPS_PER.item);
  if (left.type === INTEGER && right.type === INTEGER) return left.value === right.value;
  return alike(left.type, right.type) && sameValue(frame, left.value, right.value, depth);
}

/** A text that equal items share, so that sets of items take linear time. Reals count to ten digits. */
export function keyOf(frame: Frame, { type, value }: Item, depth = 1): string {
  countSteps(frame, 1 + (typeof value === "string" ? value.length * STEPS_PER.characterMade : 0));
  if (value instanceof List) {
    checkListDepth(depth);
    return `[${value.items.map((item) => keyOf(frame, item, depth + 1)).join()}]`;
  }
  if (type.kind !== "number") return JSON.stringify(isObject(value) ? { id: value.id } : value);
  const number = value as number;
  return `${Number.isInteger(number) ? number : Number(number.toPrecision(10))}(${type.dimension.join(" ")})`;
}

/** The items that are also among the others, or those that are not. */
export function itemsAmong(
  frame: Frame,
  items: readonly Item[],
  others: readonly Item[],
  wanted: boolean,
): List {
  const keys = new Set(others.map((item) => keyOf(frame, item)));
  return copyOf(
    frame,
    items.filter((item) => keys.has(keyOf(frame, item)) === wanted),
  );
}
