import { text } from "@/components/messages";
import { downloadAs, type Session } from "@/components/session";
import { toast } from "@/components/ui";
import { withEnding } from "@/lib/part/macro-endings";
import { macroAt } from "@/lib/part/macros";
import { saveMacro } from "@/lib/part/operations/macros";
import { readMacro } from "./read-macro";

/** Adds all of the files as one step, or none of them, and opens the first. */
export async function addMacroFiles(session: Session, files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  const loaded = await Promise.all(
    files.map(async (file) => ({ name: file.name, source: await readMacro(file) })),
  );
  const names = files.map(({ name }) => name);
  const replaced = names.filter((name) => macroAt(session.part, name));
  const [first = ""] = session.edit(text.macros.addStep(names), (part) =>
    loaded.map(({ name, source }) => saveMacro(part, name, source)),
  );
  session.open(first);
  if (replaced.length > 0) toast(text.attachments.replaced(replaced.join(", ")));
}

/** In UTF-8, with the line ends of Windows. */
export const downloadMacro = ({ name, source }: { name: string; source: string }): void =>
  downloadAs(withEnding(name), source.replaceAll("\n", "\r\n"));
