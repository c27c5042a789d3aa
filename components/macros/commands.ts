import { Download, FileUp, Play, ScrollText } from "lucide-react";
import { runJob, useRun, useRunCommands, whyNotRunnable } from "@/components/actions";
import { type Command, whyReadOnly } from "@/components/commands";
import { text } from "@/components/messages";
import { type Session } from "@/components/session";
import { chooseFiles } from "@/components/ui";
import { MACROS, type Id } from "@/lib/part/fields";
import { MACRO_ENDINGS } from "@/lib/part/macro-endings";
import type { MacroItem } from "@/lib/part/macros";
import { addMacro } from "@/lib/part/operations/macros";
import { nameOf } from "@/lib/part/paths";
import { itemOf, type PartReader } from "@/lib/part/reader";
import { addMacroFiles, downloadMacro } from "./files";

const words = text.macros;

export const startMacro = (session: Session, id: Id): Promise<unknown> =>
  runJob(session, nameOf(session.part, id), { kind: "macro", id });

/** Other things may be selected with it, as its `Selection`. */
const selected = ({ state, part }: Session): MacroItem | undefined =>
  state.selection.flatMap((each) => (each.kind === "item" && itemOf(part, each.id, "macro")) || [])[0];

const onSelected = (run: (session: Session, macro: MacroItem) => unknown) =>
  ({
    category: "item",
    context: "part",
    menu: "item",
    inMenu: (session: Session) => selected(session) !== undefined,
    run(session: Session) {
      const macro = selected(session);
      return macro && run(session, macro);
    },
  }) as const;

export const MACRO_COMMANDS: readonly Command[] = [
  {
    id: "macro.create",
    ...words.create,
    icon: ScrollText,
    category: "knowledge",
    context: "part",
    toolbar: "icon",
    group: "automation",
    disabled: whyReadOnly,
    run: (session) => session.open(session.edit(words.createStep, (part) => addMacro(part))),
  },
  {
    id: "macro.add",
    ...words.open,
    icon: FileUp,
    category: "file",
    context: "part",
    menu: "file",
    disabled: whyReadOnly,
    run: async (session) =>
      addMacroFiles(session, await chooseFiles({ accept: MACRO_ENDINGS.join(), multiple: true })),
  },
  {
    id: "macro.run",
    ...words.run,
    icon: Play,
    ...onSelected((session, { id }) => startMacro(session, id)),
    disabled: (session) => (selected(session) ? whyNotRunnable(session) : words.selectOne),
    watches: useRun,
  },
  {
    id: "macro.download",
    ...words.download,
    icon: Download,
    ...onSelected((_session, macro) => downloadMacro(macro)),
    disabled: (session) => (selected(session) ? undefined : words.selectOne),
  },
];

const isMacro = (part: PartReader, id: Id): boolean => part.item(id)?.kind === "macro";

/** Offers each of the part's macros in the palette, by its name. */
export const useMacroCommands = (): void => useRunCommands(MACROS, isMacro, words.runHelp, startMacro);
