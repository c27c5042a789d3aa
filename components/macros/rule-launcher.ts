import { runJob, spawnEventWorker, useRun, whyNotRunnable, type EventLink } from "@/components/actions";
import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import { toast } from "@/components/ui";
import { splitKey, type Fields, type Id, type Writes } from "@/lib/part/fields";
import { nameOf } from "@/lib/part/paths";
import { launchingRules, type Launch } from "@/lib/update/launches";

/** How many macros in a row one edit may set off, each through a rule that the one before made run. */
const LONGEST_CHAIN = 5;
/** A worker that takes longer over one edit is given up. */
const PATIENCE_MILLISECONDS = 60_000;

/**
 * Runs the macros that rules ask for because of this person's edits. The results on screen also reflect previews
 * and others' edits, so a worker compares the rules just before and just after each edit.
 */
export class RuleLauncher {
  private link: EventLink | undefined;
  private examined: Promise<void> = Promise.resolve();
  private waiting: { macro: Id; depth: number }[] = [];
  /** The place in its chain of the macro whose changes are being made. */
  private depth = 0;
  private isRunning = false;
  private isDestroyed = false;
  private readonly subscriptions: (() => void)[];

  constructor(private readonly session: Session) {
    const wake = (): void => void (this.waiting.length > 0 && queueMicrotask(() => void this.runNext()));
    this.subscriptions = [
      session.document.onCommit((before) => this.committed(before)),
      session.store.subscribe(wake),
      useRun.subscribe(wake),
    ];
  }

  destroy(): void {
    this.isDestroyed = true;
    for (const unsubscribe of this.subscriptions) unsubscribe();
    this.link?.worker.terminate();
  }

  private committed(before: Writes): void {
    const { part, document } = this.session;
    // Adding or renaming a macro may mend a rule, but is no reason to run it.
    const isOfMacros = [...before.keys()].every((key) => part.item(splitKey(key)[0])?.kind === "macro");
    if (isOfMacros || launchingRules(part).length === 0) return;
    const [fields, depth] = [document.savedFields(), this.depth + 1];
    this.examined = this.examined.then(async () => {
      if (this.isDestroyed) return;
      for (const { macro } of await this.examine(fields, before)) {
        if (depth <= LONGEST_CHAIN) this.waiting.push({ macro, depth });
        else toast(text.macros.chainStopped(nameOf(part, macro), LONGEST_CHAIN), "danger");
      }
      void this.runNext();
    });
  }

  private async examine(fields: Fields, before: Writes): Promise<Launch[]> {
    const { worker, remote } = (this.link ??= spawnEventWorker());
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      return await new Promise<Launch[]>((resolve, reject) => {
        worker.onerror = reject;
        timer = setTimeout(reject, PATIENCE_MILLISECONDS);
        remote.launchesAfter(fields, before).then(resolve, reject);
      });
    } catch {
      worker.terminate();
      this.link = undefined;
      if (!this.isDestroyed) toast(text.macros.launchUnknown, "danger");
      return [];
    } finally {
      clearTimeout(timer);
    }
  }

  /** A macro waits for the run before it, and for an open panel or sketch to be closed. */
  private async runNext(): Promise<void> {
    const { session } = this;
    if (this.isRunning || this.isDestroyed || whyNotRunnable(session)) return;
    const next = this.waiting.shift();
    if (!next) return;
    this.isRunning = true;
    const { macro: id, depth } = next;
    const ending = await runJob(session, nameOf(session.part, id), { kind: "macro", id }, (commit) => {
      this.depth = depth;
      try {
        commit();
      } finally {
        this.depth = 0;
      }
    });
    this.isRunning = false;
    if (ending !== "done") this.waiting = [];
    await this.runNext();
  }
}
