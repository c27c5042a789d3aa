"use client";

import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { Select, TextInput } from "@/components/ui";
import { TYPE_NAMES } from "@/lib/ekl";
import type { RelationItem } from "@/lib/part/items";

const words = text.actions;
const TYPE_OPTIONS = TYPE_NAMES.map((value) => ({ value, label: value }));

interface RoutineSettingsProps {
  relation: RelationItem;
  disabled: boolean;
  onChange: (settings: { arguments?: string; returns?: string }) => void;
}

/** The arguments of an action or a function, and the type of a function's result. */
export function RoutineSettings({ relation, disabled, onChange }: RoutineSettingsProps): ReactNode {
  return (
    <div className="flex shrink-0 items-center gap-2 border-b px-3 py-1.5">
      <span className="text-muted">{words.arguments}</span>
      <TextInput
        aria-label={words.arguments}
        placeholder={words.argumentsPlaceholder}
        value={relation.arguments}
        disabled={disabled}
        onChange={({ target }) => onChange({ arguments: target.value })}
        className="flex-1 font-mono"
      />
      {relation.type === "function" && (
        <>
          <span className="text-muted">{words.returns}</span>
          <Select
            label={words.returns}
            value={relation.returns}
            options={TYPE_OPTIONS}
            disabled={disabled}
            onChange={(returns) => onChange({ returns })}
            className="w-32 shrink-0"
          />
        </>
      )}
    </div>
  );
}
