import { conicTrace } from "@/lib/sketch/geometry/flattening";
import {
  add,
  distance,
  footOn,
  leftOf,
  length,
  midpoint,
  subtract,
  TOLERANCE,
  TURN,
} from "@/lib/sketch/geometry/plane";
import { type Figure, figuresOf, pointsOf } from "@/lib/sketch/geometry/shapes";
import { splineThrough } from "@/lib/sketch/geometry/spline";
import type { SketchElement } from "@/lib/sketch/model";
import { Draft } from "@/lib/sketch/editing/draft";
import type { Vec2 } from "@/lib/sketch/space";
import { fitted } from "./fitting";
import { conicAt, type ConicTrace, type FreeTrace, type Trace } from "./traces";

/** A trace that a sketch can hold. */
export type Stroke = Exclude<Trace, FreeTrace> & { readonly construction?: boolean };

/** A spline through more places than this keeps the inner ones to itself, which spares the solver and the eye. */
const MOST_HANDLES = 24;

function conicOf(trace: ConicTrace): Figure {
  const { spokes, from, sweep } = trace;
  const isWhole = (TURN - sweep) * Math.max(...spokes.map(length)) <= TOLERANCE;
  return conicTrace({ from, to: from + (isWhole ? TURN : sweep), at: (angle) => conicAt(trace, angle) });
}

export function figureOf(stroke: Stroke): Figure {
  if (stroke.kind === "point") return { shape: "point", at: stroke.at };
  if (stroke.kind === "line") return { shape: "line", start: stroke.start, end: stroke.end };
  return stroke.kind === "conic" ? conicOf(stroke) : splineThrough(stroke.places, stroke);
}

export const strokesOf = (trace: Trace): Stroke[] => (trace.kind === "free" ? fitted(trace) : [trace]);

/** Hands out one point for all the ends within `reach` of it. */
function welder(draft: Draft, reach: number): (place: Vec2) => { id: string; at: Vec2 } {
  const cells = new Map<string, { id: string; at: Vec2 }[]>();
  return (place) => {
    const [column, row] = [Math.floor(place[0] / reach), Math.floor(place[1] / reach)];
    const near = [-1, 0, 1].flatMap((across) =>
      [-1, 0, 1].flatMap((up) => cells.get(`${column + across} ${row + up}`) ?? []),
    );
    const found = near.find(({ at }) => distance(at, place) <= reach);
    if (found) return found;
    const made = { id: draft.point(place), at: place };
    cells.set(`${column} ${row}`, [...(cells.get(`${column} ${row}`) ?? []), made]);
    return made;
  };
}

/** Strokes as a sketch's elements, with provisional ids. Ends within `reach` share a point, and specks are left out. */
export function elementsOf(strokes: readonly Stroke[], reach: number): SketchElement[] {
  const draft = new Draft({ elements: [], constraints: [] });
  const weld = welder(draft, reach);
  const centreAt = welder(draft, 1e-9);
  // Conics come first, as a line or a spline can end anywhere.
  for (const stroke of strokes.toSorted((a, b) => Number(b.kind === "conic") - Number(a.kind === "conic"))) {
    const style = stroke.construction ? { construction: true } : {};
    if (stroke.kind === "through") {
      const { places, closed, startTangent, endTangent } = stroke;
      const inner = places.slice(1, closed ? undefined : -1);
      const via = places.length > MOST_HANDLES ? inner : undefined;
      const [first, last] = [weld(places[0]!).id, closed ? [] : [weld(places.at(-1)!).id]];
      const through = [first, ...(via ? [] : inner.map((at) => draft.point(at))), ...last];
      draft.add({ shape: "spline", through, via, closed, startTangent, endTangent, ...style });
      continue;
    }
    const figure = figureOf(stroke);
    if (stroke.kind === "point") weld(stroke.at);
    if (figure.shape === "point" || figure.shape === "spline") continue;
    if ("centre" in figure && ("radius" in figure ? figure.radius : figure.minorRadius) <= TOLERANCE)
      continue;
    const oval = "major" in figure && {
      centre: centreAt(figure.centre).id,
      major: draft.point(figure.major),
      minorRadius: figure.minorRadius,
      ...style,
    };
    if (figure.shape === "circle") draft.add({ ...figure, centre: centreAt(figure.centre).id, ...style });
    if (figure.shape === "ellipse" && oval) draft.add({ shape: "ellipse", ...oval });
    if (!("start" in figure)) continue;
    const [start, end] = [weld(figure.start), weld(figure.end)];
    if (start === end) continue;
    const ends = { start: start.id, end: end.id, ...style };
    if (figure.shape === "line") draft.add({ shape: "line", ...ends });
    else if (oval) draft.add({ shape: "elliptical-arc", ...oval, ...ends });
    else {
      // Welding may have moved an end, and the centre must be as far from one as from the other.
      const [middle, chord] = [midpoint(start.at, end.at), subtract(end.at, start.at)];
      const centre = footOn({ start: middle, end: add(middle, leftOf(chord)) }, figure.centre);
      draft.add({ shape: "arc", centre: centreAt(centre).id, ...ends });
    }
  }
  return [...draft.elements.values()];
}

/** What an export of a sketch holds: all but construction geometry, the axis, and the points that curves are drawn through. */
export function drawnFigures(elements: readonly SketchElement[], axis?: string): Figure[] {
  const figures = figuresOf(elements);
  const used = new Set(elements.flatMap(pointsOf));
  return elements.flatMap(({ id, construction }) =>
    construction || id === axis || used.has(id) ? [] : (figures.get(id) ?? []),
  );
}
