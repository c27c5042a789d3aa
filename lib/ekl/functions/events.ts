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

function launch([macro]: [string], { frame }: Call): undefined {
  if (!frame.host.launch)
    throw new EklError("Only code that is written out in a rule or an action can launch a macro.");
  countSteps(frame, LIMITS.steps / LIMITS.messages);
  frame.host.launch(macro);
}

const launching = (name: string, help: string): FunctionDeclaration => ({
  name,
  help,
  effect: "deferrable",
  signatures: [{ inputs: { macro: "String" }, result: "Nothing", run: launch }],
});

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
  launching(
    "LaunchMacroFromDoc",
    "Runs one of the part's macros: at once in an action, and after the edit in a rule.",
  ),
  launching("LaunchMacroFromFile", "The same as LaunchMacroFromDoc. Of a path, only the file name counts."),
];
