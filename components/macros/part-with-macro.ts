import { writePartFile } from "@/lib/part/file";
import { newPartFields } from "@/lib/part/new-part";
import { saveMacro } from "@/lib/part/operations/macros";
import { Part } from "@/lib/part/part";
import { readMacro } from "./read-macro";

/** A part file that holds nothing but this macro. It is named `Part1`, as recorded macros expect. */
export async function partWithMacro(macro: File): Promise<File> {
  const part = new Part(newPartFields());
  saveMacro(part, macro.name, await readMacro(macro));
  return new File([writePartFile(part.fields())], macro.name);
}
