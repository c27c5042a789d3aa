"use client";

import { type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import { text } from "@/components/messages";
import { useSession } from "@/components/session";
import { TextInput } from "@/components/ui";
import { rename } from "@/lib/part/operations/items";
import { OperationError } from "@/lib/part/operations/operation";
import { useRenaming } from "./commands";
import type { TreeNode } from "./rows";

/** Renames a row in place. Enter on a name that is refused says why and lets the person go on typing. */
export function NameEditor({ node: { id, name } }: { node: TreeNode }): ReactNode {
  const session = useSession();
  const [refusal, setRefusal] = useState<string>();
  const isDone = useRef(false);

  function store(typed: string) {
    if (typed !== name) session.edit(text.tree.renameStep(name), (part) => rename(part, id, typed));
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    event.stopPropagation();
    if (event.key !== "Enter" && event.key !== "Escape") return;
    try {
      if (event.key === "Enter") store(event.currentTarget.value);
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      return setRefusal(error.message);
    }
    isDone.current = true;
    event.currentTarget.closest<HTMLElement>("[role=tree]")?.focus({ preventScroll: true });
  }

  return (
    <div
      className="min-w-0 flex-1"
      onClick={(event) => event.stopPropagation()}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      <TextInput
        autoFocus
        aria-label={text.tree.newName}
        aria-invalid={refusal !== undefined}
        defaultValue={name}
        onFocus={(event) => event.target.select()}
        onChange={() => setRefusal(undefined)}
        onKeyDown={onKeyDown}
        onBlur={(event) => {
          if (!isDone.current) session.attempt(() => store(event.target.value));
          useRenaming.setState({ id: undefined });
        }}
        className="my-px h-6! w-full px-1!"
      />
      {refusal && (
        <p role="alert" className="pb-1 text-xs text-danger">
          {refusal}
        </p>
      )}
    </div>
  );
}
