import type { Fields } from "@/lib/part/fields";
import { Part } from "@/lib/part/part";
import type { SketchSolver } from "@/lib/sketch/model";
import type { UnitSystem } from "@/lib/units/value";
import { runAction, type ActionJob } from "./action";
import {
  EventFailure,
  runEvent,
  type Audience,
  type Changes,
  type EventRun,
  type Prompt,
  type Reply,
} from "./event";
import type { Geometry } from "./geometry";
import { Stop } from "./result";
import { Update } from "./update";

/** What to run, as plain data. Each kind has its script in `SCRIPTS`. */
export type Job = ActionJob;

/** A script has to do the same each time that it is given the same part and the same replies. */
const SCRIPTS: { [Kind in Job["kind"]]: (run: EventRun, job: Extract<Job, { kind: Kind }>) => void } = {
  action: runAction,
};

export interface EventRequest {
  readonly fields: Fields;
  readonly job: Job;
  readonly units: UnitSystem;
}

/** The person who started a run, as its worker reaches them. */
export interface Attendant {
  /** Hears each line once, however often the run starts again. */
  say(line: string): void;
  ask(prompt: Prompt): Promise<Reply>;
}

export type EventOutcome = { readonly output: readonly string[] } & (
  | ({ readonly status: "done" } & Changes)
  | { readonly status: "failed"; readonly where: string; readonly message: string }
);

export interface EventWorker {
  perform(request: EventRequest, attendant: Attendant): Promise<EventOutcome>;
}

interface Tools {
  readonly solver: SketchSolver;
  /** Called only if the script needs a solid. */
  loadGeometry(): Promise<Geometry>;
}

class Unanswered {
  constructor(readonly prompt: Prompt) {}
}

/**
 * Runs a job on a copy of the part. A worker cannot block for an answer without `SharedArrayBuffer`, which plain
 * http lacks. So a script that needs an answer, or the kernel, is unwound, and replayed once that is at hand.
 */
export async function performEvent(
  { fields, job, units }: EventRequest,
  attendant: Attendant,
  tools: Tools,
): Promise<EventOutcome> {
  const replies: Reply[] = [];
  const output: string[] = [];
  let update = new Update(new Part(fields), tools.solver);
  for (;;) {
    let [said, asked] = [0, 0];
    const audience: Audience = {
      units,
      say(line) {
        if (said++ < output.length) return;
        output.push(line);
        attendant.say(line);
      },
      ask(prompt) {
        const reply = replies[asked++];
        if (!reply) throw new Unanswered(prompt);
        return reply;
      },
    };
    try {
      const { writes, before } = runEvent(update, audience, (run) => SCRIPTS[job.kind](run, job));
      return { status: "done", writes, before, output };
    } catch (thrown) {
      if (thrown instanceof EventFailure)
        return { status: "failed", where: thrown.where, message: thrown.message, output };
      if (thrown instanceof Unanswered) replies.push(await attendant.ask(thrown.prompt));
      else if (thrown instanceof Stop && !update.context.geometry)
        update = new Update(new Part(fields), tools.solver, await tools.loadGeometry());
      else throw thrown;
    }
  }
}
