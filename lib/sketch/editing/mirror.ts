import { middleOf, distanceTo, sweepOf } from "@/lib/sketch/geometry/curves";
import { distance, footOn, scale, subtract, TOLERANCE } from "@/lib/sketch/geometry/plane";
import { pointsOf } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";
import { SketchRefusal } from "@/lib/sketch/tools/edits";
import { copyOf } from "./clipping";
import type { Draft } from "./draft";

/** Adds the images of some elements in a line, kept symmetric. A point on the line is shared by both sides. */
export function mirror(draft: Draft, ids: readonly string[], axis: string): void {
  const line = draft.figure(axis);
  if (line?.shape !== "line") throw new SketchRefusal("Pick a line or an axis to mirror in.");
  const reflected = (place: Vec2) => subtract(scale(footOn(line, place), 2), place);
  const placeOf = (id: string): Vec2 => {
    const figure = draft.figure(id);
    return figure?.shape === "point" ? figure.at : [0, 0];
  };
  const images = new Map<string, string>();
  const reused = new Set<string>();
  const imageOf = (point: string): string => {
    if (!images.has(point)) {
      const place = placeOf(point);
      const present =
        distance(place, reflected(place)) <= TOLERANCE ? point : draft.pointAt(reflected(place));
      if (present) reused.add(point);
      images.set(point, present ?? draft.point(reflected(place)));
    }
    return images.get(point)!;
  };
  const before = draft.elements.size;
  const tied = new Set<string>();

  for (const element of ids.flatMap((id) => (id === axis ? [] : (draft.elements.get(id) ?? [])))) {
    const figure = draft.figure(element.id);
    if (!figure) continue;
    if (figure.shape === "point") {
      if (draft.curvesThrough(element.id).length === 0) tied.add(element.id);
      continue;
    }
    const points = pointsOf(element);
    const isOwnImage =
      distanceTo(figure, reflected(middleOf(figure))) <= TOLERANCE &&
      points.every((point) =>
        points.some((other) => distance(reflected(placeOf(point)), placeOf(other)) <= TOLERANCE),
      );
    if (isOwnImage) continue;
    const copy = copyOf(element, imageOf, reflected);
    const image = draft.add(
      copy.shape === "arc" || copy.shape === "elliptical-arc"
        ? { ...copy, start: copy.end, end: copy.start }
        : copy,
    );
    // Its ends and its radius decide an arc's centre, unless it is near to half a circle.
    const isByRadius =
      figure.shape === "arc" &&
      Math.abs(sweepOf(figure) - Math.PI) > 0.5 &&
      imageOf(points[0]!) !== points[0];
    for (const point of isByRadius ? points.slice(1) : points) tied.add(point);
    if (figure.shape === "ellipse") draft.wish("equal", element.id, image);
    if (isByRadius || figure.shape === "circle") draft.constrain({ type: "equal", on: [element.id, image] });
  }

  const axisPoints = pointsOf(draft.elements.get(axis) ?? { shape: "point", at: [0, 0] });
  for (const point of tied) {
    const on = [point, imageOf(point), axis];
    if (!reused.has(point)) draft.constrain({ type: "symmetric", on });
    else if (imageOf(point) !== point) draft.wish("symmetric", ...on);
    else if (!axisPoints.includes(point)) draft.wish("on", point, axis);
  }
  if (draft.elements.size === before)
    throw new SketchRefusal("What is selected is its own mirror image in that line.");
}
