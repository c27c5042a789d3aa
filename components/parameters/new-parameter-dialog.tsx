"use client";

import { type ReactNode, useState } from "react";
import { text } from "@/components/messages";
import { useSession, useSessionState } from "@/components/session";
import { Select, TextInput } from "@/components/ui";
import { readEntry } from "@/components/ui/quantity-entry";
import { itemReference } from "@/lib/features/reference";
import { PARAMETERS, type Id } from "@/lib/part/fields";
import { freshName } from "@/lib/part/operations/items";
import { OperationError } from "@/lib/part/operations/operation";
import { addParameter, setValue } from "@/lib/part/operations/parameters";
import { setFormula } from "@/lib/part/operations/relations";
import { addSet } from "@/lib/part/operations/sets";
import { changeSettings } from "@/lib/part/operations/settings";
import type { Part } from "@/lib/part/part";
import { defaultValue, displayValue, PARAMETER_TYPES, parseList } from "@/lib/units";
import { AllowedValues, readValues, takesValues } from "./allowed-values";
import { demandSoundFormula } from "./drivers";
import { FormDialog, Label } from "./form-dialog";
import { holdersOf } from "./sets";

const words = text.parameters;
const TYPE_OPTIONS = PARAMETER_TYPES.map((type) => ({ value: type, label: type }));

function HolderChoice({ id, onChange }: { id: Id; onChange: (id: Id) => void }) {
  const options = holdersOf(useSession().part);
  return (
    (options.length > 1 || id !== PARAMETERS) && (
      <>
        <Label>{words.set}</Label>
        <Select label={words.set} value={id} options={options} onChange={onChange} />
      </>
    )
  );
}

export function NewParameterDialog({ id: holder }: { id: Id }): ReactNode {
  const session = useSession();
  const system = useSessionState((state) => state.units);
  const [name, setName] = useState("");
  const [type, setType] = useState("Length");
  const [typed, setTyped] = useState("");
  const [allowed, setAllowed] = useState("");
  const [parent, setParent] = useState(holder);

  function add(part: Part) {
    const id = addParameter(part, { type, name: name.trim(), parent });
    if (takesValues(type)) changeSettings(part, id, { values: readValues(allowed, type, system) });
    if (typed.trim() === "") return;
    if (type === "List" && !typed.trimStart().startsWith("=")) return setValue(part, id, parseList(typed));
    const entry = readEntry(typed, { type, system });
    if (entry.kind === "error") throw new OperationError(entry.message);
    if (entry.kind === "value") return setValue(part, id, entry.value);
    demandSoundFormula(part, id, entry.expression);
    setFormula(part, id, entry.expression);
  }

  return (
    <FormDialog
      title={words.create.title}
      action={words.add}
      onSubmit={() => session.edit(words.steps.add(name.trim() || type), add)}
    >
      <Label>{words.name}</Label>
      <TextInput
        aria-label={words.name}
        value={name}
        placeholder={freshName(session.part, type)}
        onChange={({ target }) => setName(target.value)}
      />
      <Label>{words.type}</Label>
      <Select label={words.type} value={type} options={TYPE_OPTIONS} onChange={setType} />
      <Label>{words.value}</Label>
      <TextInput
        aria-label={words.value}
        value={typed}
        placeholder={type === "List" ? words.list.hint : displayValue(defaultValue(type), type, system)}
        onChange={({ target }) => setTyped(target.value)}
      />
      {takesValues(type) && <AllowedValues typed={allowed} onChange={setAllowed} />}
      <HolderChoice id={parent} onChange={setParent} />
    </FormDialog>
  );
}

export function NewSetDialog({ id: holder }: { id: Id }): ReactNode {
  const session = useSession();
  const [name, setName] = useState("");
  const [parent, setParent] = useState(holder);

  function add() {
    const step = words.steps.add(name.trim() || words.set);
    session.select([
      itemReference(session.edit(step, (part) => addSet(part, { name: name.trim(), parent }))),
    ]);
  }

  return (
    <FormDialog title={words.createSet.title} action={words.add} onSubmit={add}>
      <Label>{words.name}</Label>
      <TextInput
        aria-label={words.name}
        value={name}
        placeholder={freshName(session.part, "Set")}
        onChange={({ target }) => setName(target.value)}
      />
      <HolderChoice id={parent} onChange={setParent} />
    </FormDialog>
  );
}
