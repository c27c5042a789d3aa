import { text } from "@/components/messages";
import { isMacroFile } from "@/lib/part/macro-endings";
import { STORED_MACRO_LIMITS } from "@/lib/part/macros";
import { tooLongMacro } from "@/lib/part/operations/macros";
import { OperationError } from "@/lib/part/operations/operation";

const MOST_BYTES_PER_CHARACTER = 4;

/** The text of a macro file, whatever its encoding. */
export async function readMacro(file: File): Promise<string> {
  if (!isMacroFile(file.name)) throw new OperationError(text.macros.notMacro(file.name));
  if (file.size > STORED_MACRO_LIMITS.length * MOST_BYTES_PER_CHARACTER) throw tooLongMacro(file.name);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new OperationError(text.attachments.unreadable(file.name));
  });
  const { decodeMacro } = await import("@/lib/vbscript/decode");
  return decodeMacro(new Uint8Array(bytes));
}
