import { angleOn } from "@/lib/sketch/geometry/conics";
import { sectorOf } from "@/lib/sketch/geometry/angle-sector";
import type { Line } from "@/lib/sketch/geometry/curves";
import type { ConstraintFields, SketchElement } from "@/lib/sketch/model";
import {
  cross,
  directionOf,
  meetingOf,
  offsetFrom,
  type Span,
  subtract,
  TOLERANCE,
  distance,
} from "@/lib/sketch/geometry/plane";
import { type Figures, isFixedElement, pointsOf } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";

/** A slanted span is measured along H when its text is above or below it, and along V when it is beside it. */
function alongAxis({ start, end }: Span, label: Vec2): string | undefined {
  if (Math.min(Math.abs(start[0] - end[0]), Math.abs(start[1] - end[1])) < TOLERANCE) return undefined;
  const within = (axis: 0 | 1) => (label[axis] - start[axis]) * (label[axis] - end[axis]) < 0;
  if (within(0) === within(1)) return undefined;
  return within(0) ? "horizontal-distance" : "vertical-distance";
}

/** The one of two lines' four angles in which the text stands. */
function angleAround(ids: readonly string[], a: Line, b: Line, label: Vec2): ConstraintFields {
  const toward = subtract(label, meetingOf(a, b)!);
  const turn = cross(directionOf(a), directionOf(b));
  const reversed = [
    cross(toward, directionOf(b)) / turn < 0,
    cross(directionOf(a), toward) / turn < 0,
  ] as const;
  return cross(...sectorOf(a, b, reversed).rays) > 0
    ? { type: "angle", on: ids, reversed }
    : { type: "angle", on: ids.toReversed(), reversed: [reversed[1], reversed[0]] };
}

/** The dimension that some picked elements call for, given where its text is. */
export function dimensionFor(
  elements: readonly SketchElement[],
  figures: Figures,
  picks: readonly string[],
  label: Vec2,
): ConstraintFields | undefined {
  if (picks.length > 2 || picks.every(isFixedElement)) return undefined;
  if (picks.length === 1) {
    const figure = figures.get(picks[0]!);
    if (!figure || figure.shape === "point") return undefined;
    if (figure.shape === "line") return { type: alongAxis(figure, label) ?? "length", on: picks };
    if (figure.shape === "spline") return undefined;
    if ("major" in figure) {
      const isNearMajor = Math.abs(Math.cos(angleOn(figure, label))) > Math.SQRT1_2;
      return { type: isNearMajor ? "major-radius" : "minor-radius", on: picks };
    }
    return { type: figure.shape === "circle" ? "diameter" : "radius", on: picks };
  }
  // A circle or an arc is measured to its rim, and an ellipse to its centre.
  const on = picks.map((id) => {
    const element = elements.find((each) => each.id === id);
    return element && "major" in element ? element.centre : id;
  });
  const [a, b] = on.map((id) => figures.get(id));
  if (a?.shape === "point" && b?.shape === "point") {
    if (distance(a.at, b.at) < TOLERANCE) return undefined;
    return { type: alongAxis({ start: a.at, end: b.at }, label) ?? "distance", on };
  }
  if (a?.shape === "line" && b?.shape === "line") {
    if (Math.abs(cross(directionOf(a), directionOf(b))) > 1e-6) return angleAround(on, a, b, label);
    if (Math.abs(offsetFrom(a, b.start)) < TOLERANCE) return undefined;
    // The distance is taken from the second line's start, so an axis goes first.
    return { type: "distance", on: isFixedElement(on[1]!) ? on.toReversed() : on };
  }
  if (a?.shape === "spline" || b?.shape === "spline") return undefined;
  if (elements.some((element) => on.includes(element.id) && pointsOf(element).some((id) => on.includes(id))))
    return undefined;
  return a && b && { type: "distance", on };
}
