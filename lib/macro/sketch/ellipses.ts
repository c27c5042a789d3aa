import { DOUBLE } from "@/lib/macro/arguments";
import { defineClass, type ItemSelf, type Members, method, readOnly } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import type { Id } from "@/lib/part/fields";
import { radiiOf, spokesOf } from "@/lib/sketch/geometry/conics";
import { type Ellipse, nearestOn, pointAt, rangeOf } from "@/lib/sketch/geometry/curves";
import { add, distance, scale, unit } from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";
import { draw, drawOwnPoint, pointOfCurve, storedPlace } from "./drawing";
import { CURVE, filling, geometricType, movePoint, pointProperty } from "./elements";
import { isWholeTurn } from "./factory";
import { demandLocated, figureOf, settle, storedElement } from "./state";

const OVAL = {
  iCenterX: DOUBLE,
  iCenterY: DOUBLE,
  iMajorX: DOUBLE,
  iMajorY: DOUBLE,
  iMajorRadius: DOUBLE,
  iMinorRadius: DOUBLE,
};

function ellipseFrom(given: Record<keyof typeof OVAL, number>): Ellipse {
  const { iCenterX, iCenterY, iMajorX, iMajorY, iMajorRadius, iMinorRadius } = given;
  if (!(iMajorRadius > 0 && iMinorRadius > 0)) fail("An ellipse's radii must be greater than zero.");
  if (iMajorX === 0 && iMajorY === 0) fail("The direction of an ellipse's major axis cannot be zero.");
  const centre = [iCenterX, iCenterY] as const;
  return {
    shape: "ellipse",
    centre,
    major: add(centre, scale(unit([iMajorX, iMajorY]), iMajorRadius)),
    minorRadius: iMinorRadius,
  };
}

function drawEllipse(sketch: ItemSelf, ellipse: Ellipse, from = 0, to = 0): Id {
  const [centre, major] = [drawOwnPoint(sketch, ellipse.centre), drawOwnPoint(sketch, ellipse.major)];
  if (isWholeTurn(to - from)) return draw(sketch, { ...ellipse, centre, major });
  const [start, end] = [
    drawOwnPoint(sketch, pointAt(ellipse, from)),
    drawOwnPoint(sketch, pointAt(ellipse, to)),
  ];
  return draw(sketch, { ...ellipse, shape: "elliptical-arc", centre, major, start, end });
}

export const ELLIPSE_FACTORIES: Members<ItemSelf> = {
  CreateClosedEllipse: method(
    OVAL,
    "Ellipse2D",
    "Draws an ellipse. `iMajorX` and `iMajorY` are the direction of its major axis.",
    (self: ItemSelf, given) => self.model.objectOf(drawEllipse(self, ellipseFrom(given))),
  ),
  CreateEllipse: method(
    { ...OVAL, iStartParam: DOUBLE, iEndParam: DOUBLE },
    "Ellipse2D",
    "Draws an elliptical arc, counter-clockwise between two parameters in radians from its major axis.",
    (self: ItemSelf, given) =>
      self.model.objectOf(drawEllipse(self, ellipseFrom(given), given.iStartParam, given.iEndParam)),
  ),
};

const ovalOf = (self: ItemSelf) => figureOf(self, "ellipse", "elliptical-arc");

function placeEllipse(self: ItemSelf, ellipse: Ellipse): void {
  settle(self.model, demandLocated(self).sketch);
  const element = storedElement(self);
  const hasMoved = (id: string, at: Vec2) => distance(storedPlace(self.model, id), at) > 1e-8;
  const isOnIt = (id: string) => !hasMoved(id, nearestOn(ellipse, storedPlace(self.model, id)));
  if (element.shape === "elliptical-arc" && ![element.start, element.end].every(isOnIt)) {
    const [from, to] = rangeOf(ovalOf(self));
    movePoint(self, element.start, pointAt(ellipse, from));
    movePoint(self, element.end, pointAt(ellipse, to));
  }
  for (const role of ["centre", "major"] as const)
    if (hasMoved(pointOfCurve(self, role), ellipse[role]))
      movePoint(self, pointOfCurve(self, role), ellipse[role]);
  self.model.part.write(self.id, { minorRadius: ellipse.minorRadius });
}

export const ELLIPSE = defineClass<ItemSelf>({
  name: "Ellipse2D",
  base: CURVE,
  help: "An ellipse or an elliptical arc of a sketch.",
  members: {
    GeometricType: geometricType("catGeoTypeEllipse2D"),
    CenterPoint: pointProperty("centre", "Its centre."),
    MajorPoint: pointProperty("major", "Keyway's own. The end of its major axis."),
    MajorRadius: readOnly("Double", "Its radius along its major axis.", (self) => radiiOf(ovalOf(self))[0]),
    MinorRadius: readOnly("Double", "Its radius along its other axis.", (self) => radiiOf(ovalOf(self))[1]),
    GetCenter: filling("oCenter", "Gives the H and V of its centre.", (self) => ovalOf(self).centre),
    GetMajorAxis: filling("oMajorAxis", "Gives the unit vector of its major axis.", (self) =>
      unit(spokesOf(ovalOf(self))[0]),
    ),
    GetMinorAxis: filling("oMinorAxis", "Gives the unit vector of its other axis.", (self) =>
      unit(spokesOf(ovalOf(self))[1]),
    ),
    SetData: method(OVAL, "", "Moves, turns and sizes it, as far as its constraints allow.", (self, given) =>
      placeEllipse(self, ellipseFrom(given)),
    ),
  },
});
