import { parseNumber, toArray, toInteger, toText } from "./coercion";
import { standardError } from "./errors";
import { passingNull, type FunctionTable } from "./function-table";
import { checkArrayLength, checkStringLength } from "./limits";
import { compareText } from "./operators";
import type { CallContext } from "./scope";
import { integer, long, VbArray, type Variant } from "./values";

/** Windows-1252 from 128 to 159, where it differs from Unicode. */
const WESTERN = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function atLeast(least: number, value: Variant): number {
  const number = toInteger(value);
  if (number < least) throw standardError(5, `${number} is less than ${least}`);
  return number;
}

/** The text of an argument that is read from end to end. */
function scanned(value: Variant, { machine }: CallContext): string {
  const text = toText(value);
  machine.spend(text.length >> 4);
  return text;
}

function ignoresCase(compare: Variant, { scope }: CallContext): boolean {
  return compare === undefined ? scope.module.options.get("compare") === "text" : toInteger(compare) !== 0;
}

/** Lower case of the same length, so that positions hold. */
function folded(value: Variant, compare: Variant, context: CallContext): string {
  return ignoresCase(compare, context)
    ? scanned(value, context).replaceAll("İ", "i").toLowerCase()
    : toText(value);
}

function split(
  text: string,
  delimiter: Variant,
  most: number,
  compare: Variant,
  context: CallContext,
): string[] {
  const [within, sought] = [folded(text, compare, context), folded(delimiter, compare, context)];
  const pieces = [];
  let start = 0;
  while (sought && pieces.length + 1 !== most) {
    const found = within.indexOf(sought, start);
    if (found < 0) break;
    checkArrayLength(pieces.push(text.slice(start, found)));
    start = found + sought.length;
  }
  context.machine.spend(pieces.length);
  pieces.push(text.slice(start));
  return pieces;
}

function join(pieces: string[], delimiter: string, { machine }: CallContext): string {
  const length = pieces.reduce((sum, piece) => sum + piece.length + delimiter.length, -delimiter.length);
  checkStringLength(length);
  machine.spend(pieces.length + (Math.max(0, length) >> 4));
  return pieces.join(delimiter);
}

function repeat(character: string, count: Variant, { machine }: CallContext): string {
  const length = atLeast(0, count);
  checkStringLength(length);
  machine.spend(length >> 4);
  return character.repeat(length);
}

function trim(text: string, left: boolean, right: boolean): string {
  let [start, end] = [0, text.length];
  while (left && text[start] === " ") start++;
  while (right && end > start && text[end - 1] === " ") end--;
  return text.slice(start, end);
}

function characterOf(value: Variant, western: boolean): string {
  const code = atLeast(-32768, value);
  if (code > 65535) throw standardError(5, `${code} is no character`);
  return (western && WESTERN[code - 128]) || String.fromCharCode(code);
}

function codeOf(value: Variant, western: boolean): Variant {
  const character = toText(value)[0];
  if (!character) throw standardError(5, "the string is empty");
  const index = western ? WESTERN.indexOf(character) : -1;
  return long(index < 0 ? character.charCodeAt(0) : index + 128);
}

