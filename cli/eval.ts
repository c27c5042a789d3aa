import { EklError, plainValue, show, typeNamed, type Value } from "@/lib/ekl";
import { formatValue, valueTypeNamed } from "@/lib/units";
import { runScript } from "@/lib/update/script";
import type { Answer } from "./answer";
import { openPart } from "./open-part";

/** A list that is past the limit on text is written as JSON. */
function showObject(value: Value): string {
  try {
    return show({ type: typeNamed("List"), value }, "mm");
  } catch (error) {
    if (!(error instanceof EklError)) throw error;
    return JSON.stringify(plainValue(value));
  }
}

function shown(value: Value, type: string): string[] {
  if (value === undefined) return [];
  if (typeof value === "object") return [showObject(value)];
  return [valueTypeNamed(type) ? formatValue(value, type, "mm") : `${value} (${type}, in SI)`];
}

export async function evaluate(text: string, options: { in?: string }): Promise<Answer> {
  const { value, type, messages, errors, warnings } = runScript(await openPart(options.in, {}), text, "eval");
  const json = { value: plainValue(value), type, messages, errors, warnings };
  return { json, lines: [...messages, ...shown(value, type)] };
}
