import { unitNamed } from "@/lib/units";
import type { Span } from "./diagnostic";
import type { Binding, Scope } from "./host";
import { endOfMatch, KEYWORDS, readPath } from "./paths";
import type { Literal } from "./syntax";

export interface Token extends Span {
  /** A `symbol` is punctuation or a keyword. A `fault` is text that is no token, and its `text` says why. */
  readonly kind: "number" | "unit" | "string" | "name" | "quoted" | "symbol" | "fault" | "end";
  /** A keyword in lower case, a string without its quotes and escapes, a path without its backticks. */
  readonly text: string;
  readonly binding: Binding | undefined;
  /** For a string. */
  readonly offsetOf?: Literal["offsetOf"];
}

const BLANK = /\s+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const WORD = /[\p{L}_][\p{L}\p{N}_]*/uy;
const UNIT = /[\p{L}°][\p{L}\p{N}_]*/uy;
const SPACES = /[ \t]*/y;
/** Statements need no separator, so in `a = 1 m = 2` the `m` is a name. */
const ONLY_AFTER_A_NAME = /[ \t]*(?:=(?![=>])|->|\[)|[\\.(]/y;
const STRING = /"(?:[^"\\]|\\[^])*"|[“”](?:[^“”"\\]|\\[^])*[“”"]/y;
const QUOTED_PATH = /`[^`\r\n]*`/y;
const SYMBOL = /\*\*|<>|<=|>=|==|=>|->|!=|&&|\|\||[-+*/<>=(){}[\],;?:.]/y;
const SYNONYMS = new Map([
  ["!=", "<>"],
  ["&&", "and"],
  ["||", "or"],
  ["->", "."],
]);

function token(kind: Token["kind"], text: string, from: number, to: number, binding?: Binding): Token {
  return { kind, text, from, to, binding };
}

const ESCAPE = /\\(["\\])/g;

function stringToken(text: string, from: number, to: number): Token {
  const written = text.slice(from + 1, to - 1);
  let offsets: number[] | undefined;
  const offsetOf = (index: number): number => {
    offsets ??= Array.from(written.matchAll(/\\["\\]|[^]/g), (match) => match.index);
    return from + 1 + (offsets[index] ?? written.length);
  };
  return { ...token("string", written.replace(ESCAPE, "$1"), from, to), offsetOf };
}

function unitAfter(text: string, numberEnd: number): Token | undefined {
  const from = endOfMatch(SPACES, text, numberEnd);
  const to = endOfMatch(UNIT, text, from);
  if (to === from) return undefined;
  const symbol = text.slice(from, to);
  const isUnit = from === numberEnd || (unitNamed(symbol) && endOfMatch(ONLY_AFTER_A_NAME, text, to) === to);
  return isUnit ? token("unit", symbol, from, to) : undefined;
}

function tokenAt(text: string, from: number, scope: Scope, previous: Token | undefined): Token {
  const first = text.charAt(from);
  let to = endOfMatch(NUMBER, text, from);
  if (to > from) return token("number", text.slice(from, to), from, to);

  if (previous?.kind === "symbol" && previous.text === ".") {
    to = endOfMatch(WORD, text, from);
    if (to > from) return token("name", text.slice(from, to), from, to);
  }
  const { path, binding } = readPath(text, from, scope);
  if (path) {
    to = from + path.length;
    const keyword = path.toLowerCase();
    return KEYWORDS.has(keyword)
      ? token("symbol", keyword, from, to)
      : token("name", path, from, to, binding);
  }
  if (first === "`") {
    to = endOfMatch(QUOTED_PATH, text, from);
    if (to === from) return token("fault", "This name has no closing backtick.", from, from + 1);
    const quoted = text.slice(from + 1, to - 1);
    return token("quoted", quoted, from, to, scope.lookup(quoted));
  }
  if ('"“”'.includes(first)) {
    to = endOfMatch(STRING, text, from);
    if (to === from) return token("fault", "This text has no closing quote.", from, text.length);
    return stringToken(text, from, to);
  }
  if (text.startsWith("/*", from))
    return token("fault", "This comment has no closing */.", from, text.length);

  to = endOfMatch(SYMBOL, text, from);
  const symbol = text.slice(from, to);
  if (symbol) return token("symbol", SYNONYMS.get(symbol) ?? symbol, from, to);
  const character = String.fromCodePoint(text.codePointAt(from) ?? 0);
  const hint = character === "^" ? " A power is written **." : "";
  return token("fault", `“${character}” has no meaning here.${hint}`, from, from + character.length);
}

/** Splits the whole text, faults and all, so that names are found even where the grammar gives up. */
export function tokenize(text: string, scope: Scope): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; offset < text.length;) {
    const afterBlank = endOfMatch(BLANK, text, offset);
    if (afterBlank > offset) {
      offset = afterBlank;
      continue;
    }
    const next = tokenAt(text, offset, scope, tokens.at(-1));
    const unit = next.kind === "number" ? unitAfter(text, next.to) : undefined;
    tokens.push(next);
    if (unit) tokens.push(unit);
    offset = (unit ?? next).to;
  }
  return tokens;
}

/** Splits code that is written in quotes. The tokens have their places in the program round it. */
export function tokenizeLiteral({ value, offsetOf }: Literal, scope: Scope): Token[] {
  return tokenize(value, scope).map((inner) => ({
    ...inner,
    from: offsetOf(inner.from),
    to: offsetOf(inner.to),
    offsetOf: (index) => offsetOf(inner.offsetOf?.(index) ?? inner.from),
  }));
}

/** Whether what follows this text stands between quotes. */
export function endsInString(text: string): boolean {
  const last = tokenize(text, { lookup: () => undefined, paths: () => [] }).at(-1);
  return last?.kind === "fault" && '"“”'.includes(text.charAt(last.from));
}
