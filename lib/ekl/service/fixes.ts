import type { Diagnostic } from "@/lib/ekl/diagnostic";
import { displayUnit, magnitudeName, unitNamed, valueTypeNamed, type ValueType } from "@/lib/units";
import type { Edit } from "./answers";
import { expectedType, placeAt } from "./calls";
import type { Source } from "./source";

export type Fix =
  | { readonly kind: "replace" | "unit"; readonly edit: Edit }
  | { readonly kind: "parameter"; readonly name: string; readonly type: ValueType };

const RESPELLINGS = [/Did you mean (.+)\?$/, /To compare, write (==)\./, /A power is written (\*\*)\./];

/** The ways to mend a fault, the likeliest first. They are read from its message, which is all that an update keeps. */
export function fixesFor(source: Source, { message, ...span }: Diagnostic): Fix[] {
  // A fault's span takes in the brackets or quotes round what is wrong.
  const [, opening = "", written = ""] =
    /^([(\s"“]*)(.*?)[)\s"”]*$/s.exec(source.text.slice(span.from, span.to)) ?? [];
  const from = span.from + opening.length;
  const to = from + written.length;
  const fixes: Fix[] = [];

  const insert = RESPELLINGS.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  if (insert) fixes.push({ kind: "replace", edit: { from, to, insert } });

  const si = unitNamed(/has no unit, so it is read in (\S+)\. /.exec(message)?.[1] ?? "");
  if (si && /^-?\s*[\d.]+(e[+-]?\d+)?$/i.test(written)) {
    const magnitude = magnitudeName(si.dimension);
    const symbols = new Set([
      displayUnit(magnitude, source.units).symbol,
      displayUnit(magnitude, "si").symbol,
    ]);
    symbols.delete("");
    for (const symbol of symbols) fixes.push({ kind: "unit", edit: { from, to, insert: written + symbol } });
  }

  const name = written.replaceAll("`", "");
  if (message.startsWith(`Nothing is named ${name}.`) && !name.includes("\\")) {
    const place = placeAt(source, from + 1);
    const type = valueTypeNamed(expectedType(place, place.index)?.name ?? "");
    for (const each of type ? [type] : ["Length", "Real"])
      fixes.push({ kind: "parameter", name, type: each });
  }
  return fixes;
}
