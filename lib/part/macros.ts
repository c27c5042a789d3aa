import { fileNameOf } from "./attachments";
import { MACROS } from "./fields";
import type { ItemOf } from "./items";
import { withoutEnding } from "./macro-endings";
import { childrenOf, type PartReader } from "./reader";

export type MacroItem = ItemOf<"macro">;

/** In characters. Each change to a macro sends its whole text. */
export const STORED_MACRO_LIMITS = { length: 2_000_000, totalLength: 4_000_000, count: 1000 } as const;

export const macrosOf = (part: PartReader): MacroItem[] => childrenOf(part, MACROS, "macro");

/** The macro with a path's file name, in any case. */
export function macroAt(part: PartReader, path: string): MacroItem | undefined {
  const wanted = fileNameOf(path);
  const all = macrosOf(part);
  return (
    all.find(({ name }) => name === wanted) ??
    all.find(({ name }) => name.toLowerCase() === wanted.toLowerCase())
  );
}

/** As `macroAt`, but either name may lack its ending. */
export function macroCalled(part: PartReader, path: string): MacroItem | undefined {
  const wanted = fileNameOf(path).toLowerCase();
  const fits = (name: string): boolean => withoutEnding(name) === wanted || name === withoutEnding(wanted);
  return macroAt(part, path) ?? macrosOf(part).find(({ name }) => fits(name.toLowerCase()));
}
