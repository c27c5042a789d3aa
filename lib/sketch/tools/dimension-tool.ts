import { dimensionFor } from "./dimension-choice";
import { newConstraint, sceneAfter, storing } from "./edits";
import type { Bench, Feedback, Tool } from "./gestures";
import type { ConstraintFields } from "@/lib/sketch/model";
import { SelectTool } from "./select-tool";
import { type Cursor, elementAt } from "./snapping";

/** Takes one or two elements, then a place for the text. The selection holds what has been picked. */
export class DimensionTool implements Tool {
  /** Moves the text of dimensions that are already there. */
  private readonly mover: SelectTool;

  constructor(private readonly bench: Bench) {
    this.mover = new SelectTool(bench);
    const { figures } = bench.host.scene();
    const { selection } = bench;
    if (selection.length > 2 || !selection.every((id) => figures.has(id))) bench.select([]);
  }

  click(cursor: Cursor): void {
    const { selection } = this.bench;
    const pick = this.pickAt(cursor);
    if (pick) return this.bench.select([...selection, pick]);
    const dimension = this.proposal(selection, cursor);
    if (dimension) this.place(dimension);
    else if (cursor.label) this.bench.editDimension(cursor.label);
    else this.cancel();
  }

  drag(from: Cursor, cursor: Cursor): void {
    if (this.holdsText(from)) this.mover.drag(from, cursor);
  }

  drop(from: Cursor, cursor: Cursor): void {
    if (this.holdsText(from)) this.mover.drop(from, cursor);
    else this.click(cursor);
  }

  cancel(): boolean {
    const picked = this.bench.selection.length > 0;
    this.bench.select([]);
    return this.mover.cancel() || picked;
  }

  feedback(cursor: Cursor | undefined): Feedback {
    const { selection } = this.bench;
    const dimension = cursor && this.proposal(selection, cursor);
    return {
      stage: dimension ? 2 : Math.min(1, selection.length),
      hovered: cursor && this.pickAt(cursor),
      dimension,
    };
  }

  private holdsText({ label }: Cursor): boolean {
    return label !== undefined && this.bench.selection.length === 0;
  }

  private proposal(picks: readonly string[], { at }: Cursor): ConstraintFields | undefined {
    const { elements, figures } = this.bench.host.scene();
    const dimension = dimensionFor(elements, figures, picks, at);
    return dimension && { ...dimension, label: at };
  }

  private pickAt(cursor: Cursor): string | undefined {
    const { selection, host } = this.bench;
    const id = elementAt(host.scene().figures, cursor);
    if (!id || selection.includes(id)) return undefined;
    return selection.length === 0 || this.proposal([...selection, id], cursor) ? id : undefined;
  }

  /** A size that the sketch already decides becomes a driven dimension. */
  private place(fields: ConstraintFields): void {
    const { host } = this.bench;
    const scene = host.scene();
    const trial = newConstraint(fields);
    const tried = sceneAfter(host.solver, scene, { constraints: [trial] });
    const driven = !scene.problem && (tried.problem !== undefined || tried.freedoms >= scene.freedoms);
    const constraint = { ...trial, value: tried.measured[trial.id], ...(driven && { driven }) };
    const change = { constraints: [constraint] };
    const id = host.apply("dimension", storing(change, sceneAfter(host.solver, scene, change))).get(trial.id);
    this.bench.select([]);
    if (id && !driven) this.bench.editDimension(id, true);
  }
}
