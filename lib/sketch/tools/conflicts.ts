import type { SketchChange } from "@/lib/sketch/change";
import type { SketchSolver } from "@/lib/sketch/model";
import { collapses, doomedWith, type Scene, sceneAfter, SketchRefusal, storing } from "./edits";

/** A change that is held back until one of the constraints in its way yields. */
export class SketchConflict extends SketchRefusal {
  constructor(
    message: string,
    readonly change: SketchChange,
    readonly culprits: readonly string[],
  ) {
    super(message);
  }
}

/** How a constraint gets out of the way. */
export type Yielding = "delete" | "driven";

export const yielded = (scene: Scene, change: SketchChange, id: string, how: Yielding): SketchChange =>
  how === "delete"
    ? { ...change, removed: [...(change.removed ?? []), ...doomedWith(scene, [id])] }
    : { ...change, amended: { ...change.amended, [id]: { driven: true } } };

const MOST_SUSPECTS = 12;

/** The constraints, on the elements that a change holds, without any one of which no curve would shrink away. */
function squeezing(solver: SketchSolver, scene: Scene, change: SketchChange): string[] {
  const held = new Set(change.constraints?.flatMap(({ on }) => on));
  return scene.constraints
    .filter(({ on }) => on.some((id) => held.has(id)))
    .slice(0, MOST_SUSPECTS)
    .map(({ id }) => id)
    .filter((id) => {
      const after = sceneAfter(solver, scene, yielded(scene, change, id, "delete"));
      return !after.problem && !collapses(scene, after);
    });
}

/** The scene after a change. Throws `SketchConflict` if the change would spoil a sketch that is sound. */
export function soundSceneAfter(solver: SketchSolver, scene: Scene, change: SketchChange): Scene {
  const after = sceneAfter(solver, scene, change);
  if (scene.problem) return after;
  if (after.problem) {
    const rivals = after.problem.culprits.filter(
      (id) => scene.constraints.some((each) => each.id === id) && !change.amended?.[id],
    );
    throw new SketchConflict(after.problem.message, change, rivals);
  }
  if (collapses(scene, after)) {
    const message = "That is in conflict with other constraints: it would shrink a curve to nothing.";
    throw new SketchConflict(message, change, squeezing(solver, scene, change));
  }
  return after;
}

/** Makes dimensions driven, or if they all are, driving at the sizes that they measure. */
export function drivenSwitch(solver: SketchSolver, scene: Scene, ids: readonly string[]): SketchChange {
  const drives = scene.constraints.some(({ id, driven }) => ids.includes(id) && !driven);
  const fields = (id: string) =>
    drives ? { driven: true } : { driven: undefined, value: scene.measured[id] };
  const change = { amended: Object.fromEntries(ids.map((id) => [id, fields(id)])) };
  const after = soundSceneAfter(solver, scene, change);
  if (!drives && !scene.problem && after.freedoms > scene.freedoms - ids.length) {
    // It agrees with the others only at its present value. Another value shows which they are.
    const nudged = Object.fromEntries(
      ids.map((id) => [id, { driven: undefined, value: scene.measured[id]! * 1.01 + 0.01 }]),
    );
    const culprits = sceneAfter(solver, scene, { amended: nudged }).problem?.culprits ?? [];
    const rivals = culprits.filter((id) => !ids.includes(id));
    throw new SketchConflict("Other constraints already decide that size.", change, rivals);
  }
  return storing(change, after);
}
