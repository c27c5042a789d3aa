"use client";

import { type ReactNode, useEffect } from "react";
import { attachFiles } from "@/components/attachments";
import { text } from "@/components/messages";
import { type Session, useSession } from "@/components/session";
import { importDropped, isDrawingFile } from "@/components/sketcher";
import { FileDrop, toastError } from "@/components/ui";
import { BUILT_IN_ITEMS } from "@/lib/part/items";
import { isMacroFile } from "@/lib/part/macro-endings";
import { useMacroCommands } from "./commands";
import { addMacroFiles } from "./files";
import { RuleLauncher } from "./rule-launcher";

async function takeFiles(session: Session, files: readonly File[]): Promise<void> {
  await addMacroFiles(
    session,
    files.filter(({ name }) => isMacroFile(name)),
  );
  await attachFiles(
    session,
    files.filter(({ name }) => !isMacroFile(name) && !isDrawingFile(name)),
  );
  await importDropped(
    session,
    files.filter(({ name }) => isDrawingFile(name)),
  );
}

/** A part that holds nothing but a macro, as one made from a macro file does, opens with that in the drawer. */
function showLoneMacro(session: Session): void {
  const [only, ...others] = [...session.part.allItems()].filter(({ id }) => !BUILT_IN_ITEMS.has(id));
  if (only?.kind === "macro" && others.length === 0) session.open(only.id);
}

/** Takes dropped files, lists the part's macros in the palette, and runs those that rules ask for. */
export function MacroServices(): ReactNode {
  const session = useSession();
  useMacroCommands();
  useEffect(() => {
    showLoneMacro(session);
    const launcher = new RuleLauncher(session);
    return () => launcher.destroy();
  }, [session]);
  return (
    <FileDrop label={text.macros.drop} onDrop={(files) => takeFiles(session, files).catch(toastError)} />
  );
}
