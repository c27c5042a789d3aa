import { EklError } from "@/lib/ekl/diagnostic";
import { checkStringLength, countSteps, STEPS_PER } from "@/lib/ekl/frame";
import { LIMITS } from "@/lib/ekl/limits";
import { copyOf } from "@/lib/ekl/lists";
import { STRING } from "@/lib/ekl/types";
import type { List } from "@/lib/ekl/values";
import type { Call, FunctionDeclaration, Signature } from "./declaration";

function ofText(name: string, help: string, ...signatures: Signature[]): FunctionDeclaration {
  const onText = signatures.map((signature) => ({
    ...signature,
    inputs: { text: "String", ...signature.inputs },
  }));
  return { name, help, signatures: onText };
}

const method = (declaration: FunctionDeclaration): FunctionDeclaration => ({ ...declaration, method: true });

function extract([text, start, length]: [string, number, number]): string {
  if (start < 0 || length < 0 || start + length > text.length) {
    throw new EklError(`A text of ${text.length} characters has no ${length} from position ${start}.`);
  }
  return text.slice(start, start + length);
}

/** At worst, a search reads the sought text again at each position. */
function countSearch(text: string, sought: string, { frame }: Call): void {
  countSteps(frame, text.length * sought.length * STEPS_PER.characterRead);
}

function search(
  [text, sought, start = 0, forward = true]: [string, string, number?, boolean?],
  call: Call,
): number {
  countSearch(text, sought, call);
  return forward ? text.indexOf(sought, start) : text.lastIndexOf(sought, start);
}

function replaceFirst([text, sought, replacement]: [string, string, string], call: Call): string {
  countSearch(text, sought, call);
  return sought === "" ? text : text.replace(sought, () => replacement);
}

function replaceAll([text, sought, replacement]: [string, string, string], call: Call): string {
  if (sought === "") return text;
  countSearch(text, sought, call);
  const pieces = text.split(sought);
  countSteps(call.frame, pieces.length * STEPS_PER.item);
  checkStringLength(text.length + (pieces.length - 1) * (replacement.length - sought.length));
  return pieces.join(replacement);
}

function split([text, separator]: [string, string], call: Call): List {
  countSearch(text, separator, call);
  const pieces = text === "" ? [] : text.split(separator, LIMITS.listSize + 1);
  return copyOf(
    call.frame,
    pieces.map((value) => ({ type: STRING, value })),
  );
}

function toReal([text]: [string]): number {
  if (/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text.trim())) return Number(text);
  throw new EklError(`“${text.slice(0, 40)}” is not a number.`);
}

const REPLACING = { sought: "String", replacement: "String" };
const TO_REAL = ofText("ToReal", "The number that a text spells.", {
  inputs: {},
  result: "Real",
  run: toReal,
});

export const STRINGS: readonly FunctionDeclaration[] = [
  ofText("ToUpper", "The text in capitals.", {
    inputs: {},
    result: "String",
    run: ([text]: [string]) => text.toUpperCase(),
  }),
  ofText("ToLower", "The text in small letters.", {
    inputs: {},
    result: "String",
    run: ([text]: [string]) => text.toLowerCase(),
  }),
  ofText("ReplaceSubText", "The text with the first occurrence of another replaced.", {
    inputs: REPLACING,
    result: "String",
    run: replaceFirst,
  }),
  ofText("ReplaceAll", "The text with every occurrence of another replaced.", {
    inputs: REPLACING,
    result: "String",
    run: replaceAll,
  }),
  ofText("SplitString", "The list of the pieces between separators.", {
    inputs: { separator: "String" },
    result: "List",
    run: split,
  }),
  TO_REAL,
  method(TO_REAL),
  method(
    ofText("Length", "The number of characters in a text.", {
      inputs: {},
      result: "Integer",
      run: ([text]: [string]) => text.length,
    }),
  ),
  method(
    ofText(
      "Search",
      "Where a text first holds another, counted from 0, or -1. It may look forward or back from a start.",
      { inputs: { sought: "String" }, result: "Integer", run: search },
      { inputs: { sought: "String", start: "Integer" }, result: "Integer", run: search },
      { inputs: { sought: "String", start: "Integer", forward: "Boolean" }, result: "Integer", run: search },
    ),
  ),
  method(
    ofText("Extract", "Some characters of a text, from a position counted from 0.", {
      inputs: { start: "Integer", length: "Integer" },
      result: "String",
      run: extract,
    }),
  ),
];
