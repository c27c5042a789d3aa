"use client";

import { Fragment, type ReactNode } from "react";
import { text } from "@/components/messages";
import { CommandButton } from "./command-button";
import { CommandGroup } from "./command-group";
import { useOfferedCommands } from "./registry";

/** The tools of the present context. Where room is short they close up, drop their titles, and then scroll. */
export function Toolbar(): ReactNode {
  const offered = useOfferedCommands().filter((command) => command.toolbar);
  // A group stands where its first command would.
  const commands = offered.filter(
    (command) => !command.group || command === offered.find(({ group }) => group === command.group),
  );
  return (
    <div className="@container flex min-w-0 flex-1">
      <div
        role="group"
        aria-label={text.commands.toolbar}
        className="mx-auto flex items-center gap-0.5 overflow-x-auto [scrollbar-width:thin] @max-[750px]:gap-0"
      >
        {commands.map((command, index) => (
          <Fragment key={command.id}>
            {index > 0 && commands[index - 1]?.category !== command.category && (
              <span className="mx-1 h-5 shrink-0 border-l" />
            )}
            {command.group ? (
              <CommandGroup
                group={command.group}
                commands={offered.filter(({ group }) => group === command.group)}
              />
            ) : (
              <CommandButton command={command} size="large" />
            )}
          </Fragment>
        ))}
      </div>
    </div>
  );
}
