import type { Binding, Scope } from "./host";

/** Reserved in any case. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  "let set if then else for while inside and or not true false return".split(" "),
);

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["PI", Math.PI],
  ["E", Math.E],
]);

/** A path that can be told from its surroundings without knowing the part: `PartBody\Pad.1\Length`. */
const PLAIN_PATH = /[\p{L}_][\p{L}\p{N}_]*(?:(?:\\|\.(?=\d)|\.(?=[\p{L}\p{N}_]+\\))[\p{L}\p{N}_]+)*/uy;
const NEXT_WORD = /[ .\\][\p{L}\p{N}_]+/uy;
const PATH_GOES_ON = /\\|\.\d/y;
const MOST_LOOSE_WORDS = 16;

/** Where a sticky pattern's match at `from` ends, or `from` when there is none. */
export function endOfMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/**
 * Reads a name without backticks. Dots and spaces may belong to it or end it, so it is the longest run of words
 * that the scope knows, and failing that the plain path.
 */
export function readPath(text: string, from: number, scope: Scope): { path: string; binding?: Binding } {
  const plainEnd = endOfMatch(PLAIN_PATH, text, from);
  if (plainEnd === from) return { path: "" };
  const plain = text.slice(from, plainEnd);
  const ends = KEYWORDS.has(plain.toLowerCase()) ? [] : [plainEnd];
  for (let end = plainEnd, words = 0; words < MOST_LOOSE_WORDS; words++) {
    const next = endOfMatch(NEXT_WORD, text, end);
    if (next === end) break;
    if (endOfMatch(PATH_GOES_ON, text, next) === next) ends.push(next);
    end = next;
  }
  for (const end of ends.reverse()) {
    const path = text.slice(from, end);
    const binding = scope.lookup(path);
    if (binding) return { path, binding };
  }
  return { path: plain };
}

/** Spells a path so that a program reads it as the part's, whatever else is named. */
export function quotePath(path: string, alwaysQuote = false): string {
  const plain = path !== "" && endOfMatch(PLAIN_PATH, path, 0) === path.length;
  const reserved = KEYWORDS.has(path.toLowerCase()) || CONSTANTS.has(path);
  return plain && !reserved && !alwaysQuote ? path : `\`${path}\``;
}
