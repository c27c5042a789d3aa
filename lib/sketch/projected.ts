import type { Trace } from "@/lib/sketch/geometry/flattening";
import { dot, scale, subtract } from "@/lib/sketch/geometry/plane";
import { figuresOf, numbersOf } from "@/lib/sketch/geometry/shapes";
import type { SketchElement } from "./model";
import type { Vec2 } from "./space";

/** A trace with the points that it is drawn through, whose ids are its own followed by their roles. */
export function elementsOfTrace(id: string, trace: Trace, before: readonly SketchElement[]): SketchElement[] {
  const points: SketchElement[] = [];
  const point = (role: string, at: Vec2): string =>
    points[points.push({ id: `${id}-${role}`, shape: "point", at }) - 1]!.id;
  /** The kernel may give a line or an axis either way round, and constraints must find each end where it was. */
  const isTurned = (from: string, to: string, along: Vec2): boolean => {
    const [a, b] = [from, to].map((role) => before.find((element) => element.id === `${id}-${role}`));
    return a?.shape === "point" && b?.shape === "point" && dot(subtract(b.at, a.at), along) < 0;
  };
  const ends = (start: Vec2, end: Vec2) => ({ start: point("start", start), end: point("end", end) });

  function curve(): SketchElement {
    if (trace.shape === "point") return { id, ...trace };
    if (trace.shape === "line") {
      const { start, end } = trace;
      return {
        id,
        shape: "line",
        ...(isTurned("start", "end", subtract(end, start)) ? ends(end, start) : ends(start, end)),
      };
    }
    if (trace.shape === "spline") {
      const { places, ...settings } = trace;
      const through = [point("start", places[0]!), ...(trace.closed ? [] : [point("end", places.at(-1)!)])];
      return { id, ...settings, through, via: places.slice(1, -1) };
    }
    const centre = point("centre", trace.centre);
    if (trace.shape === "circle") return { id, ...trace, centre };
    if (trace.shape === "arc") return { id, shape: "arc", centre, ...ends(trace.start, trace.end) };
    const isOpposite = isTurned("centre", "major", subtract(trace.major, trace.centre));
    const major = point("major", isOpposite ? subtract(scale(trace.centre, 2), trace.major) : trace.major);
    const oval = { id, centre, major, minorRadius: trace.minorRadius };
    return trace.shape === "ellipse"
      ? { ...oval, shape: "ellipse" }
      : { ...oval, shape: "elliptical-arc", ...ends(trace.start, trace.end) };
  }
  const element = curve();
  return [...points, element];
}

/** An element without what is not stored of it. */
export const asStored = ({ projected, was, ...element }: SketchElement): SketchElement => element;

const fingerprint = (elements: readonly SketchElement[]): string =>
  JSON.stringify(
    elements.map((element) =>
      Object.entries(element)
        .filter(([, field]) => field !== undefined)
        .sort(),
    ),
  );

/**
 * One projection's elements as the solver takes them. Where they now lie elsewhere than they are stored, each says
 * where it was, so that the rest of the sketch can be carried along without flipping.
 */
export function projectedElements(stored: readonly SketchElement[], present = stored): SketchElement[] {
  const before = new Map(stored.map((element) => [element.id, element]));
  const now = present.map((element) => ({
    ...asStored(element),
    construction: before.get(element.id)?.construction,
  }));
  const figures = fingerprint(now) === fingerprint(stored) ? undefined : figuresOf(stored);
  return now.map((element) => {
    const figure = figures?.get(element.id);
    const was = figure?.shape === element.shape ? numbersOf(figure) : [];
    return { ...element, projected: true, ...(figures && { was }) };
  });
}
