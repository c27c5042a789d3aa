"use client";

import { X } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { text } from "@/components/messages";
import { Badge, Button, classes, Dialog, FLOATING, IconButton, Notice, Spinner } from "@/components/ui";
import { closeRun, type Run, useRun } from "./run-job";

const words = text.actions;
const TONES = { done: "success", failed: "danger", cancelled: "warning" } as const;

function Progress() {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((count) => count + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <span className="flex shrink-0 items-center gap-1.5 text-muted tabular-nums">
      <Spinner />
      {words.running(seconds)}
    </span>
  );
}

function Question({ run: { name, question, cancel } }: { run: Run }) {
  if (!question) return null;
  const { prompt, answer } = question;
  return (
    <Dialog
      title={name}
      onClose={cancel}
      actions={prompt.buttons.map((label, button) => (
        <Button key={label} variant={button === 0 ? "primary" : undefined} onClick={() => answer({ button })}>
          {label}
        </Button>
      ))}
    >
      <p className="wrap-break-word whitespace-pre-line">{prompt.text}</p>
    </Dialog>
  );
}

function Output({ lines }: { lines: readonly string[] }) {
  const log = useRef<HTMLDivElement>(null);
  useEffect(() => {
    log.current?.scrollTo(0, log.current.scrollHeight);
  }, [lines]);
  return (
    <div ref={log} role="log" tabIndex={0} className="min-h-0 overflow-y-auto border-t px-3 py-1.5 leading-5">
      {lines.map((line, index) => (
        <p key={index} className="wrap-break-word whitespace-pre-wrap">
          {line}
        </p>
      ))}
    </div>
  );
}

/** The progress, output and questions of what this person is running. */
export function RunConsole(): ReactNode {
  const run = useRun((state) => state.run);
  useEffect(() => closeRun, []);
  if (!run) return null;
  const { name, status, output, error, question, cancel } = run;
  return (
    <section
      aria-label={words.console}
      className={classes(
        FLOATING,
        "absolute right-3 bottom-3 z-10! flex max-h-[55%] w-88 max-w-[90%] flex-col",
      )}
    >
      <header className="flex h-10 shrink-0 items-center gap-2 pr-1.5 pl-3">
        <h2 className="truncate font-semibold">{name}</h2>
        {status === "running" ? (
          <>
            {question ? <span className="text-muted">{words.waiting}</span> : <Progress />}
            <Button className="ml-auto" onClick={cancel}>
              {text.ui.cancel}
            </Button>
          </>
        ) : (
          <>
            <Badge tone={TONES[status]}>{words.states[status]}</Badge>
            <IconButton icon={X} label={words.closeConsole} className="ml-auto" onClick={closeRun} />
          </>
        )}
      </header>
      {output.length > 0 && <Output lines={output} />}
      {(status === "failed" || status === "cancelled") && (
        <Notice tone={TONES[status]} className="mx-2 mb-2 shrink-0">
          {error} {words.unchanged}
        </Notice>
      )}
      <Question run={run} />
    </section>
  );
}
