import type { SketchChange } from "@/lib/sketch/change";
import type { SketchSolver } from "@/lib/sketch/model";
import { collapses, type Scene, sceneAfter, storing } from "@/lib/sketch/tools/edits";
import type { Outcome, Pen } from "./pen";

/** What a stroke writes. An inferred constraint that repeats or contradicts the others is left out. */
export function changeFor(solver: SketchSolver, scene: Scene, pen: Pen, { axis }: Outcome): SketchChange {
  const dropped = new Set(scene.problem ? [] : pen.optional);
  const change = (): SketchChange => ({
    axis,
    added: pen.added,
    constraints: pen.constraints.filter(({ id }) => !dropped.has(id)),
    formulas: Object.fromEntries(Object.entries(pen.formulas).filter(([id]) => !dropped.has(id))),
  });
  let after = sceneAfter(solver, scene, change());
  for (const id of [...dropped]) {
    dropped.delete(id);
    const tried = sceneAfter(solver, scene, change());
    if (tried.problem || tried.freedoms >= after.freedoms || collapses(after, tried)) dropped.add(id);
    else after = tried;
  }
  return storing(change(), after);
}
