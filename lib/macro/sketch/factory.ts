import { ANY_OBJECT, fixedName } from "@/lib/macro/any-object";
import { DOUBLE } from "@/lib/macro/arguments";
import { defineClass, method, type ItemSelf } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import type { Id } from "@/lib/part/fields";
import { polar, TURN } from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";
import { draw, drawOwnPoint } from "./drawing";

/** Recorded angles have six decimals. */
const ANGLE_NOISE = 2e-6;

export const isWholeTurn = (sweep: number): boolean =>
  Math.abs(sweep) < ANGLE_NOISE || Math.abs(sweep) > TURN - ANGLE_NOISE;

const drawLine = (sketch: ItemSelf, start: Vec2, end: Vec2): Id =>
  draw(sketch, { shape: "line", start: drawOwnPoint(sketch, start), end: drawOwnPoint(sketch, end) });

export const positiveRadius = (radius: number): number =>
  radius > 0 ? radius : fail(`A circle's radius must be greater than zero, not ${radius}.`);

function drawRound(sketch: ItemSelf, at: Vec2, radius: number, from = 0, to = 0): Id {
  positiveRadius(radius);
  const centre = drawOwnPoint(sketch, at);
  if (isWholeTurn(to - from)) return draw(sketch, { shape: "circle", centre, radius });
  const start = drawOwnPoint(sketch, polar(at, radius, from));
  return draw(sketch, { shape: "arc", centre, start, end: drawOwnPoint(sketch, polar(at, radius, to)) });
}

const ROUND = { iCenterX: DOUBLE, iCenterY: DOUBLE, iRadius: DOUBLE };

/** Its id is its sketch's. */
export const FACTORY = defineClass<ItemSelf>({
  name: "Factory2D",
  base: ANY_OBJECT,
  help: "Draws in a sketch, in millimetres along its H and V axes.",
  members: {
    ...fixedName("Factory2D"),
    CreatePoint: method({ iX: DOUBLE, iY: DOUBLE }, "Point2D", "Draws a point.", (self, { iX, iY }) =>
      self.model.objectOf(draw(self, { shape: "point", at: [iX, iY] })),
    ),
    CreateLine: method(
      { iX1: DOUBLE, iY1: DOUBLE, iX2: DOUBLE, iY2: DOUBLE },
      "Line2D",
      "Draws a line between two places.",
      (self, { iX1, iY1, iX2, iY2 }) => self.model.objectOf(drawLine(self, [iX1, iY1], [iX2, iY2])),
    ),
    CreateLineFromVector: method(
      { iX1: DOUBLE, iY1: DOUBLE, iUX: DOUBLE, iUY: DOUBLE },
      "Line2D",
      "Draws a line from a place, along a vector and as long as it.",
      (self, { iX1, iY1, iUX, iUY }) =>
        self.model.objectOf(drawLine(self, [iX1, iY1], [iX1 + iUX, iY1 + iUY])),
    ),
    CreateCircle: method(
      { ...ROUND, iStartParam: DOUBLE, iEndParam: DOUBLE },
      "Circle2D",
      "Draws an arc, counter-clockwise between two angles in radians. A whole turn, or none, gives a circle, until it is given both ends.",
      (self, { iCenterX, iCenterY, iRadius, iStartParam, iEndParam }) =>
        self.model.objectOf(drawRound(self, [iCenterX, iCenterY], iRadius, iStartParam, iEndParam)),
    ),
    CreateClosedCircle: method(
      ROUND,
      "Circle2D",
      "Draws a circle.",
      (self, { iCenterX, iCenterY, iRadius }) =>
        self.model.objectOf(drawRound(self, [iCenterX, iCenterY], iRadius)),
    ),
  },
});
