import type { SketchChange } from "@/lib/sketch/change";
import { pointsAlong } from "@/lib/sketch/geometry/curves";
import { collapses, type Scene, sceneAfter, storing } from "./edits";
import type { SketchSolver } from "@/lib/sketch/model";
import { add, boundsAround, distance, subtract } from "@/lib/sketch/geometry/plane";
import { type Figures, isFixedElement, pointsOf } from "@/lib/sketch/geometry/shapes";
import { type Cursor, rounded } from "./snapping";
import type { Vec2 } from "@/lib/sketch/space";

/** A circle's rim sets its radius, if that is free. */
function resized(solver: SketchSolver, scene: Scene, id: string, cursor: Cursor): Scene | undefined {
  const element = scene.elements.find((each) => each.id === id);
  const figure = scene.figures.get(id);
  if (element?.shape !== "circle" || figure?.shape !== "circle") return undefined;
  const radius = Math.max(cursor.pixel, rounded(distance(figure.centre, cursor.at), cursor));
  const after = sceneAfter(solver, scene, { stored: [{ ...element, radius }] });
  const result = after.figures.get(id);
  const held =
    radius !== figure.radius && result?.shape === "circle" && Math.abs(result.radius - figure.radius) < 1e-6;
  return held ? undefined : after;
}

/** What dragging some elements from one place to another does, or nothing if the sketch cannot follow. */
export function dragElements(
  solver: SketchSolver,
  scene: Scene,
  ids: readonly string[],
  from: Vec2,
  cursor: Cursor,
): SketchChange | undefined {
  const [h, v] = subtract(cursor.at, from);
  const shift: Vec2 = [rounded(h, cursor), rounded(v, cursor)];
  const goals: Record<string, Vec2> = {};
  for (const element of scene.elements.filter(({ id }) => ids.includes(id))) {
    for (const id of [element.id, ...pointsOf(element)]) {
      const figure = scene.figures.get(id);
      if (figure?.shape === "point") goals[id] = add(figure.at, shift);
    }
  }
  const after =
    (ids.length === 1 && resized(solver, scene, ids[0]!, cursor)) || sceneAfter(solver, scene, {}, goals);
  return after.problem || collapses(scene, after) ? undefined : storing({}, after);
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
