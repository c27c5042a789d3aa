import { EklError } from "@/lib/ekl/diagnostic";
import { countSteps, type Frame } from "@/lib/ekl/frame";
import type { Effects } from "@/lib/ekl/host";
import { LIMITS } from "@/lib/ekl/limits";
import { callRoutine } from "@/lib/ekl/routines";
import type { Item, PartObject } from "@/lib/ekl/values";
import type { Call, FunctionDeclaration } from "./declaration";
import { formatMessage } from "./text";

export function effectsOf({ host }: Frame, name: string): Effects {
  if (!host.effects) throw new EklError(`${name} has side effects, so only an action can use it.`);
  return host.effects;
}

function question([format, ...values]: [string, ...Item[]], { frame }: Call): boolean {
  // Questions are listed like messages where there is nobody to ask, so there may be no more of them.
  countSteps(frame, LIMITS.steps / LIMITS.messages);
  return effectsOf(frame, "Question").ask(formatMessage(frame, format, values));
}

function runAction([action, ...inputs]: [PartObject, ...Item[]], { frame }: Call): undefined {
  effectsOf(frame, "Run");
  callRoutine(frame, action, inputs);
}

export const EVENTS: readonly FunctionDeclaration[] = [
  {
    name: "Question",
    help: "In an action, asks the person who runs it, and gives true for Yes. The text is filled in as by Message.",
    effect: true,
    signatures: [{ inputs: { format: "String" }, rest: "Any", result: "Boolean", run: question }],
  },
  {
    name: "Run",
    help: "In an action, runs another action with these arguments.",
    method: true,
    effect: true,
    signatures: [{ inputs: { action: "Action" }, rest: "Any", result: "Nothing", run: runAction }],
  },
];
