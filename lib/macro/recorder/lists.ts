import { sameJson } from "@/lib/part/fields";
import { storedValue, type Parameter } from "@/lib/part/parameters";
import { displayUnit, isList, isMagnitude, parseItem, type ItemData, type ListData } from "@/lib/units";
import { literal, numeral, quote } from "./literals";
import { objectOf } from "./objects";
import { wantedValue } from "./parameters";
import type { Script } from "./script";

/** An item as a value of the language, which has no units. */
function variantOf(script: Script, list: Parameter, { type, value, dimension }: ItemData): string {
  if (value === null) return "Null";
  if (isList(value)) return `Array(${value.map((item) => variantOf(script, list, item)).join(", ")})`;
  if (typeof value === "object") return objectOf(script, value.id);
  if (typeof value !== "number") return literal(value, type);
  if (dimension || isMagnitude(type))
    script.refuse(list.id, "It holds a value with a unit that has no name, or inside another list.");
  const digits = numeral(value);
  return type === "Real" && /^-?\d+$/.test(digits) ? `${digits}.0` : digits;
}

/** Such as `12 mm`, if that is read back as the same item. */
function withUnit({ type, value }: ItemData): string | undefined {
  if (typeof value !== "number" || !isMagnitude(type)) return undefined;
  const { factor, symbol } = displayUnit(type, "mm");
  const text = `${numeral(value / factor).toLowerCase()} ${symbol}`;
  const read = parseItem(text);
  return read.type === type && Math.abs(Number(read.value) - value) <= 1e-12 * Math.abs(value)
    ? text
    : undefined;
}

export function writeList(script: Script, list: Parameter): void {
  const { listing } = script;
  const wanted = wantedValue(script, list) as ListData;
  const old = (storedValue(script.now, list) ?? []) as ListData;
  const member = (name: string): string => `${objectOf(script, list.id)}.ValueList.${name}`;
  let kept = 0;
  while (kept < old.length && sameJson(old[kept], wanted[kept])) kept += 1;
  for (let rank = old.length; rank > kept; rank -= 1) listing.call(member("Remove"), String(rank));
  for (const item of wanted.slice(kept)) {
    const text = withUnit(item);
    if (text) listing.call(member("AddFromString"), quote(text));
    else listing.call(member("Add"), variantOf(script, list, item));
  }
  script.reach(list.id, "value");
}
