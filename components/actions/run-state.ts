import { create } from "zustand";
import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import type { Progress, Prompt, Remark, Reply } from "@/lib/update/event";

const words = text.actions;

export interface Question {
  /** Counts the prompts of one run. */
  readonly number: number;
  readonly prompt: Prompt;
  answer(reply: Reply): void;
}

export interface NewPart {
  readonly id: string;
  readonly name: string;
}

export interface Run {
  readonly name: string;
  readonly status: "running" | "done" | "failed" | "cancelled";
  readonly output: readonly string[];
  readonly progress?: Progress;
  readonly warnings: readonly Remark[];
  readonly error?: Partial<Remark>;
  readonly newParts: readonly NewPart[];
  /** The first is on show. */
  readonly questions: readonly Question[];
  /** Answers every prompt that has only one button, now and for the rest of the run. */
  dismissNotices(): void;
  cancel(): void;
}

/** This person's latest run, for as long as its output is on show. */
export const useRun = create<{ run?: Run }>(() => ({}));

export const isNotice = ({ buttons }: Prompt): boolean => buttons.length === 1;

export function whyNotRunnable({ state }: Session): string | undefined {
  const { run } = useRun.getState();
  if (run?.status === "running") return words.busy(run.name);
  return state.readOnly ?? (state.editing ? words.finishEditing : undefined);
}

export function closeRun(): void {
  useRun.getState().run?.cancel();
  useRun.setState({ run: undefined });
}
