import { distanceTo } from "@/lib/sketch/geometry/curves";
import { H_AXIS, V_AXIS } from "@/lib/sketch/model";
import { distance, offsetFrom } from "@/lib/sketch/geometry/plane";
import { type Figure, type Figures, isFixedElement } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";

/** In pixels. */
export const REACH = { point: 9, curve: 6, guide: 5 };

/** Where the pointer is on the sketch's plane. */
export interface Cursor {
  readonly at: Vec2;
  /** The size of a pixel, in millimetres. */
  readonly pixel: number;
  /** The size of the unit in which lengths are shown, in millimetres. Free places are round numbers in it. */
  readonly unit: number;
  /** Set while the person holds the key that turns snapping off. */
  readonly free?: boolean;
  /** The dimension or constraint whose label is under the pointer. */
  readonly label?: string;
}

export const isAxis = (id: string): boolean => id === H_AXIS || id === V_AXIS;

export function gapTo(id: string, figure: Figure, at: Vec2): number {
  if (figure.shape === "point") return distance(figure.at, at);
  return figure.shape === "line" && isAxis(id) ? Math.abs(offsetFrom(figure, at)) : distanceTo(figure, at);
}

/** Points come before curves, and what was drawn comes before the origin and the axes. */
export function elementAt(figures: Figures, { at, pixel }: Cursor): string | undefined {
  let best: { id: string; rank: number } | undefined;
  for (const [id, figure] of figures) {
    const pixels = gapTo(id, figure, at) / pixel;
    const isPoint = figure.shape === "point";
    if (pixels > (isPoint ? REACH.point : REACH.curve)) continue;
    const rank = pixels + (isPoint ? 0 : 100) + (isFixedElement(id) ? 20 : 0);
    if (!best || rank < best.rank) best = { id, rank };
  }
  return best?.id;
}

/** Rounds a length to a step of a few pixels that is 1, 2 or 5 times a power of ten. */
export function rounded(size: number, { pixel, unit, free }: Cursor): number {
  if (free) return size;
  const least = (2 * pixel) / unit;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = unit * power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  return Number((Math.round(size / step) * step).toPrecision(12)) + 0;
}
