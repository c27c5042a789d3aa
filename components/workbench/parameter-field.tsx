"use client";

import { Pencil, Unlink } from "lucide-react";
import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { usePart, useResult, useSession, useSessionState } from "@/components/session";
import {
  Checkbox,
  ContextMenu,
  type MenuEntry,
  QuantityField,
  type QuantityFieldProps,
  Select,
} from "@/components/ui";
import { compile } from "@/lib/ekl";
import { codeText, scopeOf } from "@/lib/part/code";
import { type Id, ownerOf } from "@/lib/part/fields";
import { setValue } from "@/lib/part/operations/parameters";
import { releaseParameter, setFormula } from "@/lib/part/operations/relations";
import { parameterOf, storedValue } from "@/lib/part/parameters";
import type { Part } from "@/lib/part/part";
import { nameOf } from "@/lib/part/paths";
import { itemOf } from "@/lib/part/reader";
import { formatValue, type Scalar } from "@/lib/units";
import { errorOf } from "@/lib/update/result";
import { useValuePreview } from "./value-preview";

interface ParameterFieldProps extends Partial<
  Pick<QuantityFieldProps, "label" | "autoFocus" | "onDone" | "className" | "min" | "max">
> {
  id: Id;
  /** Stores a typed value in some other way than setting it, which is then not previewed. */
  onCommit?: (value: Scalar) => void;
}

/**
 * The field of any parameter. It previews while someone types, turns `=text` into a formula, and is locked while
 * a relation drives it. A parameter of the open feature is stored on that panel's OK, and any other at once.
 */
export function ParameterField({ id, onCommit, ...rest }: ParameterFieldProps): ReactNode {
  const session = useSession();
  const part = usePart();
  const result = useResult(id);
  const system = useSessionState((state) => state.units);
  const isReadOnly = useSessionState((state) => state.readOnly !== undefined);
  const preview = useValuePreview(id);
  const parameter = parameterOf(part, id);
  if (!parameter) return null;

  const { type, values } = parameter;
  const name = nameOf(part, id);
  const label = rest.label ?? name;
  const driver = itemOf(part, result.driver ?? "", "relation");
  const value = driver || parameter.readOnly ? result.value : storedValue(part, parameter);
  const disabled = isReadOnly || parameter.readOnly;
  const error = errorOf(result)?.message;

  function edit(step: string, operation: (part: Part) => unknown) {
    const { editing } = session.state;
    preview(undefined);
    (editing?.mode === "panel" && editing.id === ownerOf(id) ? editing.preview : session).edit(
      step,
      operation,
    );
  }
  const store = (next: Scalar) => edit(text.workbench.setValue(name), (edited) => setValue(edited, id, next));
  const choose = (next: Scalar) => session.attempt(() => store(next));

  function drive(expression: string) {
    const { diagnostics } = compile(expression, { kind: "formula", scope: scopeOf(part), resultType: type });
    const fault = diagnostics.find(({ severity }) => severity === "error");
    if (fault) throw new Error(fault.message);
    edit(text.workbench.setFormula(name), (edited) => setFormula(edited, id, expression));
  }

  function release() {
    edit(text.workbench.removeFormulaStep(name), (edited) => releaseParameter(edited, id, value));
  }

  if (!driver && !error && values) {
    const options = values.map((each, index) => ({
      value: String(index),
      label: formatValue(each, type, system),
    }));
    return (
      <Select
        {...{ label, options, disabled }}
        value={String(values.findIndex((each) => each === value))}
        onChange={(index) => choose(values[Number(index)] ?? "")}
        className={rest.className}
      />
    );
  }
  if (!driver && !error && type === "Boolean") {
    return (
      <div className={rest.className}>
        <Checkbox hideLabel {...{ label, disabled }} checked={value === true} onChange={choose} />
      </div>
    );
  }

  const link = driver && {
    name: nameOf(part, driver.id),
    help: driver.type === "formula" ? `= ${codeText(part, driver.code).slice(0, 200)}` : undefined,
    onOpen: () => session.open(driver.id),
  };
  const menu: MenuEntry[] = link
    ? [{ label: text.workbench.editDriver(link.name), icon: Pencil, onSelect: link.onOpen }]
    : [];
  if (driver?.type === "formula") {
    menu.push({
      label: text.workbench.removeFormula,
      icon: Unlink,
      disabled,
      onSelect: () => session.attempt(release),
    });
  }
  return (
    <ContextMenu items={menu} disabled={!driver}>
      <div className="contents">
        <QuantityField
          {...rest}
          {...{ label, type, system, value, disabled, error }}
          driver={link}
          onPreview={values || onCommit ? undefined : preview}
          onCommit={onCommit ?? store}
          onFormula={drive}
        />
      </div>
    </ContextMenu>
  );
}
