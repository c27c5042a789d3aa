import { magnitudeName, valueTypeNamed } from "./magnitudes";
import { parseValue } from "./parse";
import { unitNamed } from "./unit";
import type { ItemData } from "./value";

/** Reads an item of a list, whose type is what it looks like: `3`, `2.5`, `12 mm`, `true`, `"3"` or other text. */
export function parseItem(typed: string): ItemData {
  const text = typed.trim();
  if (/^".*"$/s.test(text)) return { type: "String", value: text.slice(1, -1) };
  const unit = unitNamed(text.replace(/^[-−+\d\s.,/]*(?:e[+-]?\d+)?\s*/, ""));
  const magnitude = unit && valueTypeNamed(magnitudeName(unit.dimension));
  for (const type of magnitude ? [magnitude] : ["Boolean", /[.,e]/.test(text) ? "Real" : "Integer", "Real"]) {
    const parsed = parseValue(text, type, "si");
    if (parsed.ok) return { type, value: parsed.value };
  }
  return { type: "String", value: text };
}

/** Reads items that are parted by semicolons. */
export const parseList = (text: string): ItemData[] =>
  (text.match(/(?:^|(?<=;))\s*"[^"]*"\s*(?=;|$)|[^;]+/g) ?? [])
    .filter((item) => item.trim() !== "")
    .map(parseItem);
