import { boundsOf, svgPathOf } from "@/lib/sketch/geometry/curves";
import { boundsAround } from "@/lib/sketch/geometry/plane";
import type { Figure } from "@/lib/sketch/geometry/shapes";

/** In millimetres. */
const STROKE = 0.1;
const MARGIN = 1;

const short = (value: number | string): number => Number(Number(value).toFixed(6)) + 0;

/** An SVG file whose user unit is the millimetre, with one exact path for each curve. */
export function svgOf(figures: readonly Figure[]): string {
  const curves = figures.filter((figure) => figure.shape !== "point");
  const { low, high } = boundsAround(curves.flatMap((curve) => Object.values(boundsOf(curve))));
  const [width, height] = [high[0] - low[0], high[1] - low[1]].map((size) => short(size + 2 * MARGIN));
  const box = [short(low[0] - MARGIN), short(-high[1] - MARGIN), width, height].join(" ");
  const paths = curves.map((curve) =>
    svgPathOf(curve).replace(/-?[\d.]+(e[+-]?\d+)?/g, (number) => `${short(number)}`),
  );
  return [
    `<?xml version="1.0" encoding="UTF-8"?>`,
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="${box}">`,
    `  <g transform="scale(1 -1)" fill="none" stroke="black" stroke-width="${STROKE}" stroke-linecap="round">`,
    ...paths.map((path) => `    <path d="${path}"/>`),
    "  </g>",
    "</svg>\n",
  ].join("\n");
}
