"use client";

import type { ReactNode } from "react";
import { useSession } from "@/components/session";
import { buttonClasses, classes, IconButton, Tooltip } from "@/components/ui";
import { type Command, shortcutsOf } from "./command";
import { runCommand, useCommandState } from "./registry";

interface CommandButtonProps {
  command: Command;
  /** Takes the place of the command's help, as Undo's does to name its step. */
  help?: string;
  size?: "small" | "medium" | "large";
}

export function CommandButton({ command, help = command.help, size }: CommandButtonProps): ReactNode {
  const session = useSession();
  const { disabled, pressed } = useCommandState(command);
  const { title, toolbar, icon: Glyph } = command;
  const tip = { label: title, help: disabled ?? help, shortcut: shortcutsOf(command)[0] };
  const onClick = () => void runCommand(command, session);

  if (toolbar !== "labelled" && toolbar !== "primary") {
    return (
      <IconButton
        {...tip}
        icon={Glyph}
        size={size}
        pressed={pressed}
        disabled={Boolean(disabled)}
        onClick={onClick}
      />
    );
  }
  const isPrimary = toolbar === "primary";
  return (
    <Tooltip {...tip}>
      <button
        type="button"
        aria-label={title}
        aria-pressed={pressed}
        aria-disabled={disabled ? true : undefined}
        onClick={onClick}
        className={classes(
          isPrimary
            ? buttonClasses("primary")
            : "flex h-8 shrink-0 items-center gap-1.5 rounded-md px-1.5 font-medium whitespace-nowrap",
          !isPrimary &&
            (pressed ? "bg-selected text-accent-ink" : "text-muted hover:bg-hover hover:text-ink"),
          disabled && !pressed && "opacity-40",
        )}
      >
        <Glyph size={isPrimary ? 14 : 20} />
        <span className={isPrimary ? undefined : "pr-0.5 @max-[660px]:hidden"}>{title}</span>
      </button>
    </Tooltip>
  );
}
