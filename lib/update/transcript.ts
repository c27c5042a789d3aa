import type { UnitSystem } from "@/lib/units/value";
import type { Audience, Progress, Prompt, Reply } from "./event";

/** The person who started a run, as its worker reaches them. */
export interface Attendant {
  /** Hears each line once, however often the run starts again. */
  say(line: string): void;
  /** May be given the next prompt before the last has its reply. */
  ask(prompt: Prompt): Promise<Reply>;
  progress?(progress: Progress): void;
}

export class Unanswered {
  constructor(readonly prompt: Prompt) {}
}

const MOST_LINES = 10_000;
const LONGEST_LINE = 10_000;

const shortened = (line: string): string =>
  line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}…` : line;

/** What has passed between a run and its person, so that a replay repeats none of it. */
export class Transcript {
  readonly output: string[] = [];
  private readonly replies: Reply[] = [];
  private readonly notices: Promise<Reply>[] = [];

  constructor(
    private readonly attendant: Attendant,
    private readonly units: UnitSystem,
  ) {}

  /** The audience of one more try. */
  fromTheStart(): Audience {
    const { attendant, output, replies, notices } = this;
    let [said, asked] = [0, 0];
    return {
      units: this.units,
      progress: (progress) => void attendant.progress?.(progress),
      say(whole) {
        if (said++ < output.length || output.length > MOST_LINES) return;
        const line = output.length < MOST_LINES ? shortened(whole) : "Further lines are left out.";
        output.push(line);
        attendant.say(line);
      },
      ask(whole) {
        const known = replies[asked++];
        if (known) return known;
        const prompt = { ...whole, text: shortened(whole.text) };
        if (prompt.buttons.length > 1) throw new Unanswered(prompt);
        // With one button the reply is known, so the run goes on while the prompt waits its turn on screen.
        const reply = { button: 0 };
        replies.push(reply);
        notices.push(attendant.ask(prompt));
        return reply;
      },
    };
  }

  async answer({ prompt }: Unanswered): Promise<void> {
    this.replies.push(await this.attendant.ask(prompt));
  }

  /** Resolves once the person has seen every notice, and so has had the chance to cancel. */
  async acknowledged(): Promise<void> {
    await Promise.all(this.notices);
  }
}
