import type { Diagnostic } from "@/lib/ekl/diagnostic";
import { displayUnit, valueTypeNamed, type ValueType } from "@/lib/units";
import type { Edit } from "./answers";
import { expectedType, placeAt } from "./calls";
import type { Source } from "./source";

export type Fix =
  | { readonly kind: "replace" | "unit"; readonly edit: Edit }
  | { readonly kind: "parameter"; readonly name: string; readonly type: ValueType };

/** The ways to mend a fault, the likeliest first. */
export function fixesFor(source: Source, { advice = {}, ...span }: Diagnostic): Fix[] {
  // A fault's span takes in the brackets or quotes round what is wrong.
  const [, opening = "", written = ""] =
    /^([(\s"“]*)(.*?)[)\s"”]*$/s.exec(source.text.slice(span.from, span.to)) ?? [];
  const from = span.from + opening.length;
  const to = from + written.length;
  const fixes: Fix[] = [];

  const { spelling: insert, magnitude, missing: name } = advice;
  if (insert) fixes.push({ kind: "replace", edit: { from, to, insert } });

  if (magnitude && /^-?\s*[\d.]+(e[+-]?\d+)?$/i.test(written)) {
    const symbols = new Set([
      displayUnit(magnitude, source.units).symbol,
      displayUnit(magnitude, "si").symbol,
    ]);
    symbols.delete("");
    for (const symbol of symbols) fixes.push({ kind: "unit", edit: { from, to, insert: written + symbol } });
  }

  if (name && !name.includes("\\")) {
    const place = placeAt(source, from + 1);
    const type = valueTypeNamed(expectedType(place, place.index)?.name ?? "");
    for (const each of type ? [type] : ["Length", "Real"])
      fixes.push({ kind: "parameter", name, type: each });
  }
  return fixes;
}
