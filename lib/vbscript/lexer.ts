import { parseDate } from "./calendar";
import { VbError, type Position } from "./errors";
import { integer, long, TypedNumber, type Variant } from "./values";

export interface Token extends Position {
  kind: "name" | "literal" | "symbol" | "newline" | "end";
  text: string;
  /** What the grammar matches: a symbol, or a name in lower case. Empty for literals and `[names]`. */
  word: string;
  value?: Variant;
  /** The type that a character such as the `$` of `name$` declares. */
  suffix?: string;
  spaced: boolean;
}

const SUFFIXES: Record<string, string> = {
  $: "string",
  "%": "integer",
  "&": "long",
  "!": "single",
  "#": "double",
  "@": "currency",
};
const SPACE = /[^\S\n]+/y;
const CONTINUATION = /_[^\S\n]*('.*)?(\n|$)/y;
/** The `_` of `And_` at the end of a line is a continuation. */
const NAME = /(?:[Aa][Nn][Dd]|[Oo][Rr]|[Tt]hen)(?=_[^\S\n]*\n)|(?!\d)[\wµÀ-\u1fff\u3040-\ud7ff]+/y;
const NAME_SUFFIX = /\$|[%#@]|[!&](?=[),\n]|$|[ \t]+(?:=|as\b))/iy;
const NUMBER = /(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?([#!@%]|&(?=[ \t]*(?:[-+*/),:\n]|$)))?/iy;
const BASED = /&(?:h([\da-f]{1,8})|o([0-7]{1,11}))\b(&(?![ \t]*["\w]))?/iy;
const DATE = /#([^#\n]{1,60})#/y;
const BRACKETED = /\[([^\]\n]{0,255})\]/y;
const SYMBOL = /:=|<>|><|<=|>=|=<|=>|[-+*/\\^&=<>(),.:;#!]/y;
const SPELLINGS: Record<string, string> = { "><": "<>", "=<": "<=", "=>": ">=" };

export function syntaxError(cause: string, { line, column }: Position): VbError {
  return Object.assign(new VbError(1002, `Syntax error: ${cause}`), { position: { line, column } });
}

function numberOf([, digits = "", exponent = "", suffix]: RegExpExecArray): Variant {
  const value = Number(digits + exponent.replace(/d/i, "e"));
  if (suffix === "!") return new TypedNumber("Single", Math.fround(value));
  if (suffix === "@") return new TypedNumber("Currency", value);
  if (suffix === "#" || exponent || digits.includes(".") || value > 2147483647) return value;
  return suffix === "&" || value > 32767 ? long(value) : integer(value);
}

/** `source` has only `\n` for line ends. */
export function tokenize(source: string, firstLine = 1): Token[] {
  const tokens: Token[] = [];
  let [offset, start, lineStart, line, spaced] = [0, 0, 0, firstLine, false];
  const here = (): Position => ({ line, column: start - lineStart + 1 });
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const found = pattern.exec(source);
    if (found) offset = pattern.lastIndex;
    return found;
  };
  const push = (kind: Token["kind"], word: string, value?: Variant): Token => {
    const text = source.slice(start, offset);
    const token = { kind, text, word, value, suffix: undefined, spaced, line, column: start - lineStart + 1 };
    tokens.push(token);
    spaced = false;
    return token;
  };
  const endOfLine = (): number => {
    const end = source.indexOf("\n", offset);
    return end < 0 ? source.length : end;
  };
  const readString = (): void => {
    do {
      offset++;
      while (source[offset] !== '"') {
        if (offset >= source.length || source[offset] === "\n") {
          throw syntaxError("the string has no closing quote", here());
        }
        offset++;
      }
    } while (source[++offset] === '"');
    push("literal", "", source.slice(start + 1, offset - 1).replaceAll('""', '"'));
  };
  const readName = (text: string): void => {
    const word = text.toLowerCase();
    if (word === "rem" && tokens.at(-1)?.word !== ".") offset = endOfLine();
    else push("name", word).suffix = SUFFIXES[match(NAME_SUFFIX)?.[0] ?? ""];
  };

  while (offset < source.length) {
    start = offset;
    const character = source[offset]!;
    let found: RegExpExecArray | null;
    if (character === "\n") {
      push("newline", "\n");
      line++;
      lineStart = ++offset;
    } else if (character === " ") {
      offset++;
      spaced = true;
    } else if ("(),".includes(character)) {
      offset++;
      push("symbol", character);
    } else if (character >= "A" && character !== "_" && (found = match(NAME))) readName(found[0]);
    else if (match(SPACE)) spaced = true;
    else if ("'‘’".includes(character)) offset = endOfLine();
    else if (character === '"') readString();
    else if (match(CONTINUATION)) [line, lineStart, spaced] = [line + 1, offset, true];
    else if ((found = match(NAME))) readName(found[0]);
    else if ((found = match(NUMBER))) {
      const value = numberOf(found);
      if (value === Infinity) throw syntaxError("the number is too large", here());
      push("literal", "", value);
    } else if ((found = match(BASED))) {
      const bits = found[1] ? parseInt(found[1], 16) : parseInt(found[2]!, 8);
      push("literal", "", bits > 0xffff || found[3] ? long(bits | 0) : integer((bits << 16) >> 16));
    } else if ((found = match(BRACKETED))) push("name", "").text = found[1]!;
    else {
      const date = parseDate(match(DATE)?.[1] ?? "");
      if (date !== undefined) {
        push("literal", "", new TypedNumber("Date", date));
        continue;
      }
      offset = start;
      const symbol = match(SYMBOL)?.[0];
      if (!symbol) throw syntaxError(`unexpected character ${JSON.stringify(character)}`, here());
      push("symbol", SPELLINGS[symbol] ?? symbol);
    }
  }
  start = offset;
  push("end", "\n");
  return tokens;
}
