import { fileNameOf } from "@/lib/part/attachments";
import { MACROS, type Id } from "@/lib/part/fields";
import { withEnding } from "@/lib/part/macro-endings";
import { macroAt, macroCalled, macrosOf, STORED_MACRO_LIMITS } from "@/lib/part/macros";
import type { Part } from "@/lib/part/part";
import { addItem, checkedName } from "./items";
import { demandItem, OperationError } from "./operation";

const BLANK_MACRO = `Sub CATMain()
  Dim part1 As Part
  Set part1 = CATIA.ActiveDocument.Part

  part1.Update
End Sub
`;

const characters = (count: number): string => `${count.toLocaleString("en-US")} characters`;

export const tooLongMacro = (name: string): OperationError =>
  new OperationError(
    `${name} is longer than the limit of ${characters(STORED_MACRO_LIMITS.length)} for a macro.`,
  );

function checkedSource(part: Part, name: string, text: string, replaced?: Id): string {
  const { length, totalLength, count } = STORED_MACRO_LIMITS;
  const source = text.replace(/\r\n?/g, "\n");
  if (source.length > length) throw tooLongMacro(name);
  if (source.includes("\0")) throw new OperationError(`${name} is not a macro: it is not text.`);
  const others = macrosOf(part).filter(({ id }) => id !== replaced);
  if (others.length >= count) throw new OperationError(`A part has at most ${count} macros.`);
  if (others.reduce((total, other) => total + other.source.length, source.length) <= totalLength)
    return source;
  throw new OperationError(
    `With ${name}, the macros would pass the limit of ${characters(totalLength)} for a part. Delete one first.`,
  );
}

export function changeMacro(part: Part, id: Id, source: string): void {
  part.write(id, { source: checkedSource(part, demandItem(part, id, "macro").name, source, id) });
}

/** Keeps a macro under the file name of its path, in place of the macro that has that name. */
export function saveMacro(part: Part, path: string, source: string): Id {
  const existing = macroAt(part, path);
  if (existing) {
    changeMacro(part, existing.id, source);
    return existing.id;
  }
  const name = checkedName(fileNameOf(path));
  return addItem(part, { kind: "macro", name, parent: MACROS, source: checkedSource(part, name, source) });
}

/** Adds a macro under the next free name, such as `Macro2.CATScript`. */
export function addMacro(part: Part, source = BLANK_MACRO, stem = "Macro"): Id {
  let number = 1;
  while (macroCalled(part, stem + number)) number += 1;
  return saveMacro(part, withEnding(stem + number), source);
}
