import { DxfWriter, point3d, Units, type vec3_t } from "@tarikjabiri/dxf";
import { spokesOf } from "@/lib/sketch/geometry/conics";
import { type Ellipse, type EllipticalArc, rangeOf, type Spline } from "@/lib/sketch/geometry/curves";
import { length, TURN, withinTurn } from "@/lib/sketch/geometry/plane";
import type { Figure } from "@/lib/sketch/geometry/shapes";
import { polesOf } from "@/lib/sketch/geometry/spline";
import type { Vec2 } from "@/lib/sketch/space";

const PLANAR = 8;

/** Without the solver's noise, which would be written with exponents that older programs misread. */
const tidy = (value: number): number => Number(value.toFixed(10)) + 0;
const point = ([h, v]: Vec2): vec3_t => point3d(tidy(h), tidy(v), 0);
const degrees = (angle: number): number => tidy((withinTurn(angle) * 360) / TURN);

/** DXF wants the longer axis first. */
function addEllipse(writer: DxfWriter, curve: Ellipse | EllipticalArc): void {
  const spokes = spokesOf(curve);
  const isSwapped = length(spokes[1]) > length(spokes[0]);
  const [major, minor] = isSwapped ? [spokes[1], spokes[0]] : spokes;
  const [from = 0, to = TURN] =
    curve.shape === "ellipse"
      ? []
      : rangeOf(curve).map((angle) => withinTurn(angle - (isSwapped ? TURN / 4 : 0)));
  writer.addEllipse(point(curve.centre), point(major), length(minor) / length(major), from, to);
}

function addSpline(writer: DxfWriter, curve: Spline): void {
  const [first, last] = rangeOf(curve);
  const knots = [first, first, first, ...curve.knots, last, last, last];
  writer.addSpline({ controlPoints: polesOf(curve).map(point), degreeCurve: 3, knots, flags: PLANAR });
}

/** An ASCII DXF file in millimetres, with one exact entity for each figure. */
export function dxfOf(figures: readonly Figure[]): string {
  const writer = new DxfWriter();
  writer.setUnits(Units.Millimeters);
  writer.setVariable("$MEASUREMENT", { 70: 1 });
  for (const figure of figures) {
    if (figure.shape === "point") writer.addPoint(tidy(figure.at[0]), tidy(figure.at[1]), 0);
    else if (figure.shape === "line") writer.addLine(point(figure.start), point(figure.end));
    else if (figure.shape === "circle") writer.addCircle(point(figure.centre), tidy(figure.radius));
    else if (figure.shape === "spline") addSpline(writer, figure);
    else if (figure.shape !== "arc") addEllipse(writer, figure);
    else
      writer.addArc(
        point(figure.centre),
        tidy(figure.radius),
        degrees(rangeOf(figure)[0]),
        degrees(rangeOf(figure)[1]),
      );
  }
  return `${writer.stringify()}\n`;
}
