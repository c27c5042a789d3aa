import type { PlacedSketch } from "@/lib/features/declaration";
import type { SketchElement } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { Figure } from "./figure";

const TURN = 2 * Math.PI;
const STEPS_PER_TURN = 96;

const angleOf = (centre: Vec2, [h, v]: Vec2): number => Math.atan2(v - centre[1], h - centre[0]);

function arcPoints([h, v]: Vec2, radius: number, from: number, sweep: number): Vec2[] {
  const steps = Math.max(2, Math.ceil((Math.abs(sweep) / TURN) * STEPS_PER_TURN));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = from + (sweep * step) / steps;
    return [h + radius * Math.cos(angle), v + radius * Math.sin(angle)];
  });
}

/** A curve whose points are missing, as after a merge, has no polyline. */
function polylineOf(element: SketchElement, points: ReadonlyMap<string, Vec2>): Vec2[] {
  if (element.shape === "point") return [];
  if (element.shape === "circle") {
    const centre = points.get(element.centre);
    return centre ? arcPoints(centre, element.radius, 0, TURN) : [];
  }
  const [start, end] = [points.get(element.start), points.get(element.end)];
  if (!start || !end) return [];
  if (element.shape === "line") return [start, end];
  const centre = points.get(element.centre);
  if (!centre) return [];
  const from = angleOf(centre, start);
  const sweep = (angleOf(centre, end) - from + TURN) % TURN;
  return arcPoints(centre, Math.hypot(start[0] - centre[0], start[1] - centre[1]), from, sweep);
}

export function sketchFigure({ id, frame, elements }: PlacedSketch): Figure {
  const points = new Map(
    elements.flatMap((element) => (element.shape === "point" ? [[element.id, element.at]] : [])),
  );
  const polylines = elements
    .filter(({ construction }) => !construction)
    .map((element) => polylineOf(element, points));
  return new Figure(id, frame, polylines, []);
}
