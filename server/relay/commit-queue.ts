import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { log } from "@/server/log";
import type { LogEntry, Store } from "@/server/store/store";

const RETRY_MS = 500;

/** Commits in groups: whatever arrives, for any part, while one group is being written makes up the next. */
export class CommitQueue {
  private entries: LogEntry[] = [];
  private callbacks: (() => void)[] = [];
  private isRunning = false;
  private isStopped = false;

  constructor(private readonly store: Store) {}

  add(entry: LogEntry): void {
    this.entries.push(entry);
    void this.run();
  }

  /** Calls back, in order, once everything added so far is committed. */
  afterCommit(callback: () => void): void {
    this.callbacks.push(callback);
    void this.run();
  }

  committed(): Promise<void> {
    return new Promise((resolve) => this.afterCommit(resolve));
  }

  /** Gives up on whatever is not committed. It was never acknowledged, so its authors will send it again. */
  stop(): void {
    this.isStopped = true;
  }

  private async run(): Promise<void> {
    if (this.isRunning) return;
    this.isRunning = true;
    while (this.entries.length + this.callbacks.length > 0) {
      await nextTurn();
      const { entries, callbacks } = this;
      this.entries = [];
      this.callbacks = [];
      if (entries.length > 0 && !(await this.write(entries))) return;
      for (const callback of callbacks) callback();
    }
    this.isRunning = false;
  }

  private async write(entries: readonly LogEntry[]): Promise<boolean> {
    for (let attempt = 0; !this.isStopped; attempt++) {
      try {
        await this.store.append(entries);
        if (attempt > 0) log.info("Edits are being saved again.");
        return true;
      } catch (err) {
        if (attempt === 0) log.error({ err }, "Edits cannot be saved. Trying until they can.");
        await sleep(RETRY_MS);
      }
    }
    return false;
  }
}
