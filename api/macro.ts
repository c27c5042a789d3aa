import { basename } from "node:path";
import { runMacro, type MacroOptions, type MacroResult } from "@/lib/macro/run";
import type { Update } from "@/lib/update/update";
import { decodeMacro } from "@/lib/vbscript";
import { readInput } from "./files";
import { filesBeside } from "./macro-files";

const MAX_MACRO_BYTES = 32 * 1024 * 1024;

type Macro = Pick<MacroOptions, "source" | "fileName" | "services">;

/** A macro from a file may read the files under its folder. */
export async function readMacro(path: string): Promise<Macro> {
  const source = decodeMacro(await readInput(path, MAX_MACRO_BYTES));
  return { source, fileName: basename(path), services: { files: filesBeside(path) } };
}

export const runOn = ({ part, context: { solver, geometry } }: Update, macro: Macro): MacroResult =>
  runMacro({ ...macro, part, solver, geometry });
