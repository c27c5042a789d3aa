"use client";

import { Check, X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from "react";
import { type Command, useCommands } from "@/components/commands";
import { text } from "@/components/messages";
import { type Editing, usePart, useSession, useSessionState } from "@/components/session";
import { Button, Checkbox, featureIcon, Notice, Select, Spinner } from "@/components/ui";
import { ParameterField } from "@/components/workbench/parameter-field";
import type { OptionValues } from "@/lib/features/declaration";
import { parameterId } from "@/lib/part/fields";
import type { FeatureItem } from "@/lib/part/items";
import { changeFeature, type FeatureChanges } from "@/lib/part/operations/features";
import { nameOf } from "@/lib/part/paths";
import { itemOf } from "@/lib/part/reader";
import { InputBox } from "./input-box";
import { useInputPicking } from "./input-picking";
import { Problems } from "./problems";

type PanelEditing = Extract<Editing, { mode: "panel" }>;

const words = text.featurePanel;

/** The panel of the open feature. Everything in it comes from the feature's declaration. */
export function FeaturePanel({ editing }: { editing: PanelEditing }): ReactNode {
  const feature = itemOf(usePart(), editing.id, "feature");
  return feature && <FeatureForm editing={editing} feature={feature} />;
}

function applying<Field extends { when?: (options: OptionValues) => boolean }>(
  fields: Readonly<Record<string, Field>>,
  options: OptionValues,
) {
  return Object.entries(fields).filter(([, field]) => field.when?.(options) ?? true);
}

function FeatureForm({ editing: { id, preview }, feature }: { editing: PanelEditing; feature: FeatureItem }) {
  const session = useSession();
  const others = useSessionState((state) => state.peers).filter((peer) => peer.editing === id);
  const panel = useRef<HTMLElement>(null);
  const [attempt, setAttempt] = useState<"waiting" | "refused">();
  const { declaration, options } = feature;
  const inputs = applying(declaration.inputs, options);
  const declaredOptions = applying(declaration.options, options);
  const name = nameOf(session.part, id);
  const Glyph = featureIcon(declaration.type);

  const change = useCallback(
    (changes: FeatureChanges) =>
      session.attempt(() => preview.edit(id, (part) => changeFeature(part, id, changes))),
    [session, preview, id],
  );
  const [activeInput, activateInput] = useInputPicking(feature, inputs, change);

  const accept = useCallback(async () => {
    const invalid = panel.current?.querySelector<HTMLElement>("[aria-invalid=true]:not([data-settled])");
    if (invalid) return invalid.focus();
    setAttempt("waiting");
    if (!(await session.finishEditing())) setAttempt("refused");
  }, [session]);

  const commands = useMemo<Command[]>(
    () => [
      {
        id: "panel.accept",
        ...words.accept,
        icon: Check,
        category: "finish",
        shortcut: "Enter",
        run: accept,
      },
      {
        id: "panel.cancel",
        ...words.cancel,
        icon: X,
        category: "finish",
        shortcut: "Escape",
        run: () => session.stopEditing(),
      },
    ],
    [session, accept],
  );
  useCommands(commands);

  const [opener] = useState(document.activeElement);
  useEffect(() => {
    (panel.current?.querySelector<HTMLElement>("input:enabled:not([aria-hidden])") ?? panel.current)?.focus();
    return () => {
      const isAdrift = document.activeElement === document.body;
      // A second Enter on the button that opened the panel would start another feature.
      if (isAdrift && opener instanceof HTMLElement && !opener.matches("button")) opener.focus();
    };
  }, [opener]);

  // The shortcuts leave keys in fields alone, so the panel takes those that its own fields pass on.
  function onKeyDown({ key, target, currentTarget }: KeyboardEvent) {
    if (!(target instanceof Element) || !currentTarget.contains(target)) return;
    if (!target.matches("input, [role=checkbox], [role=combobox]")) return;
    if (key === "Escape") session.stopEditing();
    if (key === "Enter" && !target.matches("[role=combobox]")) void accept();
  }

  // An input that is still empty asks for a pick in its own box, which is no error until OK is tried.
  const isIncomplete = inputs.some(([key]) => !feature.inputs[key]?.length);
  return (
    <section
      ref={panel}
      aria-label={name}
      tabIndex={-1}
      onKeyDown={onKeyDown}
      className="flex h-full flex-col outline-none"
    >
      <div className="flex h-10 shrink-0 items-center gap-1.5 border-b pr-2 pl-3">
        <Glyph size={18} className="text-muted" />
        <h2 className="flex-1 truncate font-semibold">{name}</h2>
        <Button variant="ghost" onClick={() => session.stopEditing()}>
          {words.cancel.title}
        </Button>
        <Button variant="primary" aria-label={words.accept.title} onClick={accept} className="w-12">
          {attempt === "waiting" ? <Spinner /> : words.accept.title}
        </Button>
      </div>
      <div className="flex min-h-0 flex-col gap-3 overflow-y-auto p-3">
        {others.length > 0 && (
          <Notice tone="accent">{words.alsoEditing(others.map((peer) => peer.name))}</Notice>
        )}
        {inputs.map(([key, input]) => (
          <InputBox
            key={key}
            {...{ feature, input }}
            inputKey={key}
            isActive={key === activeInput}
            onActivate={() => activateInput(key)}
            onChange={(references) => change({ inputs: { [key]: references } })}
          />
        ))}
        <div className="flex flex-col gap-1.5 empty:hidden">
          {declaredOptions.map(
            ([key, option]) =>
              option.kind === "choice" && (
                <Row key={key} label={option.label}>
                  <Select
                    label={option.label}
                    value={String(options[key])}
                    options={Object.entries(option.choices).map(([value, label]) => ({ value, label }))}
                    onChange={(value) => change({ options: { [key]: value } })}
                  />
                </Row>
              ),
          )}
          {applying(declaration.parameters, options).map(([key, { label }]) => (
            <Row key={key} label={label}>
              <ParameterField id={parameterId(id, key)} label={label} />
            </Row>
          ))}
          {declaredOptions.map(
            ([key, { kind, label }]) =>
              kind === "flag" && (
                <Checkbox
                  key={key}
                  label={label}
                  checked={options[key] === true}
                  onChange={(on) => change({ options: { [key]: on } })}
                />
              ),
          )}
        </div>
        {(!isIncomplete || attempt === "refused") && (
          <Problems feature={feature} isRefused={attempt === "refused"} onChange={change} />
        )}
      </div>
    </section>
  );
}

function Row({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="grid grid-cols-[6.5rem_minmax(0,1fr)] items-start gap-2">
      <span className="truncate leading-7 text-muted">{label}</span>
      {children}
    </div>
  );
}
