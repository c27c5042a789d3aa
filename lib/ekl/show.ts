import { dimensionOf, formatNumber, formatValue, withoutNoise, type UnitSystem } from "@/lib/units";
import { checkStringLength } from "./frame";
import { checkListDepth } from "./lists";
import { isPlain } from "./types";
import { isObject, List, type Item } from "./values";

function showList({ items }: List, system: UnitSystem, depth: number): string {
  checkListDepth(depth);
  let length = 0;
  const shown = items.map((item) => {
    const text = typeof item.value === "string" ? JSON.stringify(item.value) : show(item, system, depth + 1);
    checkStringLength((length += text.length + 2));
    return text;
  });
  return `List(${shown.join(", ")})`;
}

/** A value as messages write it. A list is written as it would be typed. Throws past the limit on text. */
export function show({ type, value }: Item, system: UnitSystem, depth = 1): string {
  if (value === null) return "NULL";
  if (value instanceof List) return showList(value, system, depth);
  if (isObject(value)) return value.path;
  if (typeof value !== "number") return String(value ?? "");
  if (isPlain(type)) return String(withoutNoise(value));
  if (!dimensionOf(type.name)) return `${formatNumber(value)}${type.name}`;
  return formatValue(value, type.name, system).replace(" ", "");
}
