import { contactsOf } from "@/lib/sketch/geometry/intersections";
import { type Curve, distanceTo, nearestOn } from "@/lib/sketch/geometry/curves";
import { H_AXIS, V_AXIS } from "@/lib/sketch/model";
import { distance, footOn, offsetFrom } from "@/lib/sketch/geometry/plane";
import { type Figure, type Figures, isFixedElement } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";

/** In pixels. */
const REACH = { point: 9, curve: 6, level: 6 };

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

/** A place to draw at, with what it has caught on. */
export interface Snap {
  readonly at: Vec2;
  readonly point?: string;
  readonly curve?: string;
  /** How it lies from the place before it. */
  readonly level?: "horizontal" | "vertical";
}

export const isAxis = (id: string): boolean => id === H_AXIS || id === V_AXIS;

function gapTo(id: string, figure: Figure, at: Vec2): number {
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

function levelled(from: Vec2, place: Vec2, reach: number): Snap {
  const across = Math.abs(place[0] - from[0]);
  const up = Math.abs(place[1] - from[1]);
  if (up <= reach && up < across) return { at: [place[0], from[1]], level: "horizontal" };
  if (across <= reach && across < up) return { at: [from[0], place[1]], level: "vertical" };
  return { at: place };
}

function snapToCurve(id: string, figure: Curve, loose: Snap, cursor: Cursor): Snap {
  const reach = 3 * REACH.curve * cursor.pixel;
  const foot = figure.shape === "line" && isAxis(id) ? footOn(figure, loose.at) : nearestOn(figure, loose.at);
  if (!loose.level) return { at: foot, curve: id };
  if (distance(foot, loose.at) < 1e-9) return { ...loose, curve: id };
  const [h, v] = loose.at;
  const probe: Curve =
    loose.level === "horizontal"
      ? { shape: "line", start: [h - reach, v], end: [h + reach, v] }
      : { shape: "line", start: [h, v - reach], end: [h, v + reach] };
  const [crossing] = contactsOf(probe, isAxis(id) ? endless(id) : figure);
  return crossing ? { ...loose, at: crossing, curve: id } : { at: foot, curve: id };
}

const FAR = 1e6;
const endless = (axis: string): Curve =>
  axis === H_AXIS
    ? { shape: "line", start: [-FAR, 0], end: [FAR, 0] }
    : { shape: "line", start: [0, -FAR], end: [0, FAR] };

/** `from` is the start of a line being drawn, which may come out horizontal or vertical. */
export function snap(figures: Figures, cursor: Cursor, from?: Vec2): Snap {
  if (cursor.free) return { at: cursor.at };
  const id = elementAt(figures, cursor);
  const figure = figures.get(id ?? "");
  if (figure?.shape === "point")
    return { ...(from && levelled(from, figure.at, 1e-9)), at: figure.at, point: id };
  const place: Vec2 = [rounded(cursor.at[0], cursor), rounded(cursor.at[1], cursor)];
  const loose = from ? levelled(from, place, REACH.level * cursor.pixel) : { at: place };
  return id && figure ? snapToCurve(id, figure, loose, cursor) : loose;
}
