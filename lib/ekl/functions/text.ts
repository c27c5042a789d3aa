import { EklError } from "@/lib/ekl/diagnostic";
import { checkStringLength, countSteps, STEPS_PER, type Frame } from "@/lib/ekl/frame";
import { LIMITS } from "@/lib/ekl/limits";
import { show } from "@/lib/ekl/show";
import type { Item } from "@/lib/ekl/values";
import type { Call, FunctionDeclaration } from "./declaration";

/** Fills each # with the next value and breaks lines at |. Values that are left over follow the text. */
export function formatMessage(frame: Frame, format: string, values: readonly Item[]): string {
  let length = format.length;
  const shown = values.map((value) => {
    const text = show(value, frame.host.units ?? "mm");
    checkStringLength((length += text.length));
    return text;
  });
  countSteps(frame, length * STEPS_PER.item);
  let used = 0;
  const filled = format.replace(/[#|]/g, (mark) => (mark === "|" ? "\n" : (shown[used++] ?? mark)));
  return filled + shown.slice(used).join(" ");
}

function message([format, ...values]: [string, ...Item[]], { frame }: Call): undefined {
  if (frame.messages.length >= LIMITS.messages) {
    throw new EklError(`Stopped at the limit of ${LIMITS.messages} messages.`);
  }
  frame.messages.push(formatMessage(frame, format, values));
}

function notify(inputs: [string, ...Item[]], call: Call): undefined {
  message(inputs, call);
  call.frame.notified.push(call.frame.messages.length - 1);
}

function toText([item]: [Item], { frame }: Call): string {
  const text = show(item, "mm");
  countSteps(frame, text.length * STEPS_PER.item);
  return text;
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
    name: "Notify",
    help: "Like Message, for news that needs no answer.",
    signatures: [{ inputs: { format: "String" }, rest: "Any", result: "Nothing", run: notify }],
  },
  {
    name: "ToString",
    help: "A value as text. A magnitude is in metric units, whatever the part is shown in.",
    signatures: [
      {
        inputs: { value: "Any" },
        result: "String",
        run: toText,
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
