import type { Reference } from "@/lib/features/reference";
import { newId, type Fields, type Id, type Writes } from "@/lib/part/fields";
import { Part } from "@/lib/part/part";
import { itemOf } from "@/lib/part/reader";
import type { SketchSolver } from "@/lib/sketch/model";
import type { UnitSystem } from "@/lib/units/value";
import { runAction, type ActionJob } from "./action";
import { EventFailure, runEvent, type Changes, type EventRun, type MacroPlayer, type Remark } from "./event";
import type { Geometry } from "./geometry";
import { launchesCausedBy, type Launch } from "./launches";
import { PENDING, Stop } from "./result";
import { Transcript, Unanswered, type Attendant } from "./transcript";
import { Update } from "./update";

export type { Attendant };

/** What to run, as plain data. */
export type Job = ActionJob | { readonly kind: "macro"; readonly id: Id };

/** A job has to do the same each time that it is given the same part and the same replies. */
function runJob(event: EventRun, job: Job): void {
  if (job.kind === "action") return runAction(event, job);
  const macro = itemOf(event.part, job.id, "macro");
  if (!macro) throw new EventFailure("Macros", "That macro has been deleted.");
  event.launch(macro);
}

export interface EventRequest {
  readonly fields: Fields;
  readonly job: Job;
  readonly units: UnitSystem;
  readonly selection?: readonly Reference[];
}

export type EventOutcome = { readonly output: readonly string[]; readonly warnings: readonly Remark[] } & (
  | ({ readonly status: "done"; readonly newParts: readonly Fields[] } & Changes)
  | ({ readonly status: "failed" } & Remark)
);

export interface EventWorker {
  perform(request: EventRequest, attendant: Attendant): Promise<EventOutcome>;
  launchesAfter(fields: Fields, before: Writes): Promise<Launch[]>;
}

export interface Tools {
  readonly solver: SketchSolver;
  /** Called only if the job needs a solid or runs a macro. */
  loadGeometry(): Promise<Geometry>;
  /** Called only if the job runs a macro. */
  loadMacroPlayer(): Promise<MacroPlayer>;
}

class PlayerWanted {}

const MILLISECONDS_PER_MINUTE = 60_000;

/**
 * Runs a job on a copy of the part. A worker cannot block for an answer without `SharedArrayBuffer`, which plain
 * http lacks. So a job that needs an answer, the kernel or the interpreter is unwound, and replayed once that is at
 * hand. Its new items get the same ids each time, so its solids come from the kernel's cache.
 */
export async function performEvent(
  { fields, job, units, selection = [] }: EventRequest,
  attendant: Attendant,
  tools: Tools,
): Promise<EventOutcome> {
  const transcript = new Transcript(attendant, units);
  const { output } = transcript;
  const clock = Date.now() - new Date().getTimezoneOffset() * MILLISECONDS_PER_MINUTE;
  const circumstances = { selection, clock, seed: newId() };
  let update = new Update(new Part(fields), tools.solver);
  let player: MacroPlayer | undefined;
  for (;;) {
    const warnings: Remark[] = [];
    const newParts: Fields[] = [];
    let launched = 0;
    const launch: EventRun["launch"] = (macro) => {
      if (!player) throw new PlayerWanted();
      if (!update.context.geometry) throw new Stop(PENDING);
      const seed = `${circumstances.seed}/${launched++}`;
      const { solver, geometry } = update.context;
      player(update.part, macro, { ...circumstances, seed, solver, geometry, audience, warnings, newParts });
    };
    const audience = transcript.fromTheStart();
    try {
      const { writes, before } = runEvent(update, audience, (event) => runJob(event, job), launch);
      await transcript.acknowledged();
      return { status: "done", writes, before, newParts, output, warnings };
    } catch (thrown) {
      if (thrown instanceof EventFailure) {
        await transcript.acknowledged();
        const { where, message, place } = thrown;
        return { status: "failed", where, message, place, output, warnings };
      }
      if (thrown instanceof Unanswered) await transcript.answer(thrown);
      else if (thrown instanceof PlayerWanted) player = await tools.loadMacroPlayer();
      else if (thrown instanceof Stop && !update.context.geometry)
        update = new Update(new Part(fields), tools.solver, await tools.loadGeometry());
      else throw thrown;
    }
  }
}

/** The macros that rules ask for because of the edit that overwrote `before`, and left these fields. */
export async function launchesAfter(fields: Fields, before: Writes, tools: Tools): Promise<Launch[]> {
  function find(geometry?: Geometry): Launch[] | undefined {
    const update = new Update(new Part(fields), tools.solver, geometry);
    return launchesCausedBy(before, update.part, (id) => update.ask((context) => context.result(id)));
  }
  return find() ?? find(await tools.loadGeometry()) ?? [];
}
