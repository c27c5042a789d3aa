import { proxy, wrap } from "comlink";
import { create } from "zustand";
import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import { toast } from "@/components/ui";
import { commitEvent } from "@/lib/part/operations/event";
import type { Prompt, Reply } from "@/lib/update/event";
import type { Attendant, EventOutcome, EventWorker, Job } from "@/lib/update/event-runner";

const words = text.actions;

export interface Run {
  readonly name: string;
  readonly status: "running" | "done" | "failed" | "cancelled";
  readonly output: readonly string[];
  readonly error?: string;
  readonly question?: { readonly prompt: Prompt; answer(reply: Reply): void };
  cancel(): void;
}

/** This person's latest run, for as long as its output is on show. */
export const useRun = create<{ run?: Run }>(() => ({}));

export function whyNotRunnable({ state }: Session): string | undefined {
  const { run } = useRun.getState();
  if (run?.status === "running") return words.busy(run.name);
  return state.readOnly ?? (state.editing ? words.finishEditing : undefined);
}

export function closeRun(): void {
  useRun.getState().run?.cancel();
  useRun.setState({ run: undefined });
}

/** Runs a job in a worker of its own, on a copy of the part, and makes its changes as one step when it ends. */
export async function runJob(session: Session, name: string, job: Job): Promise<void> {
  const reason = whyNotRunnable(session);
  if (reason) return toast(reason);
  const worker = new Worker(new URL("../../workers/events.ts", import.meta.url), { type: "module" });
  let run: Run = { name, status: "running", output: [], cancel: () => end({ status: "cancelled" }) };

  function show(changes: Partial<Run>): void {
    if (run.status !== "running") return;
    run = { ...run, ...changes };
    useRun.setState({ run });
  }

  function end(changes: Partial<Run>): void {
    worker.terminate();
    show({ ...changes, question: undefined });
  }

  function conclude(outcome: EventOutcome): void {
    const { output } = outcome;
    if (outcome.status === "failed")
      return end({ status: "failed", output, error: `${outcome.where}: ${outcome.message}` });
    session.edit(words.runNamed(name), (part) => commitEvent(part, outcome.writes, outcome.before));
    end({ status: "done", output });
    if (output.length > 0) return;
    closeRun();
    toast(words.finished(name), "success");
  }

  const attendant: Attendant = {
    say: (line) => show({ output: [...run.output, line] }),
    async ask(prompt) {
      const reply = await new Promise<Reply>((answer) => show({ question: { prompt, answer } }));
      show({ question: undefined });
      return reply;
    },
  };

  show({});
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    end({ status: "failed", error: words.workerFailed });
  });
  try {
    const request = { fields: session.document.savedFields(), job, units: session.state.units };
    const outcome = await wrap<EventWorker>(worker).perform(request, proxy(attendant));
    if (run.status === "running") conclude(outcome);
  } catch (error) {
    end({ status: "failed", error: error instanceof Error ? error.message : String(error) });
  }
}
