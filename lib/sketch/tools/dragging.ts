import type { SketchChange } from "@/lib/sketch/change";
import { pointsAlong } from "@/lib/sketch/geometry/curves";
import { collapses, type Scene, sceneOf, storing } from "./edits";
import type { SketchSolver } from "@/lib/sketch/model";
import { hasPointsOnSplines } from "@/lib/sketch/solving/splines";
import { grab } from "@/lib/sketch/solving/grip";
import { add, boundsAround, distance, subtract } from "@/lib/sketch/geometry/plane";
import { type Figures, isFixedElement } from "@/lib/sketch/geometry/shapes";
import { type Cursor, rounded } from "./snapping";
import type { Vec2 } from "@/lib/sketch/space";

/** Takes hold of some elements at a place. The result says what a drag to a cursor does, or nothing if it would spoil them. */
export function startDrag(
  solver: SketchSolver,
  scene: Scene,
  ids: readonly string[],
  from: Vec2,
): (cursor: Cursor) => SketchChange | undefined {
  const { centre, pull } = grab(scene, ids, from);
  const shiftTo = (cursor: Cursor): Vec2 => {
    const [h, v] = subtract(cursor.at, from);
    if (!centre) return [rounded(h, cursor), rounded(v, cursor)];
    const radius = Math.max(cursor.pixel, rounded(distance(centre, cursor.at), cursor));
    return subtract(add(centre, [radius, 0]), from);
  };
  return (cursor) => {
    const pulled = { ...scene, elements: pull(shiftTo(cursor)) };
    // The grip keeps a point on the line that touched its spline when the drag began.
    const solved = hasPointsOnSplines(scene) ? solver.solve(pulled) : pulled;
    if (solved.problem && !scene.problem) return undefined;
    const after = { ...sceneOf(scene, solved), base: scene.base };
    return collapses(scene, after) ? undefined : storing({}, after);
  };
}

/** The elements that lie wholly in the box between two corners. */
export function elementsWithin(figures: Figures, corners: readonly Vec2[]): string[] {
  const { low, high } = boundsAround(corners);
  const inside = ([h, v]: Vec2) => h >= low[0] && h <= high[0] && v >= low[1] && v <= high[1];
  return [...figures]
    .filter(
      ([id, figure]) =>
        !isFixedElement(id) &&
        (figure.shape === "point" ? [figure.at] : pointsAlong(figure, 32)).every(inside),
    )
    .map(([id]) => id);
}
