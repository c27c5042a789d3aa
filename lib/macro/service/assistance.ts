import type { Completions, Explanation, SignatureHelp } from "@/lib/ekl/service";
import { classOfExpression, classOfName, nameBefore, openBracketBefore } from "./inference";
import { bareCode, isInTextOrComment, outlineAt, type Mention, type Outline } from "./outline";
import { BUILT_IN_MEMBERS, GLOBAL_WORDS, memberWords, TYPE_WORDS, word, type Word } from "./vocabulary";

const MOST_ENTRIES = 200;

const statementStart = (code: string, offset: number): number =>
  Math.max(...["\n", ":"].map((mark) => code.slice(0, offset).lastIndexOf(mark))) + 1;

function ownWord(outline: Outline, { name, kind, code, type }: Mention, at: number): Word {
  const known = kind === "variable" ? classOfName(outline, name, at) : undefined;
  if (!known) return word(kind, name, { code, detail: type });
  return word(kind, name, { code: `${name} As ${known.name}`, detail: known.name, help: known.help });
}

/** What may be written where a name starts, of all that passes a test. */
function wordsAt(text: string, from: number, fits: (name: string) => boolean): Word[] {
  const code = bareCode(text);
  const start = statementStart(code, from);
  const before = code.slice(start, from);
  const outline = outlineAt(text, from);
  const fitting = (words: readonly Word[]): Word[] => words.filter(({ label }) => fits(label.toLowerCase()));
  if (before.endsWith(".")) {
    const owner = before.slice(0, -1);
    const type = classOfExpression(outline, owner, start + before.search(/\S/));
    return fitting(
      type
        ? memberWords(type)
        : (BUILT_IN_MEMBERS.get(nameBefore(owner, owner.length).name.toLowerCase()) ?? []),
    );
  }
  const own = [...outline.names]
    .filter(([key]) => fits(key))
    .slice(0, MOST_ENTRIES)
    .map(([, [first]]) => ownWord(outline, first!, from));
  if (/\b(as|new)\s+$/i.test(before))
    return [...own.filter(({ kind }) => kind === "type"), ...fitting(TYPE_WORDS)];
  return [...own, ...fitting(GLOBAL_WORDS).filter(({ label }) => !outline.names.has(label.toLowerCase()))];
}

function wordAt(text: string, from: number, to: number): Word | undefined {
  const wanted = text.slice(from, to).toLowerCase();
  return wordsAt(text, from, (name) => name === wanted).find(({ kind }) => kind !== "keyword");
}

export function complete(text: string, offset: number): Completions {
  const { name, from } = nameBefore(text, offset);
  const typed = name.toLowerCase();
  const line = text.slice(statementStart(text, from), from);
  const isNewName = /\b(dim|sub|function|const|class)\s+$/i.test(line) && !/\b(end|exit)\s/i.test(line);
  const isNumber = /^\d/.test(typed) || /(^|[^\p{L}\p{N}_])\d+\.$/u.test(line);
  if (isNewName || isNumber || isInTextOrComment(text, offset)) return { from, to: offset, entries: [] };
  // Inside a name, a few letters are needed to mean anything: `pad` finds `AddNewPad`.
  const found = wordsAt(text, from, (each) =>
    typed.length < 3 ? each.startsWith(typed) : each.includes(typed),
  );
  const rank = ({ label }: Word): number =>
    label.toLowerCase() === typed ? 0 : label.toLowerCase().startsWith(typed) ? 1 : 2;
  return { from, to: offset, entries: found.sort((a, b) => rank(a) - rank(b)).slice(0, MOST_ENTRIES) };
}

export function explain(text: string, offset: number): Explanation | undefined {
  if (isInTextOrComment(text, offset)) return undefined;
  const to = offset + (/^[\p{L}\p{N}_]*/u.exec(text.slice(offset))?.[0].length ?? 0);
  const { from } = nameBefore(text, to);
  const found = from < to ? wordAt(text, from, to) : undefined;
  return found && { from, to, code: [found.code], help: found.help };
}

/** The inputs of the call whose bracket is open. */
export function signature(text: string, offset: number): SignatureHelp | undefined {
  const code = bareCode(text);
  const bracket = openBracketBefore(code, offset);
  if (bracket === undefined) return undefined;
  const called = wordAt(text, nameBefore(code, bracket).from, bracket);
  if (called?.kind !== "function") return undefined;
  const { code: label, help = "" } = called;
  const inputs = Array.from(label.matchAll(/(?<=\(|, ?)[^ ,()][^,()]*/g), ({ 0: input, index }) => ({
    from: index,
    to: index + input.length,
  }));
  let depth = 0;
  let input = 0;
  for (const character of code.slice(bracket + 1, offset)) {
    if (character === "(" || character === ")") depth += character === "(" ? 1 : -1;
    if (character === "," && depth === 0) input += 1;
  }
  return { forms: [{ label, help, inputs }], form: 0, input };
}
