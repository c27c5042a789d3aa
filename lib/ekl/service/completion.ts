import { membersOf } from "@/lib/ekl/check-call";
import { patternAt } from "@/lib/ekl/check-inputs";
import { endOfMatch } from "@/lib/ekl/paths";
import { UNKNOWN } from "@/lib/ekl/types";
import { displayUnit, sameDimension, unitNamed } from "@/lib/units";
import type { Completions, Entry } from "./answers";
import { callAround, expectedType, FREE_FORMS, placeAt } from "./calls";
import { matching, nameEntry, namesIn, namesOf } from "./names";
import type { Place } from "./place";
import type { Source } from "./source";
import { CONSTANT_ENTRIES, functionEntries, KEYWORD_ENTRIES, typeEntries, UNIT_ENTRIES } from "./vocabulary";

/** The list is made again at each key, so nothing is lost by cutting it short. */
const MOST_NAMES = 100;
const LONGEST_PATH = 400;
const REST_OF_WORD = /[\p{L}\p{N}_]*/uy;
const STATEMENT_KEYWORDS = ["set", "for", "while", "inside", "return"];
const FUNCTION_ENTRIES = functionEntries(FREE_FORMS);

/** Offers entries in place of the word that starts at `from`. */
function offer({ source: { text }, offset }: Place, from: number, entries: readonly Entry[]): Completions {
  const to = endOfMatch(REST_OF_WORD, text, offset);
  const found = matching(entries, text.slice(from, offset), Infinity);
  const withoutBrackets = (entry: Entry) =>
    entry.kind === "function" ? { ...entry, insert: entry.label, caretBack: 0 } : entry;
  return { from, to, entries: text[to] === "(" ? found.map(withoutBrackets) : found };
}

function unitsFor(place: Place, number: number): Entry[] {
  const expected = expectedType(place, number);
  const usual = displayUnit(expected?.name ?? "Length", place.source.units).symbol;
  const rank = ({ label }: Entry): number => {
    const dimension = unitNamed(label)?.dimension;
    if (label === usual) return 0;
    return expected?.kind === "number" && dimension && sameDimension(dimension, expected.dimension) ? 1 : 2;
  };
  return UNIT_ENTRIES.toSorted((first, second) => rank(first) - rank(second));
}

/** The part's names that go on from `typed`, a path without its backticks. */
function pathEntries(place: Place, typed: string, isQuoted: boolean): Entry[] {
  const { source } = place;
  const folder = typed.slice(0, typed.lastIndexOf("\\") + 1);
  const segment = typed.slice(folder.length);
  const names = matching(namesIn(source.scope, folder) ?? [], segment, MOST_NAMES);
  if (folder === "" && segment.length > 1 && names.length < MOST_NAMES) {
    const deeper = namesOf(source.scope).all.filter(({ label, path }) => label !== path);
    const found = matching(deeper, segment, MOST_NAMES - names.length);
    names.push(...found.map(({ path }) => ({ label: path, path })));
  }
  return names.map((name) => nameEntry(source, name, isQuoted || place.localNamed(name.path) !== undefined));
}

/** Where the path before the caret starts. Earlier words belong to it if the part has such a path. */
function pathStart({ source: { text, scope }, offset }: Place): number {
  const before = text.slice(Math.max(0, offset - LONGEST_PATH), offset);
  const words = (/[\p{L}\p{N}_\\. ]*$/u.exec(before)?.[0] ?? "").split(" ").slice(-8);
  const runs = words.map((_, index) => words.slice(index).join(" "));
  const known = runs.find((run) => {
    const folder = run.slice(0, run.lastIndexOf("\\") + 1);
    return folder !== "" && namesIn(scope, folder);
  });
  return offset - (known ?? runs.at(-1) ?? "").length;
}

function completeName(place: Place): Completions {
  const { source, offset } = place;
  const from = pathStart(place);
  const typed = source.text.slice(from, offset);
  const paths = pathEntries(place, typed, false);
  const to = endOfMatch(REST_OF_WORD, source.text, offset);
  if (typed.includes("\\")) return { from, to, entries: paths };
  const locals = place.locals.map((local): Entry => {
    const { text: label } = local;
    return { kind: "variable", label, insert: label, detail: place.typeOfLocal(local).name };
  });
  const isOneValue = source.kind === "formula" || source.kind === "check";
  const keywords = KEYWORD_ENTRIES.filter(({ label }) => !isOneValue || !STATEMENT_KEYWORDS.includes(label));
  return offer(place, from, [...locals, ...paths, ...keywords, ...FUNCTION_ENTRIES, ...CONSTANT_ENTRIES]);
}

function completeQuoted(place: Place): Completions | undefined {
  const { source, offset, tokens } = place;
  const line = source.text.lastIndexOf("\n", offset - 1) + 1;
  const open = tokens.find(
    ({ kind, from, to }) =>
      from >= line && from < offset && source.text[from] === "`" && (kind === "fault" || offset < to),
  );
  if (!open) return undefined;
  const entries = pathEntries(place, source.text.slice(open.from + 1, offset), true);
  return { from: open.from, to: Math.max(offset, open.to), entries };
}

/** What may be written at an offset. */
export function complete(source: Source, offset: number): Completions {
  const place = placeAt(source, offset);
  const { tokens, index } = place;
  const nothing = { from: offset, to: offset, entries: [] };
  const last = tokens[index];
  const gap = source.text.slice(last?.to ?? 0, offset);
  if (/\/\/[^\n]*$|\/\*(?![^]*\*\/)/.test(gap)) return nothing;
  const quoted = completeQuoted(place);
  if (quoted) return quoted;
  if (last?.kind === "string" && offset <= last.to) {
    const call = offset < last.to ? callAround(place, index) : undefined;
    const isType = call && patternAt(call.form.signature, call.input) === "TypeName";
    return isType ? offer(place, last.from + 1, typeEntries(source.scope)) : nothing;
  }
  if (last?.kind === "fault" && gap === "" && source.text[last.from] !== "\\") return nothing;

  const isInWord =
    last !== undefined && last.kind !== "number" && /[\p{L}°_]/u.test(source.text[last.from] ?? "");
  const word = isInWord && offset <= last.to ? index : index + 1;
  const from = word === index ? (last?.from ?? offset) : offset;
  const number = tokens[word - 1];
  if (number?.kind === "number" && /^[ \t]*$/.test(source.text.slice(number.to, from))) {
    const units = offer(place, from, unitsFor(place, word - 1));
    if (number.to === from) return units;
    const others = completeName(place).entries;
    return offer(
      place,
      from,
      from === offset ? [...units.entries, ...others] : [...others, ...units.entries],
    );
  }
  if (place.is(word - 1, ".")) {
    const receiver = place.receiverOf(word - 1);
    const members = (["attribute", "method"] as const).flatMap((kind) =>
      membersOf(place.checker, receiver, kind),
    );
    if (receiver !== UNKNOWN) return offer(place, from, functionEntries(members));
  }
  const isType = place.is(word - 1, "(") && tokens[word - 2]?.kind === "name" && place.declares(word - 2);
  const isCast = place.is(word - 1, ":") && !tokens.slice(0, word).some((_, at) => place.is(at, "?"));
  if (isType || isCast) return offer(place, from, typeEntries(source.scope));
  return place.declares(word) && !place.is(word - 1, "for") ? nothing : completeName(place);
}
