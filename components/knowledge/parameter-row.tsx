"use client";

import { Ellipsis, Pencil, Trash2, Unlink } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { text } from "@/components/messages";
import { useSession, useSessionState } from "@/components/session";
import { classes, FormulaIcon, IconButton, Menu, type MenuEntry, TextInput } from "@/components/ui";
import { ParameterField } from "@/components/workbench/parameter-field";
import { itemReference } from "@/lib/features/reference";
import { rename } from "@/lib/part/operations/items";
import { formulaOf, releaseParameter } from "@/lib/part/operations/relations";
import type { Parameter } from "@/lib/part/parameters";
import { pathOf } from "@/lib/part/paths";
import { openFormula, removeAfterAsking } from "./actions";

const words = text.knowledge;

interface ParameterRowProps {
  parameter: Parameter;
  name: string;
}

function NameInput({ parameter, name, onDone }: ParameterRowProps & { onDone: (byKey: boolean) => void }) {
  const session = useSession();

  function save(typed: string): boolean | undefined {
    return session.attempt(() => {
      if (typed !== name) session.edit(words.steps.rename(name), (part) => rename(part, parameter.id, typed));
      return true;
    });
  }

  return (
    <TextInput
      autoFocus
      aria-label={words.newNameFor(name)}
      defaultValue={name}
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => {
        save(target.value);
        onDone(false);
      }}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== "Escape") return;
        event.stopPropagation();
        event.preventDefault();
        if (event.key === "Escape") event.currentTarget.value = name;
        if (save(event.currentTarget.value)) onDone(true);
      }}
    />
  );
}

export function ParameterRow({ parameter, name }: ParameterRowProps): ReactNode {
  const { id } = parameter;
  const session = useSession();
  const [renaming, setRenaming] = useState(false);
  const nameButton = useRef<HTMLButtonElement>(null);
  const readOnly = useSessionState((state) => state.readOnly);
  const selected = useSessionState(({ selection }) =>
    selection.some((each) => each.kind === "item" && each.id === id),
  );

  function actions(): MenuEntry[] {
    const formula = formulaOf(session.part, id);
    const unlink = () =>
      session.edit(words.steps.change(name), (part) => releaseParameter(part, id, session.result(id).value));
    const discard = () => void removeAfterAsking(session, id);
    const entries = [
      { label: words.rename, icon: Pencil, shortcut: "F2", onSelect: () => setRenaming(true) },
      !parameter.readOnly && {
        label: formula ? words.editFormula : words.newFormula,
        icon: FormulaIcon,
        onSelect: () => openFormula(session, id),
      },
      formula && { label: words.removeFormula, icon: Unlink, onSelect: () => session.attempt(unlink) },
      !parameter.owner && { label: words.remove, icon: Trash2, danger: true, onSelect: discard },
    ];
    return entries.flatMap((entry) => (entry ? [{ ...entry, disabled: readOnly }] : []));
  }

  function endRenaming(byKey: boolean) {
    setRenaming(false);
    if (byKey) setTimeout(() => nameButton.current?.focus());
  }

  return (
    <div
      className={classes(
        "group grid grid-cols-[minmax(0,1fr)_minmax(0,1fr)_auto] items-start gap-1 rounded-md py-0.5",
        selected && "bg-selected",
      )}
    >
      {renaming ? (
        <NameInput parameter={parameter} name={name} onDone={endRenaming} />
      ) : (
        <button
          ref={nameButton}
          type="button"
          title={`${pathOf(session.part, id)} (${parameter.type})`}
          className="h-7 truncate rounded-md px-2 text-left"
          onClick={() => parameter.owner ?? session.select([itemReference(id)])}
          onDoubleClick={() => setRenaming(!readOnly)}
          onKeyDown={(event) => {
            if (event.key !== "F2") return;
            event.stopPropagation();
            setRenaming(!readOnly);
          }}
        >
          {name}
        </button>
      )}
      <ParameterField id={id} label={name} />
      <Menu align="end" items={actions}>
        <IconButton
          icon={Ellipsis}
          size="small"
          label={words.actionsFor(name)}
          className="mt-0.5 opacity-0 group-focus-within:opacity-100 group-hover:opacity-100 aria-expanded:opacity-100 pointer-coarse:opacity-100"
        />
      </Menu>
    </div>
  );
}
