import { EklError } from "@/lib/ekl/diagnostic";
import { checkStringLength, type Value } from "@/lib/ekl/frame";
import { LIMITS } from "@/lib/ekl/limits";
import { isPlain, type Type } from "@/lib/ekl/types";
import { dimensionOf, formatNumber, formatValue, withoutNoise, type UnitSystem } from "@/lib/units";
import type { Call, FunctionDeclaration } from "./declaration";

function show(value: Value, type: Type | undefined, system: UnitSystem): string {
  if (typeof value === "object") return value.path;
  if (typeof value !== "number" || !type) return String(value ?? "");
  if (isPlain(type)) return String(withoutNoise(value));
  if (!dimensionOf(type.name)) return `${formatNumber(value)}${type.name}`;
  return formatValue(value, type.name, system).replace(" ", "");
}

function message([format, ...values]: [string, ...Value[]], { frame, types }: Call): undefined {
  if (frame.messages.length >= LIMITS.messages) {
    throw new EklError(`Stopped at the limit of ${LIMITS.messages} messages.`);
  }
  const shown = values.map((value, index) => show(value, types[index + 1], frame.host.units ?? "mm"));
  checkStringLength(shown.reduce((length, text) => length + text.length, format.length));
  let used = 0;
  const filled = format.replace(/[#|]/g, (mark) => (mark === "|" ? "\n" : (shown[used++] ?? mark)));
  frame.messages.push(filled + shown.slice(used).join(" "));
}

function extract([text, start, length]: [string, number, number]): string {
  if (start < 0 || length < 0 || start + length > text.length) {
    throw new EklError(`A text of ${text.length} characters has no ${length} from position ${start}.`);
  }
  return text.slice(start, start + length);
}

export const TEXT: readonly FunctionDeclaration[] = [
  {
    name: "Message",
    help: "Shows a message. Each # is filled with the next value, and | starts a new line.",
    signatures: [{ inputs: { format: "String" }, rest: "Any", result: "Nothing", run: message }],
  },
  {
    name: "ToString",
    help: "A value as text. A magnitude is in metric units, whatever the part is shown in.",
    signatures: [
      {
        inputs: { value: "Any" },
        result: "String",
        run: ([value]: [Value], call) => show(value, call.types[0], "mm"),
      },
    ],
  },
  {
    name: "ToUpper",
    help: "The text in capitals.",
    signatures: [
      { inputs: { text: "String" }, result: "String", run: ([text]: [string]) => text.toUpperCase() },
    ],
  },
  {
    name: "ToLower",
    help: "The text in small letters.",
    signatures: [
      { inputs: { text: "String" }, result: "String", run: ([text]: [string]) => text.toLowerCase() },
    ],
  },
  {
    name: "Length",
    help: "The number of characters in a text.",
    method: true,
    signatures: [{ inputs: { text: "String" }, result: "Integer", run: ([text]: [string]) => text.length }],
  },
  {
    name: "Search",
    help: "Where a text first holds another, counted from 0, or -1.",
    method: true,
    signatures: [
      {
        inputs: { text: "String", sought: "String" },
        result: "Integer",
        run: ([text, sought]: [string, string]) => text.indexOf(sought),
      },
    ],
  },
  {
    name: "Extract",
    help: "Some characters of a text, from a position counted from 0.",
    method: true,
    signatures: [
      { inputs: { text: "String", start: "Integer", length: "Integer" }, result: "String", run: extract },
    ],
  },
];
