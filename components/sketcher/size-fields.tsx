import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { text } from "@/components/messages";
import { useSession, useSessionState } from "@/components/session";
import { classes } from "@/components/ui";
import { OperationError } from "@/lib/part/operations/operation";
import { SIZE_TYPES, type SizeName } from "@/lib/sketch/tools/drawing/sizes";
import type { SketchEditor } from "@/lib/sketch/tools/editor";
import { SketchRefusal } from "@/lib/sketch/tools/edits";
import type { Feedback } from "@/lib/sketch/tools/gestures";
import { sizeText } from "./annotations";
import { withEditor } from "./open-sketch";
import { readSize } from "./typed-size";

type ByName = Partial<Record<SizeName, string>>;

const STARTS_A_SIZE = /^[\d.,=]$/;

interface SizeFieldsProps {
  editor: SketchEditor;
  offered: NonNullable<Feedback["sizes"]>["offered"];
  onEntered: () => void;
}

/** The sizes of the stroke under way. Typing a number, or Tab, goes into them. */
export function SizeFields({ editor, offered, onEntered }: SizeFieldsProps): ReactNode {
  const session = useSession();
  const system = useSessionState((state) => state.units);
  const row = useRef<HTMLDivElement>(null);
  const [drafts, setDrafts] = useState<ByName>({});
  const [faults, setFaults] = useState<ByName>({});
  const [shownFault, showFault] = useState<string>();
  const inputs = () => [...(row.current?.querySelectorAll("input") ?? [])];

  useEffect(() => {
    function start(event: globalThis.KeyboardEvent) {
      if (
        event.ctrlKey ||
        event.metaKey ||
        (event.target as Element).closest("input, textarea, [role=dialog], [role=textbox]")
      )
        return;
      if (event.key !== "Tab" && !STARTS_A_SIZE.test(event.key)) return;
      // The key goes on to the field that has the focus by then, and not to a shortcut.
      event.stopPropagation();
      if (event.key === "Tab") event.preventDefault();
      const fields = inputs();
      (fields.find(({ value }) => value === "") ?? fields[0])?.focus();
    }
    window.addEventListener("keydown", start, true);
    return () => window.removeEventListener("keydown", start, true);
  }, []);

  function type(name: SizeName, typed: string) {
    let fault: string | undefined;
    try {
      editor.draw((tool) => {
        tool.typeSize(name, undefined);
        if (typed.trim()) tool.typeSize(name, readSize(session, typed, SIZE_TYPES[name]));
      });
    } catch (error) {
      if (!(error instanceof OperationError || error instanceof SketchRefusal)) throw error;
      fault = error.message;
    }
    setDrafts((before) => ({ ...before, [name]: typed }));
    setFaults((before) => ({ ...before, [name]: fault }));
    showFault(undefined);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>, index: number) {
    if (!["Tab", "Enter", "Escape"].includes(event.key)) return;
    event.preventDefault();
    const fault = Object.values(faults).find(Boolean);
    if (event.key === "Escape") {
      for (const { name } of offered) type(name, "");
      event.currentTarget.blur();
    } else if (event.key === "Tab") {
      showFault(fault);
      inputs()
        .at((index + (event.shiftKey ? -1 : 1)) % offered.length)
        ?.select();
    } else if (fault) showFault(fault);
    else
      withEditor((open) => {
        open.draw((tool) => tool.confirm());
        onEntered();
      });
  }

  return (
    <div ref={row} className="flex flex-col gap-0.5">
      {offered.map(({ name, value }, index) => {
        const draft = drafts[name] ?? "";
        const live =
          value === undefined
            ? ""
            : name === "sides"
              ? String(value)
              : sizeText(value, SIZE_TYPES[name], system);
        return (
          <label key={name} className="flex items-center justify-between gap-2 pl-1 text-faint">
            {text.sketcher.sizes[name]}
            <input
              autoComplete="off"
              spellCheck={false}
              value={draft}
              placeholder={live}
              aria-invalid={faults[name] !== undefined}
              onChange={({ target }) => type(name, target.value)}
              onKeyDown={(event) => onKeyDown(event, index)}
              style={{ width: `${Math.min(32, Math.max(8, draft.length + 2))}ch` }}
              className={classes(
                "h-5 rounded-sm border border-transparent bg-field px-1 text-right font-medium text-accent-ink tabular-nums outline-none",
                "placeholder:font-normal placeholder:text-ink! focus:border-accent aria-invalid:text-danger",
              )}
            />
          </label>
        );
      })}
      {shownFault && (
        <p role="alert" className="max-w-56 px-1 whitespace-normal text-danger">
          {shownFault}
        </p>
      )}
    </div>
  );
}
