import type { Value } from "@/lib/ekl";
import { formatValue, valueTypeNamed } from "@/lib/units";
import { runScript } from "@/lib/update/script";
import type { Answer } from "./answer";
import { openPart } from "./open-part";

const plain = (value: Value): unknown => (typeof value === "object" ? value.path : (value ?? null));

function shown(value: Value, type: string): string[] {
  if (value === undefined) return [];
  if (typeof value === "object") return [value.path];
  return [valueTypeNamed(type) ? formatValue(value, type, "mm") : `${value} (${type}, in SI)`];
}

export async function evaluate(text: string, options: { in?: string }): Promise<Answer> {
  const { value, type, messages, errors, warnings } = runScript(await openPart(options.in, {}), text, "eval");
  const json = { value: plain(value), type, messages, errors, warnings };
  return { json, lines: [...messages, ...shown(value, type)] };
}
