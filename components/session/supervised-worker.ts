import { transfer, wrap, type Remote } from "comlink";
import type { UpdateWorker } from "@/lib/update/service";

/** How long one build, or the rest of an update, may take before the worker is given up. */
const OVERRUN_MS = 60_000;

/** One worker's life. Its calls reject when it crashes or overruns, instead of never answering. */
export class SupervisedWorker {
  /** The signature of the build under way, if one is. */
  building: string | null = null;
  /** Is called when a build starts. */
  onBuild: (() => void) | undefined;
  private readonly remote: Remote<UpdateWorker>;
  private readonly ended: Promise<never>;
  private end: (reason: Error) => void = () => undefined;
  private heardAt = 0;
  private calls = 0;

  constructor(private readonly worker: Worker) {
    this.remote = wrap<UpdateWorker>(worker);
    this.ended = new Promise((_, reject) => (this.end = reject));
    this.ended.catch(() => undefined);
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.end(new Error(event.message || "Its script could not be downloaded."));
    });
  }

  get isCalled(): boolean {
    return this.calls > 0;
  }

  async start(banned: readonly string[]): Promise<void> {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (event: MessageEvent<string | null>) => {
      this.building = event.data;
      this.heardAt = performance.now();
      if (this.building) this.onBuild?.();
    };
    await Promise.race([this.remote.start(banned, transfer(port2, [port2])), this.ended]);
  }

  async call<T>(ask: (remote: Remote<UpdateWorker>) => Promise<T>): Promise<T> {
    this.heardAt = performance.now();
    const watch = setInterval(() => {
      if (performance.now() - this.heardAt > OVERRUN_MS) this.end(new Error("It ran past its time limit."));
    }, 1000);
    this.calls += 1;
    try {
      return await Promise.race([ask(this.remote), this.ended]);
    } finally {
      this.calls -= 1;
      clearInterval(watch);
    }
  }

  terminate(): void {
    this.worker.terminate();
    this.end(new Error("It was stopped."));
  }
}
