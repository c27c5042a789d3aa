import type { Writes } from "@/lib/part/fields";
import type { Part } from "@/lib/part/part";
import type { UnitSystem } from "@/lib/units/value";
import type { Context } from "./context";
import type { Update } from "./update";

/** Something that running code asks, and waits for. */
export interface Prompt {
  readonly text: string;
  readonly buttons: readonly string[];
  /** The button that counts where there is nobody to ask. */
  readonly fallback: number;
}

export interface Reply {
  readonly button: number;
}

/** Whoever an event runs for. */
export interface Audience {
  readonly units: UnitSystem;
  say(line: string): void;
  /** May throw, to end the run and start it again once the answer is known. */
  ask(prompt: Prompt): Reply;
}

/** Ends an event, which then changes nothing. `where` is such as `Action.1, line 3`. */
export class EventFailure extends Error {
  constructor(
    readonly where: string,
    message: string,
  ) {
    super(message);
  }
}

export interface Changes {
  readonly writes: Writes;
  /** What the written fields held when the event started. */
  readonly before: Writes;
}

/** One run of code that has effects, such as an action. Unlike a relation, it runs once and for one person. */
export class EventRun {
  private hasNewItems = true;

  constructor(
    private readonly update: Update,
    readonly audience: Audience,
  ) {}

  get part(): Part {
    return this.update.part;
  }

  /** Gives results that reflect every edit so far. After new values alone, only what is read is evaluated. */
  get context(): Context {
    if (this.hasNewItems) this.update.run();
    this.hasNewItems = false;
    return this.update.context;
  }

  edit<T>(operation: (part: Part) => T): T {
    const { result, writes } = this.part.record(operation);
    for (const key of writes.keys()) if (!key.endsWith("/value")) this.hasNewItems = true;
    return result;
  }
}

/** Runs an event on the update's part. One that throws leaves the part as it was. */
export function runEvent<T>(
  update: Update,
  audience: Audience,
  script: (run: EventRun) => T,
): Changes & { readonly result: T } {
  return update.part.record(() => script(new EventRun(update, audience)));
}

/** The audience of the command line: each prompt takes its fallback, and is listed among the lines. */
export function unattended(lines: string[]): Audience {
  return {
    units: "mm",
    say: (line) => void lines.push(line),
    ask({ text, buttons, fallback }) {
      lines.push(`${text} [answered ${buttons[fallback]} by default]`);
      return { button: fallback };
    },
  };
}
