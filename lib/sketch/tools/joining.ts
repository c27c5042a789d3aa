import type { SketchChange } from "@/lib/sketch/change";
import { pointsOf } from "@/lib/sketch/geometry/shapes";
import type { SketchSolver } from "@/lib/sketch/model";
import type { Tie } from "./drawing/guides";
import { collapses, newConstraint, type Scene, sceneAfter, storing } from "./edits";
import { type Cursor, elementAt } from "./snapping";

/** What a dragged point would be held to if it were dropped: the point or curve that it has been brought onto. */
export function landingOf(
  { elements, figures }: Scene,
  held: string,
  cursor: Cursor,
): Required<Tie> | undefined {
  const figure = figures.get(held);
  if (cursor.free || figure?.shape !== "point" || !elementAt(new Map([[held, figure]]), cursor))
    return undefined;
  const own = elements.filter((element) => pointsOf(element).includes(held));
  const attached = new Set([held, ...own.flatMap((element) => [element.id, ...pointsOf(element)])]);
  const to = elementAt(new Map([...figures].filter(([id]) => !attached.has(id))), cursor);
  return to === undefined
    ? undefined
    : { type: figures.get(to)?.shape === "point" ? "coincident" : "on", to };
}

/** A drag's change with the point held to where it lands, if that is new and the sketch can take it. */
export function joined(
  solver: SketchSolver,
  scene: Scene,
  move: SketchChange,
  held: string,
  cursor: Cursor,
): SketchChange {
  const moved = sceneAfter(solver, scene, move);
  const landing = landingOf(moved, held, cursor);
  if (!landing) return move;
  const constraints = [newConstraint({ type: landing.type, on: [held, landing.to] })];
  const after = sceneAfter(solver, moved, { constraints });
  return after.problem || after.freedoms >= moved.freedoms || collapses(moved, after)
    ? move
    : storing({}, after);
}
