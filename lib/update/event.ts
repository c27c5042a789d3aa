import type { Reference } from "@/lib/features/reference";
import type { Fields, Id, Writes } from "@/lib/part/fields";
import type { MacroItem } from "@/lib/part/macros";
import type { Part } from "@/lib/part/part";
import type { SketchSolver } from "@/lib/sketch/model";
import type { UnitSystem } from "@/lib/units/value";
import type { Context } from "./context";
import type { Geometry } from "./geometry";
import type { Update } from "./update";

/** Something that running code asks, and waits for. */
export interface Prompt {
  readonly text: string;
  readonly buttons: readonly string[];
  /** The button that counts where there is nobody to ask. */
  readonly fallback: number;
  /** The button that Enter presses. By default the first. */
  readonly preferred?: number;
  /** The button that closing the dialog presses. Without one, closing cancels the run. */
  readonly escape?: number;
  readonly title?: string;
  readonly icon?: "error" | "question" | "warning" | "information";
  /** Asks for a text, which starts as this. */
  readonly input?: string;
}

export interface Reply {
  readonly button: number;
  readonly text?: string;
}

export interface Progress {
  readonly line: number;
  readonly features: number;
}

/** A line of one of the part's macros. */
export interface CodePlace {
  readonly id: Id;
  readonly line: number;
}

/** An error or a warning. `where` is such as `Action.1, line 3`. */
export interface Remark {
  readonly where: string;
  readonly message: string;
  readonly place?: CodePlace;
}

/** Whoever an event runs for. */
export interface Audience {
  readonly units: UnitSystem;
  say(line: string): void;
  /** May throw, to end the run and start it again once the answer is known. */
  ask(prompt: Prompt): Reply;
  progress?(progress: Progress): void;
}

export interface MacroSetting {
  readonly audience: Audience;
  readonly solver: SketchSolver;
  readonly geometry: Geometry;
  readonly selection: readonly Reference[];
  /** Local time, in milliseconds since 1970. */
  readonly clock: number;
  /** Decides the ids of new items. */
  readonly seed: string;
  /** The macro adds to these two. */
  readonly warnings: Remark[];
  readonly newParts: Fields[];
}

/** Runs a macro on a part, or throws an `EventFailure`. It comes from `lib/macro`, which lies above this folder. */
export type MacroPlayer = (part: Part, macro: MacroItem, setting: MacroSetting) => void;

type Launcher = (macro: MacroItem) => void;

export const notRun = (macro: string): string =>
  `The macro ${macro} was asked for. It runs only in the workbench.`;

/** Ends an event, which then changes nothing. */
export class EventFailure extends Error {
  constructor(
    readonly where: string,
    message: string,
    readonly place?: CodePlace,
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
    private readonly launcher: Launcher = ({ name }) => audience.say(notRun(name)),
  ) {}

  get part(): Part {
    return this.update.part;
  }

  /** Gives results that reflect every edit so far. After new values alone, only what is read is evaluated. */
  get context(): Context {
    this.refresh();
    return this.update.context;
  }

  /** Makes a context that was handed out earlier know of new items. */
  refresh(): void {
    if (this.hasNewItems) this.update.run();
    this.hasNewItems = false;
  }

  launch(macro: MacroItem): void {
    this.edit(() => this.launcher(macro));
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
  launcher?: Launcher,
): Changes & { readonly result: T } {
  return update.part.record(() => script(new EventRun(update, audience, launcher)));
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
