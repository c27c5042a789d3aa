import { Play, SquareFunction, Zap } from "lucide-react";
import { useMemo } from "react";
import { type Command, useCommands, whyReadOnly } from "@/components/commands";
import { text } from "@/components/messages";
import { type Session, useOutline } from "@/components/session";
import { RELATIONS, type Id } from "@/lib/part/fields";
import { addRelation } from "@/lib/part/operations/relations";
import { nameOf } from "@/lib/part/paths";
import { itemOf, type PartReader } from "@/lib/part/reader";
import { useRun, whyNotRunnable } from "./run-state";
import { startAction } from "./start-action";

const words = text.actions;

const isAction = (part: PartReader, id: Id) => itemOf(part, id, "relation")?.type === "action";

/** Other things may be selected with it, as its arguments. */
function selectedAction({ state, part }: Session): Id | undefined {
  return state.selection.flatMap((each) =>
    each.kind === "item" && isAction(part, each.id) ? each.id : [],
  )[0];
}

function creating(type: "action" | "function") {
  return {
    id: `knowledge.${type}`,
    category: "knowledge",
    context: "part",
    toolbar: "icon",
    group: "automation",
    disabled: whyReadOnly,
    run: (session: Session): void =>
      session.open(session.edit(text.knowledge.steps.add(type), (part) => addRelation(part, type, {}))),
  } as const;
}

export const ACTION_COMMANDS: readonly Command[] = [
  { ...creating("action"), ...words.newAction, icon: Zap },
  { ...creating("function"), ...words.newFunction, icon: SquareFunction },
  {
    id: "action.run",
    ...words.runSelected,
    icon: Play,
    category: "item",
    context: "part",
    menu: "item",
    inMenu: (session) => selectedAction(session) !== undefined,
    disabled: (session) => (selectedAction(session) ? whyNotRunnable(session) : words.selectAction),
    watches: useRun,
    run: (session) => startAction(session, selectedAction(session) ?? ""),
  },
];

/** Offers each of the part's actions in the palette, by its name. */
export const useActionCommands = (): void => useRunCommands(RELATIONS, isAction, words.runHelp, startAction);

/** Offers to run each item of a folder that can be run. */
export function useRunCommands(
  folder: Id,
  isRunnable: (part: PartReader, id: Id) => boolean,
  help: string,
  start: (session: Session, id: Id) => unknown,
): void {
  const outline = useOutline();
  // As text, so that the commands are only made again when an item comes, goes or is renamed.
  const named = useMemo(() => {
    const { part } = outline;
    const ids = part.group("children", folder).filter((id) => isRunnable(part, id));
    return JSON.stringify(ids.map((id) => [id, nameOf(part, id)]));
  }, [outline, folder, isRunnable]);
  const commands = useMemo(
    () =>
      (JSON.parse(named) as [Id, string][]).map(([id, name]): Command => ({
        id: `action.run.${id}`,
        title: words.runNamed(name),
        help,
        icon: Play,
        category: "knowledge",
        context: "part",
        disabled: whyNotRunnable,
        watches: useRun,
        run: (session) => start(session, id),
      })),
    [named, help, start],
  );
  useCommands(commands);
}
