"use client";

import type { ReactNode } from "react";
import { create } from "zustand";
import { text } from "@/components/messages";
import { Button } from "./button";
import { Dialog } from "./dialog";

interface Choice<Value> {
  title: string;
  description?: string;
  options: readonly { value: Value; label: string; help?: string }[];
}

const useChoice = create<{ open?: Choice<unknown> & { answer: (index?: number) => void } }>(() => ({}));

/** Asks in a dialog which way to go on. Resolves to `undefined` on Cancel. */
export function choose<Value>(choice: Choice<Value>): Promise<Value | undefined> {
  useChoice.getState().open?.answer();
  const asker = document.activeElement;
  return new Promise((resolve) => {
    const answer = (index = -1) => {
      useChoice.setState({ open: undefined });
      if (asker instanceof HTMLElement)
        setTimeout(() => document.activeElement === document.body && asker.focus());
      resolve(choice.options[index]?.value);
    };
    // The key that led here must not also press the first option.
    setTimeout(() => useChoice.setState({ open: { ...choice, answer } }));
  });
}

export function Choices(): ReactNode {
  const choice = useChoice((state) => state.open);
  if (!choice) return null;
  const { title, description, options, answer } = choice;
  return (
    <Dialog
      {...{ title, description }}
      onClose={() => answer()}
      actions={<Button onClick={() => answer()}>{text.ui.cancel}</Button>}
    >
      <div className="flex flex-col gap-1.5">
        {options.map(({ label, help }, index) => (
          <button
            key={index}
            type="button"
            onClick={() => answer(index)}
            className="rounded-md border px-3 py-2 text-left wrap-break-word -outline-offset-1! hover:bg-hover"
          >
            <span className="block font-medium">{label}</span>
            {help && <span className="block text-muted">{help}</span>}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
