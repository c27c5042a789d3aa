import type { SketchChange } from "@/lib/sketch/change";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { add, boundsAround, midpoint, scale, subtract, TOLERANCE } from "@/lib/sketch/geometry/plane";
import { H_AXIS, ORIGIN, type SketchElement, V_AXIS } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import type { Scene } from "./edits";

/** The middle of the sketch, moved onto whichever axes its constraints hold it to. */
function pivotOf({ elements, constraints }: Scene): Vec2 {
  const { low, high } = boundsAround(elements.flatMap((element) => ("at" in element ? [element.at] : [])));
  const [h, v] = midpoint(low, high);
  const isHeldTo = (axis: string) => constraints.some(({ on }) => on.includes(axis) || on.includes(ORIGIN));
  return [isHeldTo(V_AXIS) ? 0 : h, isHeldTo(H_AXIS) ? 0 : v];
}

/**
 * Scales a whole sketch so that a dimension takes a value, which keeps its proportions. It gives nothing if anything
 * else has a size or a place that it must keep.
 */
export function scaledTo(scene: Scene, id: string, value: number): SketchChange | undefined {
  const sizing = scene.constraints.filter(
    ({ type, driven, inactive }) =>
      !driven && !inactive && (type === "fix" || CONSTRAINT_TYPES.get(type)?.dimension?.type === "Length"),
  );
  const present = scene.measured[id] ?? 0;
  if (sizing.length !== 1 || sizing[0]!.id !== id || present < TOLERANCE || value < TOLERANCE)
    return undefined;
  if (scene.problem || scene.elements.some(({ projected }) => projected)) return undefined;
  const factor = value / present;
  const pivot = pivotOf(scene);
  const moved = (place: Vec2): Vec2 => add(pivot, scale(subtract(place, pivot), factor));
  const scaled = (element: SketchElement): SketchElement => ({
    ...element,
    ...("at" in element && { at: moved(element.at) }),
    ...("radius" in element && { radius: element.radius * factor }),
    ...("minorRadius" in element && { minorRadius: element.minorRadius * factor }),
    ...("via" in element && { via: element.via?.map(moved) }),
  });
  const labels = Object.fromEntries(
    scene.constraints.flatMap((each) => (each.label ? [[each.id, { label: moved(each.label) }]] : [])),
  );
  return { stored: scene.elements.map(scaled), amended: { ...labels, [id]: { ...labels[id], value } } };
}
