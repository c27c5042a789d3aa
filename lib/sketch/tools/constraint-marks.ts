import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { endsOf, middleOf, nearestOn } from "@/lib/sketch/geometry/curves";
import type { SketchConstraint } from "@/lib/sketch/model";
import { add, directionOf, distance, leftOf, scale, TOLERANCE, unit } from "@/lib/sketch/geometry/plane";
import { type Figure, type Figures, isFixedElement, pointsOf } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";
import type { Scene } from "./edits";

/** Where a constraint that is not a dimension shows its symbol. */
export interface ConstraintMark {
  readonly constraint: SketchConstraint;
  readonly at: Vec2;
}

/** In pixels. */
const STAND_OFF = 13;
const PITCH = 18;
const LONGEST_ROW = 4;
/** Marks would hide a line shorter than this. */
const SHORTEST_MARKED = 2 * PITCH;

/** These hold two points that lie apart, and are marked on both. */
const PAIRING = ["symmetric", "horizontal", "vertical"];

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

/** The point at which two curves both end. */
function jointOf(ids: readonly string[], figures: Figures): string | undefined {
  const [first = [], second = []] = ids
    .map((id) => figures.get(id)!)
    .map((it) => (it.shape === "point" ? [] : endsOf(it)));
  const joint = first.find((end) => second.some((other) => distance(end, other) < TOLERANCE));
  return (
    joint && [...figures].find(([, it]) => it.shape === "point" && distance(it.at, joint) < TOLERANCE)?.[0]
  );
}

/** The lines that are too short on screen to be marked, and the points that only such lines are drawn through. */
function crampedIn({ elements, figures }: Scene, pixel: number): Set<string> {
  const cramped = new Set<string>();
  const roomy: string[] = [];
  for (const element of elements) {
    const figure = figures.get(element.id);
    if (figure?.shape === "line" && distance(figure.start, figure.end) < SHORTEST_MARKED * pixel)
      for (const id of [element.id, ...pointsOf(element)]) cramped.add(id);
    else roomy.push(...pointsOf(element));
  }
  for (const id of roomy) cramped.delete(id);
  return cramped;
}

/** A constraint is marked on its points if it holds any, a tangency on its joint, and others on each of its curves. */
function pointsToMark({ type }: SketchConstraint, held: readonly string[], figures: Figures): string[] {
  if (type === "tangent") return [jointOf(held, figures) ?? []].flat();
  const points = held.filter((id) => figures.get(id)?.shape === "point");
  return points.slice(0, PAIRING.includes(type) ? 2 : 1);
}

/** A mark that has no room is left out until the view is closer, unless its constraint is in conflict. */
export function constraintMarks(scene: Scene, pixel: number): ConstraintMark[] {
  const { constraints, figures, problem } = scene;
  const cramped = crampedIn(scene, pixel);
  const taken: Vec2[] = [];
  const marked = new Set<string>();
  return constraints.flatMap((constraint) => {
    if (CONSTRAINT_TYPES.get(constraint.type)?.dimension) return [];
    const held = constraint.on.filter((id) => figures.has(id) && !isFixedElement(id));
    const points = pointsToMark(constraint, held, figures);
    const isBlamed = problem?.culprits.includes(constraint.id);
    // Five sides that equal a sixth need not say so five times on the sixth.
    const fresh = held.filter((id) => !marked.has(`${constraint.type} ${id}`));
    return (points.length > 0 ? points : fresh.length > 0 ? fresh : held).flatMap((id) => {
      if (cramped.has(id) && !isBlamed) return [];
      marked.add(`${constraint.type} ${id}`);
      const [start, along] = rowBeside(figures.get(id)!, pixel);
      const row = Array.from({ length: LONGEST_ROW }, (_, step) =>
        add(start, scale(along, step * PITCH * pixel)),
      );
      const isFree = (place: Vec2) => taken.every((other) => distance(place, other) > 0.9 * PITCH * pixel);
      const at = row.find(isFree) ?? (isBlamed ? start : undefined);
      if (!at) return [];
      taken.push(at);
      return { constraint, at };
    });
  });
}
