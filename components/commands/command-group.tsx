"use client";

import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { useSession } from "@/components/session";
import { Menu } from "@/components/ui";
import type { Command, Group } from "./command";
import { CommandButton } from "./command-button";
import { useLastUsed } from "./last-used";
import { menuItemOf } from "./registry";

/** The command of a group that was used last, beside a drop-down with them all. */
export function CommandGroup({ group, commands }: { group: Group; commands: readonly Command[] }): ReactNode {
  const session = useSession();
  const lastUsed = useLastUsed(group);
  const shown = commands.find(({ id }) => id === lastUsed) ?? commands[0];
  return (
    <div className="flex shrink-0 items-center">
      {shown && <CommandButton command={shown} size="large" />}
      {commands.length > 1 && (
        <Menu items={() => commands.map((command) => menuItemOf(command, session))}>
          <button
            type="button"
            title={text.commands.groups[group]}
            aria-label={text.commands.groups[group]}
            aria-description={commands.map(({ title }) => title).join("; ")}
            className="flex h-8 w-3.5 items-center justify-center rounded-sm text-faint hover:bg-hover hover:text-ink aria-expanded:bg-hover @max-[660px]:w-3"
          >
            <ChevronDown size={11} />
          </button>
        </Menu>
      )}
    </div>
  );
}
