import { EklError } from "@/lib/ekl/diagnostic";
import { checkStringLength, countSteps, STEPS_PER, type Frame } from "@/lib/ekl/frame";
import { LIMITS } from "@/lib/ekl/limits";
import { show } from "@/lib/ekl/show";
import type { Item } from "@/lib/ekl/values";
import type { Call, FunctionDeclaration } from "./declaration";

/** Fills each # with the next value and breaks lines at |. Values that are left over follow the text. */
export function formatMessage(
  frame: Frame,
  format: string,
  values: readonly Item[],
  units = frame.host.units ?? "mm",
): string {
  let length = format.length;
  const shown = values.map((value) => {
    const text = show(value, units);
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
  const line = formatMessage(frame, format, values);
  frame.messages.push(line);
  frame.host.effects?.say(line);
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
    name: "BuildMessage",
    help: "The text that Message would show, in metric units.",
    signatures: [
      {
        inputs: { format: "String" },
        rest: "Any",
        result: "String",
        run: ([format, ...values]: [string, ...Item[]], { frame }) =>
          formatMessage(frame, format, values, "mm"),
      },
    ],
  },
];
