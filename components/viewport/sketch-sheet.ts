import { ShapeUtils, Vector2 } from "three";
import type { PlacedSketch } from "@/lib/features/declaration";
import { pointsAlong } from "@/lib/sketch/geometry/curves";
import { pointsRound } from "@/lib/sketch/profile/loops";
import { profileOf, regionsIn } from "@/lib/sketch/profile";
import type { Loop, Region } from "@/lib/sketch/profile/types";
import { figuresOf } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";
import { Sheet, type Triangle } from "./sheet";

const STEPS_PER_TURN = 96;

const polygonOf = (loop: Loop): Vector2[] =>
  pointsRound(loop, STEPS_PER_TURN).map((point) => new Vector2(...point));

function trianglesOf({ outer, holes }: Region): Triangle[] {
  const [contour, gaps] = [polygonOf(outer), holes.map(polygonOf)];
  const triangles = ShapeUtils.triangulateShape(contour, gaps);
  const corners = [contour, ...gaps].flat().map(({ x, y }): Vec2 => [x, y]);
  return triangles.map(([a, b, c]) => [corners[a!]!, corners[b!]!, corners[c!]!]);
}

/** A sketch's curves, without construction geometry, and what they enclose. */
export function sketchSheet({ id, frame, elements, axis }: PlacedSketch): Sheet {
  const figures = figuresOf(elements);
  const polylines = elements.flatMap((element) => {
    const curve = figures.get(element.id);
    return !curve || curve.shape === "point" || element.construction
      ? []
      : [pointsAlong(curve, STEPS_PER_TURN)];
  });
  const profile = profileOf(elements, { axis });
  const named = regionsIn(elements, { axis });
  const regions = named.map((region) => {
    const borders = [region.outer, ...region.holes].map((loop) => pointsRound(loop, STEPS_PER_TURN));
    const sheet = new Sheet(
      id,
      frame,
      borders.map((points) => [...points, points[0]!]),
      trianglesOf(region),
    );
    return { name: region.name, sheet, isOptional: profile.ok };
  });
  const area = (profile.ok ? profile.regions : named).flatMap(trianglesOf);
  return new Sheet(id, frame, polylines, area, [], regions);
}
