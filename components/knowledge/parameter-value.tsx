"use client";

import { type ReactNode, useRef } from "react";
import { text } from "@/components/messages";
import { useResult, useSession, useSessionState } from "@/components/session";
import { Checkbox, QuantityField, Select } from "@/components/ui";
import { codeText } from "@/lib/part/code";
import type { Preview } from "@/lib/part/document";
import { setValue } from "@/lib/part/operations/parameters";
import { formulaOf } from "@/lib/part/operations/relations";
import { storedValue, type Parameter } from "@/lib/part/parameters";
import { nameOf } from "@/lib/part/paths";
import { itemOf } from "@/lib/part/reader";
import type { Scalar } from "@/lib/units";
import { errorOf } from "@/lib/update/result";
import { setCheckedFormula } from "./actions";

const LONGEST_HELP = 200;

/** The control for a parameter's value. Typing previews, and Enter makes one step of it. */
export function ParameterValue({ parameter, label }: { parameter: Parameter; label: string }): ReactNode {
  const { id, type, values } = parameter;
  const session = useSession();
  const { part } = session;
  const result = useResult(id);
  const units = useSessionState((state) => state.units);
  const disabled = useSessionState((state) => state.readOnly !== undefined) || parameter.readOnly;
  const preview = useRef<Preview>(undefined);

  const step = text.knowledge.steps.change(label);
  const relation = itemOf(part, result.driver ?? "", "relation") ?? formulaOf(part, id);
  const driver = relation && {
    name: nameOf(part, relation.id),
    help: codeText(part, relation.code).slice(0, LONGEST_HELP),
    onOpen: () => session.open(relation.id),
  };
  const value = driver || parameter.readOnly ? result.value : storedValue(part, parameter);

  function show(next: Scalar | undefined) {
    if (next === undefined) preview.current?.cancel();
    else (preview.current ??= session.document.startPreview()).edit(step, (own) => setValue(own, id, next));
  }

  function commit(next: Scalar) {
    preview.current?.cancel();
    session.edit(step, (own) => setValue(own, id, next));
  }

  const choose = (next: Scalar) => session.attempt(() => commit(next));
  if (!driver && type === "Boolean") {
    return (
      <Checkbox label={label} hideLabel checked={value === true} disabled={disabled} onChange={choose} />
    );
  }
  if (!driver && values && type === "String") {
    const options = values.map((choice) => ({ value: String(choice), label: String(choice) }));
    return (
      <Select label={label} value={String(value)} options={options} disabled={disabled} onChange={choose} />
    );
  }
  return (
    <QuantityField
      label={label}
      type={type}
      system={units}
      value={value}
      driver={driver}
      disabled={disabled}
      error={errorOf(result)?.message}
      onPreview={show}
      onCommit={commit}
      onFormula={(expression) => session.edit(step, (own) => setCheckedFormula(own, id, expression))}
    />
  );
}
