"use client";

import { Command as Cmdk } from "cmdk";
import { Check, Search } from "lucide-react";
import { Dialog } from "radix-ui";
import { type ReactNode, useState } from "react";
import { create } from "zustand";
import { text } from "@/components/messages";
import { useSession } from "@/components/session";
import { BACKDROP, classes, FLOATING, Shortcut } from "@/components/ui";
import { type Command, shortcutsOf } from "./command";
import { runCommand, useOfferedCommands } from "./registry";
import { searchCommands } from "./search";

const useOpen = create(() => false);

export const OPEN_PALETTE: Command = {
  id: "palette",
  ...text.commands.palette,
  icon: Search,
  category: "settings",
  shortcut: "Mod+K",
  whileTyping: true,
  run: () => useOpen.setState(true),
};

export function Palette(): ReactNode {
  return useOpen() && <OpenPalette />;
}

function OpenPalette() {
  const session = useSession();
  const [query, setQuery] = useState("");
  const [opener] = useState(document.activeElement);
  const commands = useOfferedCommands()
    .filter((command) => command !== OPEN_PALETTE)
    .sort((a, b) => Number(Boolean(a.disabled?.(session))) - Number(Boolean(b.disabled?.(session))));

  function close(chosen?: Command) {
    useOpen.setState(false);
    // The dialog holds the focus until it is gone, and the command may want to move it.
    setTimeout(() => {
      if (opener instanceof HTMLElement) opener.focus();
      if (chosen) void runCommand(chosen, session);
    });
  }

  return (
    <Dialog.Root open onOpenChange={() => close()}>
      <Dialog.Portal>
        <Dialog.Overlay className={BACKDROP} />
        <Dialog.Content
          aria-describedby={undefined}
          onCloseAutoFocus={(event) => event.preventDefault()}
          className={classes(FLOATING, "fixed top-[14vh] left-1/2 w-[min(40rem,92vw)] -translate-x-1/2")}
        >
          <Dialog.Title className="sr-only">{OPEN_PALETTE.title}</Dialog.Title>
          <Cmdk label={OPEN_PALETTE.title} shouldFilter={false} vimBindings={false} loop>
            <div className="flex items-center gap-2.5 border-b px-3.5">
              <Search size={16} className="text-faint" />
              <Cmdk.Input
                value={query}
                onValueChange={setQuery}
                placeholder={text.commands.placeholder}
                className="h-11 flex-1 text-base outline-none"
              />
            </div>
            <Cmdk.List className="max-h-[min(24rem,60vh)] scroll-py-1.5 overflow-y-auto p-1.5">
              <Cmdk.Empty className="py-6 text-center text-muted">{text.commands.noMatch}</Cmdk.Empty>
              {searchCommands(commands, query).map((command) => {
                const reason = command.disabled?.(session);
                const [shortcut] = shortcutsOf(command);
                return (
                  <Cmdk.Item
                    key={command.id}
                    value={command.id}
                    onSelect={() => close(command)}
                    className="flex h-8 cursor-default items-center gap-2.5 rounded-md px-2 data-[selected=true]:bg-hover"
                  >
                    <command.icon size={16} className={classes("text-muted", reason && "opacity-50")} />
                    <span className={classes("shrink-0", reason ? "text-faint" : "font-medium")}>
                      {command.title}
                    </span>
                    <span className={classes("flex-1 truncate text-faint", reason && "italic")}>
                      {reason ?? command.help}
                    </span>
                    {command.pressed?.(session) && <Check size={14} aria-label={text.commands.on} />}
                    {shortcut && <Shortcut keys={shortcut} />}
                  </Cmdk.Item>
                );
              })}
            </Cmdk.List>
          </Cmdk>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
