"use client";

import { Search } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useMemo, useRef } from "react";
import { type Command, useCommands } from "@/components/commands";
import { text } from "@/components/messages";
import { TextInput } from "@/components/ui";

interface SearchFieldProps {
  query: string;
  onChange: (query: string) => void;
  /** The keyboard goes on to the tree, and with `selects` to its first match. */
  onLeave: (selects: boolean) => void;
}

export function SearchField({ query, onChange, onLeave }: SearchFieldProps): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  useCommands(
    useMemo((): Command[] => {
      const run = () => field.current?.focus();
      return [
        { id: "tree.search", ...text.tree.search, icon: Search, category: "view", shortcut: "Mod+F", run },
      ];
    }, []),
  );

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Escape" && event.key !== "Enter" && event.key !== "ArrowDown") return;
    event.preventDefault();
    if (event.key === "Escape") onChange("");
    onLeave(event.key !== "Escape");
  }

  return (
    <div className="relative min-w-0 flex-1">
      <Search size={13} className="pointer-events-none absolute top-1.75 left-2 text-faint" />
      <TextInput
        ref={field}
        type="search"
        aria-label={text.tree.search.title}
        placeholder={text.tree.searchPlaceholder}
        value={query}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={onKeyDown}
        className="w-full pl-6.5"
      />
    </div>
  );
}
