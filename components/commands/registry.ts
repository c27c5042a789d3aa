import { useCallback, useEffect, useMemo, useSyncExternalStore } from "react";
import { create } from "zustand";
import { text } from "@/components/messages";
import { type Session, useSession, useSessionState } from "@/components/session";
import { type MenuEntry, type MenuItem, toast, toastError } from "@/components/ui";
import { type Command, type MenuName, shortcutsOf } from "./command";
import { rememberUse } from "./last-used";

const useRegistry = create<{ lists: readonly (readonly Command[])[] }>(() => ({ lists: [] }));

/** Offers commands for as long as the calling component is mounted. The list must be a constant or memoized. */
export function useCommands(commands: readonly Command[]): void {
  useEffect(() => {
    useRegistry.setState(({ lists }) => ({ lists: [...lists, commands] }));
    return () => useRegistry.setState(({ lists }) => ({ lists: lists.filter((list) => list !== commands) }));
  }, [commands]);
}

const CATEGORIES = Object.keys(text.commands.categories);

function offered(lists: readonly (readonly Command[])[], isSketching: boolean): Command[] {
  return lists
    .flat()
    .filter(({ context }) => context === undefined || (context === "sketch") === isSketching)
    .sort((a, b) => CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category));
}

/** The commands of the present context, by category. */
export const commandsOf = (session: Session): Command[] =>
  offered(useRegistry.getState().lists, session.state.editing?.mode === "sketch");

export function useOfferedCommands(): readonly Command[] {
  const lists = useRegistry((state) => state.lists);
  const isSketching = useSessionState((state) => state.editing?.mode === "sketch");
  return useMemo(() => offered(lists, isSketching), [lists, isSketching]);
}

export function useCommandState(command: Command): { disabled?: string; pressed?: boolean } {
  const session = useSession();
  const subscribe = useCallback(
    (listener: () => void) => {
      const stops = [session.store.subscribe(listener), command.watches?.subscribe(listener)];
      return () => stops.forEach((stop) => stop?.());
    },
    [session, command],
  );
  return {
    disabled: useSyncExternalStore(subscribe, () => command.disabled?.(session)),
    pressed: useSyncExternalStore(subscribe, () => command.pressed?.(session)),
  };
}

/** Runs a command, or says why it cannot run. */
export async function runCommand(command: Command, session: Session): Promise<void> {
  const reason = command.disabled?.(session);
  if (reason) return toast(reason);
  rememberUse(command);
  try {
    await command.run(session);
  } catch (error) {
    toastError(error);
  }
}

export const menuItemOf = (command: Command, session: Session): MenuItem => ({
  label: command.title,
  icon: command.icon,
  shortcut: shortcutsOf(command)[0],
  disabled: command.disabled?.(session),
  checked: command.pressed?.(session),
  onSelect: () => void runCommand(command, session),
});

/** The entries of a menu, with a line between categories. */
export function menuOf(menu: MenuName, session: Session): MenuEntry[] {
  const commands = commandsOf(session).filter(
    (command) => [command.menu].flat().includes(menu) && (command.inMenu?.(session, menu) ?? true),
  );
  return commands.flatMap((command, index): MenuEntry[] => {
    const item = menuItemOf(command, session);
    return index > 0 && commands[index - 1]?.category !== command.category ? ["separator", item] : [item];
  });
}