export const STRING_FUNCTIONS: FunctionTable = {
  ...passingNull({
    "Len(String)": ([text]) => long(toText(text).length),
    "LenB(String)": ([text]) => long(2 * toText(text).length),
    "Left(String, Length)": ([text, length]) => toText(text).slice(0, atLeast(0, length)),
    "Right(String, Length)": ([text, length]) =>
      toText(text).slice(Math.max(0, toText(text).length - atLeast(0, length))),
    "Mid(String, Start, [Length])": ([text, start, length]) => {
      const from = atLeast(1, start) - 1;
      return toText(text).slice(from, length === undefined ? undefined : from + atLeast(0, length));
    },
    "LCase(String)": ([text], context) => scanned(text, context).toLowerCase(),
    "UCase(String)": ([text], context) =>
      scanned(text, context).replace(/[^ßµ]+/g, (run) => run.toUpperCase()),
    "Trim(String)": ([text], context) => trim(scanned(text, context), true, true),
    "LTrim(String)": ([text], context) => trim(scanned(text, context), true, false),
    "RTrim(String)": ([text], context) => trim(scanned(text, context), false, true),
    "StrComp(String1, String2, [Compare])": ([left, right, compare], context) =>
      right === null
        ? null
        : integer(
            compareText(scanned(left, context), scanned(right, context), ignoresCase(compare, context)),
          ),
    "StrConv(String, Conversion)": ([value, conversion], context) => {
      const [text, kind] = [scanned(value, context).toLowerCase(), toInteger(conversion)];
      if (kind < 1 || kind > 3) throw standardError(5, `StrConv does not support the conversion ${kind}`);
      return kind === 2 ? text : text.replace(kind === 1 ? /.+/g : /(?:^|\s)\S/g, (run) => run.toUpperCase());
    },
    "InStrRev(StringCheck, StringMatch, [Start], [Compare])": (
      [text, match, start = -1, compare],
      context,
    ) => {
      if (match === null) return null;
      const [within, sought] = [folded(text, compare, context), folded(match, compare, context)];
      const end = toInteger(start) === -1 ? within.length : atLeast(1, start);
      if (end > within.length || end < sought.length) return long(0);
      const found = sought ? within.lastIndexOf(sought, end - sought.length) + 1 : end;
      context.machine.spend(Math.ceil(((end - found) * sought.length) / 64));
      return long(found);
    },
  }),
  "InStr([Start], String1, String2, [Compare])": (args, context) => {
    const [start = 1, text, match, compare] = args.length === 2 ? [1, ...args] : args;
    if (text === null || match === null) return null;
    const [within, from] = [folded(text, compare, context), atLeast(1, start) - 1];
    if (from >= within.length) return long(0);
    const found = within.indexOf(folded(match, compare, context), from) + 1;
    context.machine.spend(((found || within.length) - from) >> 6);
    return long(found);
  },
  "Replace(Expression, Find, Replace, [Start], [Count], [Compare])": (args, context) => {
    const [text, find, replacement, start = 1, count = -1, compare] = args;
    const tail = scanned(text, context).slice(atLeast(1, start) - 1);
    return join(split(tail, find, atLeast(-1, count) + 1, compare, context), toText(replacement), context);
  },
  "Split(Expression, [Delimiter], [Limit], [Compare])": (
    [value, delimiter = " ", limit = -1, compare],
    context,
  ) => {
    const [text, most] = [scanned(value, context), atLeast(-1, limit)];
    return new VbArray(text && most !== 0 ? split(text, delimiter, most, compare, context) : []);
  },
  "Join(SourceArray, [Delimiter])": ([array, delimiter = " "], context) =>
    join(toArray(array).items.map(toText), toText(delimiter), context),
  "Filter(SourceArray, Match, [Include], [Compare])": ([array, match, include = true, compare], context) => {
    const [{ items }, sought] = [toArray(array), folded(match, compare, context)];
    const wanted = toInteger(include) !== 0;
    context.machine.spend(items.length);
    return new VbArray(
      items.filter((item) => folded(scanned(item, context), compare, context).includes(sought) === wanted),
    );
  },
  "StrReverse(Expression)": ([text], context) => join([...toText(text)].reverse(), "", context),
  "Space(Number)": ([count], context) => repeat(" ", count, context),
  "String(Number, Character)": ([count, character], context) =>
    repeat(
      typeof character === "string" ? character.slice(0, 1) : characterOf(character, true),
      count,
      context,
    ),
  "Chr(CharCode)": ([code]) => characterOf(code, true),
  "ChrW(CharCode)": ([code]) => characterOf(code, false),
  "Asc(String)": ([text]) => codeOf(text, true),
  "AscW(String)": ([text]) => codeOf(text, false),
  "Val(String)": ([value]) => {
    const text = toText(value).slice(0, 400).replace(/\s/g, "");
    return (
      parseNumber(/^(&h[\da-f]+|&o[0-7]+|[+-]?(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?)/i.exec(text)?.[0] ?? "") ?? 0
    );
  },
};
