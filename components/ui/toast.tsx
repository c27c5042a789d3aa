"use client";

import { CircleAlert, CircleCheck, Info, X } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import { text } from "@/components/messages";
import { classes, FLOATING } from "./classes";

const TONES = {
  neutral: { Glyph: Info, colour: "text-muted", milliseconds: 4000 },
  notable: { Glyph: Info, colour: "text-accent-ink", milliseconds: 10_000 },
  success: { Glyph: CircleCheck, colour: "text-success", milliseconds: 3000 },
  danger: { Glyph: CircleAlert, colour: "text-danger", milliseconds: 10_000 },
};
const MOST_SHOWN = 3;

interface Toast {
  message: string;
  tone: keyof typeof TONES;
}

const useToasts = create<readonly Toast[]>(() => []);

const dismiss = (gone: Toast) => useToasts.setState((all) => all.filter((one) => one !== gone), true);

/** Says something in passing, at the foot of the page. */
export function toast(message: string, tone: Toast["tone"] = "neutral"): void {
  const added = { message, tone };
  useToasts.setState(
    (all) => [...all.filter((one) => one.message !== message), added].slice(-MOST_SHOWN),
    true,
  );
  setTimeout(() => dismiss(added), TONES[tone].milliseconds);
}

/** In milliseconds. */
const TIME_TO_PAINT = 60;

/** Says what is going on, before some work that keeps the page from drawing and until it ends. */
export async function toastDuring<Result>(message: string, work: () => Promise<Result>): Promise<Result> {
  const shown: Toast = { message, tone: "notable" };
  useToasts.setState((all) => [...all.filter((one) => one.message !== message), shown], true);
  await new Promise((resolve) => setTimeout(resolve, TIME_TO_PAINT));
  return work().finally(() => dismiss(shown));
}

export const toastError = (error: unknown): void =>
  toast(error instanceof Error ? error.message : String(error), "danger");

export function Toasts(): ReactNode {
  return (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-0 bottom-10 z-60 flex flex-col items-center gap-2"
    >
      {useToasts().map((shown) => {
        const { Glyph, colour } = TONES[shown.tone];
        return (
          <div
            key={shown.message}
            className={classes(FLOATING, "pointer-events-auto flex max-w-md gap-2 px-3 py-2")}
          >
            <Glyph size={16} className={classes("mt-px", colour)} />
            <span className="min-w-0 wrap-break-word">{shown.message}</span>
            <button
              aria-label={text.ui.close}
              onClick={() => dismiss(shown)}
              className="ml-1 h-4.5 text-faint hover:text-ink"
            >
              <X size={14} />
            </button>
          </div>
        );
      })}
    </div>
  );
}
