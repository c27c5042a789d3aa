import { distanceTo } from "@/lib/sketch/geometry/curves";
import { directionOf, leftOf, subtract, unit } from "@/lib/sketch/geometry/plane";
import type { Figure, Figures } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";
import { isAxis } from "@/lib/sketch/tools/snapping";

/** A constraint that is inferred for something new, with the existing element that it would hold it to. */
export interface Tie {
  readonly type: string;
  readonly to?: string;
}

/** An endless line that draws the pointer to it. */
export interface Guide {
  readonly through: Vec2;
  readonly direction: Vec2;
  readonly tie: Tie;
  /** The tie holds the line being drawn. Otherwise it holds the new point. */
  readonly isBearing?: boolean;
}

const LEVELS = [
  { type: "horizontal", direction: [1, 0] },
  { type: "vertical", direction: [0, 1] },
] as const;

/** The ways in which a line may leave a place, the most telling first. */
export function bearingsFrom(figures: Figures, through: Vec2, awake: readonly string[]): Guide[] {
  const guide = (direction: Vec2, tie: Tie): Guide => ({ through, direction, tie, isBearing: true });
  const passes = (figure: Figure) => figure.shape !== "point" && distanceTo(figure, through) < 1e-6;
  const [tangents, slants]: [Guide[], Guide[]] = [[], []];
  for (const [to, figure] of figures) {
    if ((figure.shape === "arc" || figure.shape === "circle") && passes(figure)) {
      tangents.push(guide(leftOf(unit(subtract(through, figure.centre))), { type: "tangent", to }));
    } else if (figure.shape === "line" && !isAxis(to) && (awake.includes(to) || passes(figure))) {
      slants.push(guide(leftOf(directionOf(figure)), { type: "perpendicular", to }));
      slants.push(guide(directionOf(figure), { type: "parallel", to }));
    }
  }
  return [...tangents, ...LEVELS.map(({ type, direction }) => guide(direction, { type })), ...slants];
}

/** The lines on which a new point would be level with, or straight above, one of some points. */
export const alignmentsWith = (figures: Figures, points: readonly string[]): Guide[] =>
  points.flatMap((to) => {
    const figure = figures.get(to);
    if (figure?.shape !== "point") return [];
    return LEVELS.map(({ type, direction }) => ({ through: figure.at, direction, tie: { type, to } }));
  });
