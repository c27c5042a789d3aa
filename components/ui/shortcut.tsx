import type { ReactNode } from "react";

const APPLE_KEYS: Readonly<Record<string, string>> = { Mod: "⌘", Shift: "⇧", Alt: "⌥" };
const OTHER_KEYS: Readonly<Record<string, string>> = { Mod: "Ctrl" };
const SHORT_NAMES: Readonly<Record<string, string>> = {
  Escape: "Esc",
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
};

/** Shows a shortcut such as `Mod+Shift+Z` in the words of this computer's keyboard. */
export function Shortcut({ keys }: { keys: string }): ReactNode {
  const names = /Mac|iPhone|iPad/.test(navigator.userAgent) ? APPLE_KEYS : OTHER_KEYS;
  return (
    <span aria-hidden className="ml-auto flex shrink-0 gap-0.5">
      {keys.split("+").map((key) => (
        <kbd key={key} className="min-w-4.5 rounded border px-1 text-center font-sans text-xs text-faint">
          {SHORT_NAMES[key] ?? names[key] ?? key}
        </kbd>
      ))}
    </span>
  );
}
