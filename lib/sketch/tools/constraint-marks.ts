import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { middleOf, nearestOn } from "@/lib/sketch/geometry/curves";
import type { SketchConstraint } from "@/lib/sketch/model";
import { add, directionOf, leftOf, scale, unit } from "@/lib/sketch/geometry/plane";
import { type Figure, type Figures, isFixedElement } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";

/** Where a constraint that is not a dimension shows its symbol. */
export interface ConstraintMark {
  readonly constraint: SketchConstraint;
  readonly at: Vec2;
}

/** In pixels. */
const STAND_OFF = 13;
const PITCH = 18;

/** A place beside an element, and the direction in which further marks line up. */
function rowBeside(figure: Figure, pixel: number): [Vec2, Vec2] {
  if (figure.shape === "point") return [add(figure.at, scale([-1, -1], STAND_OFF * pixel)), [-1, 0]];
  if (figure.shape === "line") {
    // Off the middle, where dimensions and the hand tend to go.
    const place = add(scale(figure.start, 0.7), scale(figure.end, 0.3));
    return [add(place, scale(leftOf(directionOf(figure)), STAND_OFF * pixel)), directionOf(figure)];
  }
  const outward = unit([-1, 1]);
  const rim = nearestOn(figure, add("centre" in figure ? figure.centre : middleOf(figure), outward));
  return [add(rim, scale(outward, STAND_OFF * pixel)), [-1, 0]];
}

/** A constraint is marked on its points if it holds any, and otherwise on each of its curves. */
export function constraintMarks(
  constraints: readonly SketchConstraint[],
  figures: Figures,
  pixel: number,
): ConstraintMark[] {
  const counts = new Map<string, number>();
  return constraints.flatMap((constraint) => {
    if (CONSTRAINT_TYPES.get(constraint.type)?.dimension) return [];
    const held = constraint.on.filter((id) => figures.has(id) && !isFixedElement(id));
    const point = held.find((id) => figures.get(id)?.shape === "point");
    return (point ? [point] : held).map((id) => {
      const count = counts.get(id) ?? 0;
      counts.set(id, count + 1);
      const [start, along] = rowBeside(figures.get(id)!, pixel);
      return { constraint, at: add(start, scale(along, count * PITCH * pixel)) };
    });
  });
}
