"use client";

import type { ReactNode } from "react";
import { create } from "zustand";
import { text } from "@/components/messages";
import { Button } from "./button";
import { Dialog } from "./dialog";

interface Question {
  title: string;
  description?: string;
  /** Things that the answer affects. */
  items?: readonly string[];
  /** The label of the button that agrees. */
  action: string;
  danger?: boolean;
}

const useQuestion = create<{ open?: Question & { answer: (agreed: boolean) => void } }>(() => ({}));

/** Asks in a dialog, and resolves to whether the person agreed. */
export function confirm(question: Question): Promise<boolean> {
  useQuestion.getState().open?.answer(false);
  const asker = document.activeElement;
  return new Promise((resolve) => {
    const answer = (agreed: boolean) => {
      useQuestion.setState({ open: undefined });
      if (asker instanceof HTMLElement) setTimeout(() => asker.focus());
      resolve(agreed);
    };
    useQuestion.setState({ open: { ...question, answer } });
  });
}

export function Confirmations(): ReactNode {
  const question = useQuestion((state) => state.open);
  if (!question) return null;
  const { title, description, items, action, danger, answer } = question;
  return (
    <Dialog
      title={title}
      description={description}
      onClose={() => answer(false)}
      actions={
        <>
          <Button onClick={() => answer(false)}>{text.ui.cancel}</Button>
          <Button variant={danger ? "danger" : "primary"} onClick={() => answer(true)}>
            {action}
          </Button>
        </>
      }
    >
      {items && (
        <ul className="rounded-md bg-field px-3 py-2 leading-6">
          {items.map((item, index) => (
            <li key={index} className="truncate">
              {item}
            </li>
          ))}
        </ul>
      )}
    </Dialog>
  );
}
