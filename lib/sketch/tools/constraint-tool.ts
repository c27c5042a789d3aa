import { collapses, constraintsFor, newConstraint, sceneAfter, SketchRefusal, storing } from "./edits";
import type { Bench, Feedback, Tool } from "./gestures";
import { type Cursor, elementAt } from "./snapping";

/** Puts constraints of one type on the selection, and says whether the selection suited it. */
export function constrainSelection(bench: Bench, type: string): boolean {
  const { host } = bench;
  const scene = host.scene();
  const constraints = constraintsFor(scene.figures, type, bench.selection).map(newConstraint);
  if (constraints.length === 0) return false;
  bench.select([]);
  const after = sceneAfter(host.solver, scene, { constraints });
  if (!scene.problem) {
    if (after.problem) throw new SketchRefusal(after.problem.message);
    if (collapses(scene, after)) {
      throw new SketchRefusal(
        "That constraint is in conflict with the others: it would shrink a curve to nothing.",
      );
    }
    const moves = JSON.stringify(after.elements) !== JSON.stringify(scene.elements);
    if (!moves && after.freedoms >= scene.freedoms)
      throw new SketchRefusal("The sketch's constraints already ensure that.");
  }
  host.apply("constrain", storing({ constraints }, after));
  return true;
}

/** Picks elements until they suit a type of constraint. */
export class ConstraintTool implements Tool {
  constructor(
    private readonly bench: Bench,
    private readonly type: string,
  ) {}

  click(cursor: Cursor): void {
    const id = elementAt(this.bench.host.scene().figures, cursor);
    const earlier = this.bench.selection.slice(-1).filter((other) => other !== id);
    this.bench.select(id ? [...earlier, id] : []);
    if (constrainSelection(this.bench, this.type) || !id) return;
    this.bench.select([id]);
    constrainSelection(this.bench, this.type);
  }

  cancel(): boolean {
    const picked = this.bench.selection.length > 0;
    this.bench.select([]);
    return picked;
  }

  feedback(cursor: Cursor | undefined): Feedback {
    return {
      stage: this.bench.selection.length,
      hovered: cursor && elementAt(this.bench.host.scene().figures, cursor),
    };
  }
}
