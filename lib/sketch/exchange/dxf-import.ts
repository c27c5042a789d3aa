import { boundsAround, length, scale, subtract, TOLERANCE } from "@/lib/sketch/geometry/plane";
import type { SketchElement } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { type DxfDrawing, MOST_CURVES, tooManyCurves } from "./dxf-drawing";
import { DxfError } from "./dxf-records";
import { elementsOf, type Stroke, strokesOf } from "./outline";
import { placed, samplesOf } from "./traces";

/** In millimetres. */
const WIDEST_GAP = 0.01;
const FURTHEST = 1e7;

const placesOf = ({ traces }: DxfDrawing): Vec2[] => traces.flatMap(({ trace }) => samplesOf(trace));

/** Its rough width and height, in its own units. */
export function sizeOf(drawing: DxfDrawing): Vec2 {
  const { low, high } = boundsAround(placesOf(drawing));
  return subtract(high, low);
}

/** A drawing as a sketch's elements, with provisional ids. `unit` is the length of one of its units, in millimetres. */
export function importedElements(drawing: DxfDrawing, unit: number): SketchElement[] {
  if (!placesOf(drawing).every((place) => length(place) * unit <= FURTHEST))
    throw new DxfError(
      `The drawing reaches more than ${FURTHEST / 1e6} km from its origin. Check its unit, or move it to the origin.`,
    );
  const strokes: Stroke[] = [];
  for (const { trace, construction } of drawing.traces) {
    for (const stroke of strokesOf(placed(trace, (place) => scale(place, unit))))
      strokes.push({ ...stroke, construction });
    if (strokes.length > MOST_CURVES) throw tooManyCurves();
  }
  // A small drawing has small details, which must not be taken for gaps.
  const reach = Math.max(TOLERANCE, Math.min(WIDEST_GAP, (length(sizeOf(drawing)) * unit) / 2000));
  return elementsOf(strokes, reach);
}
