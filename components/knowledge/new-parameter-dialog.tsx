"use client";

import { type ReactNode, useId, useState } from "react";
import { text } from "@/components/messages";
import { useSession, useSessionState } from "@/components/session";
import { Button, Dialog, Notice, Select, TextInput } from "@/components/ui";
import { readEntry } from "@/components/ui/quantity-entry";
import { freshName } from "@/lib/part/operations/items";
import { OperationError } from "@/lib/part/operations/operation";
import { addParameter, setValue } from "@/lib/part/operations/parameters";
import type { Part } from "@/lib/part/part";
import { defaultValue, formatValue, VALUE_TYPES } from "@/lib/units";
import { setCheckedFormula } from "./actions";

const words = text.knowledge;
const TYPE_OPTIONS = VALUE_TYPES.map((type) => ({ value: type, label: type }));

export function NewParameterDialog({ onClose }: { onClose: () => void }): ReactNode {
  const session = useSession();
  const system = useSessionState((state) => state.units);
  const [name, setName] = useState("");
  const [type, setType] = useState("Length");
  const [typed, setTyped] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const form = useId();

  function add(part: Part) {
    const id = addParameter(part, { type, name: name.trim() });
    if (typed.trim() === "") return;
    const entry = readEntry(typed, { type, system });
    if (entry.kind === "error") throw new OperationError(entry.message);
    if (entry.kind === "value") setValue(part, id, entry.value);
    else setCheckedFormula(part, id, entry.expression);
  }

  function submit() {
    try {
      session.edit(words.steps.add(name.trim() || type), add);
      onClose();
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      setRefusal(error.message);
    }
  }

  return (
    <Dialog
      title={words.newParameter}
      onClose={onClose}
      actions={
        <>
          <Button onClick={onClose}>{text.ui.cancel}</Button>
          <Button variant="primary" type="submit" form={form}>
            {words.add}
          </Button>
        </>
      }
    >
      <form
        id={form}
        className="relative grid grid-cols-[4rem_1fr] items-center gap-2"
        onChange={() => setRefusal(undefined)}
        onSubmit={(event) => {
          event.preventDefault();
          submit();
        }}
      >
        <span className="text-muted">{words.name}</span>
        <TextInput
          aria-label={words.name}
          value={name}
          placeholder={freshName(session.part, type)}
          onChange={({ target }) => setName(target.value)}
        />
        <span className="text-muted">{words.type}</span>
        <Select label={words.type} value={type} options={TYPE_OPTIONS} onChange={setType} />
        <span className="text-muted">{words.value}</span>
        <TextInput
          aria-label={words.value}
          value={typed}
          placeholder={formatValue(defaultValue(type), type, system)}
          onChange={({ target }) => setTyped(target.value)}
        />
        {refusal && (
          <Notice tone="danger" className="col-span-2">
            {refusal}
          </Notice>
        )}
      </form>
    </Dialog>
  );
}
