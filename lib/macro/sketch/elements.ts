import { ITEM } from "@/lib/macro/any-object";
import { ARRAY, BOOLEAN, constantOf, DOUBLE, instanceOf, LONG, STRING } from "@/lib/macro/arguments";
import { defineClass, method, property, readOnly } from "@/lib/macro/classes";
import type { ItemSelf, MacroClass, MemberDeclaration } from "@/lib/macro/classes";
import type { ConstantOf } from "@/lib/macro/constants";
import { fail } from "@/lib/macro/failure";
import { reportNamesOf } from "@/lib/macro/references/report-names";
import { ownerOf } from "@/lib/part/fields";
import { storeTraces } from "@/lib/part/operations/projections";
import { elementOf } from "@/lib/part/sketches";
import { rename } from "@/lib/part/operations/items";
import { nameOf } from "@/lib/part/paths";
import {
  boundsOf,
  endsOf,
  isClosed,
  lengthOf,
  pointAt,
  rangeOf,
  type Curve,
} from "@/lib/sketch/geometry/curves";
import { H_AXIS, ORIGIN, type SketchElement, V_AXIS } from "@/lib/sketch/model";
import {
  add,
  directionOf,
  distance,
  headingOf,
  polar,
  scale,
  subtract,
  unit,
} from "@/lib/sketch/geometry/plane";
import { isFixedElement } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";
import { assignPoint, pointOfCurve, storedPlace, type PointRole } from "./drawing";
import { positiveRadius } from "./factory";
import { demandLocated, figureOf, objectIdOf, settle, storedElement } from "./state";

export const FIXED_NAMES: ReadonlyMap<string, string> = new Map([
  [ORIGIN, "Origin"],
  [H_AXIS, "HDirection"],
  [V_AXIS, "VDirection"],
]);

const isFixed = (self: ItemSelf): boolean => isFixedElement(demandLocated(self).element);

/** No face comes from an axis, so its number only has to read back. */
const axisKey = ({ model, id }: ItemSelf): string => `ReportName ${model.serial}/${id}`;

function reportNameOf(self: ItemSelf): number {
  if (isFixed(self)) return Number(self.run.settings.get(axisKey(self)) ?? 0);
  return (
    storedElement(self).reportName ??
    reportNamesOf(self.model.part, demandLocated(self).sketch).get(self.id) ??
    0
  );
}

const shownElement = (self: ItemSelf): SketchElement =>
  elementOf(self.model.part, self.id) ?? storedElement(self);

const GEOMETRY = defineClass<ItemSelf>({
  name: "Geometry2D",
  base: ITEM,
  help: "A point or a curve of a sketch.",
  members: {
    Name: property(
      STRING,
      "Its name in its sketch.",
      (self) => FIXED_NAMES.get(demandLocated(self).element) ?? nameOf(self.model.part, ownerOf(self.id)),
      (self, name) => rename(self.model.part, storedElement(self).id, name),
    ),
    ReportName: property(
      LONG,
      "The number by which the names of faces know it.",
      reportNameOf,
      (self, reportName) => {
        if (isFixed(self)) self.run.settings.set(axisKey(self), reportName);
        else self.model.part.write(storedElement(self).id, { reportName });
      },
    ),
    Construction: property(
      BOOLEAN,
      "Whether it is left out of the profile.",
      (self) => isFixed(self) || (shownElement(self).construction ?? shownElement(self).shape === "point"),
      (self, construction) => {
        if (ownerOf(self.id) !== self.id && !isFixed(self)) {
          if (shownElement(self).shape !== "point")
            storeTraces(self.model.part, [{ ...shownElement(self), construction }]);
        } else if (!(construction && isFixed(self)))
          self.model.part.write(storedElement(self).id, { construction });
      },
    ),
  },
});

export const geometricType = (type: ConstantOf<"CatGeometricType">): MemberDeclaration<ItemSelf> =>
  property(constantOf("CatGeometricType"), "What kind of element it is.", () => type);

export const filling = (
  name: string,
  help: string,
  numbers: (self: ItemSelf) => readonly number[],
): MemberDeclaration<ItemSelf> =>
  method({ [name]: ARRAY }, "", help, (self, values) => values[name]!.fill(numbers(self)));

export function movePoint({ model }: ItemSelf, point: string, at: Vec2): void {
  if (ownerOf(point) !== point) fail("A projected point cannot be moved.");
  if (point !== ORIGIN) model.part.write(point, { at });
  else if (distance(at, [0, 0]) > 0) fail("A sketch's origin cannot be moved.");
}

export const POINT = defineClass<ItemSelf>({
  name: "Point2D",
  base: GEOMETRY,
  help: "A point of a sketch.",
  members: {
    GeometricType: geometricType("catGeoTypePoint2D"),
    GetCoordinates: filling("oPoint", "Gives its H and V.", (self) => figureOf(self, "point").at),
    SetData: method(
      { iX: DOUBLE, iY: DOUBLE },
      "",
      "Moves it, as far as its constraints allow.",
      (self, { iX, iY }) => {
        const { sketch, element } = demandLocated(self);
        settle(self.model, sketch);
        movePoint(self, element, [iX, iY]);
      },
    ),
  },
});

export const pointProperty = (role: PointRole, help: string): MemberDeclaration<ItemSelf> =>
  property(
    instanceOf(POINT),
    `${help} A point that is assigned is shared, and replaces the curve's own.`,
    (self) => self.model.objectOf(objectIdOf(demandLocated(self).sketch, pointOfCurve(self, role))),
    (self, point) => assignPoint(self, role, point),
  );

const curveOf = (self: ItemSelf): Curve =>
  figureOf(self, "line", "arc", "circle", "ellipse", "elliptical-arc", "spline");

export const CURVE = defineClass<ItemSelf>({
  name: "Curve2D",
  base: GEOMETRY,
  help: "A curve of a sketch.",
  members: {
    StartPoint: pointProperty("start", "Where it starts."),
    EndPoint: pointProperty("end", "Where it ends."),
    GetEndPoints: filling("oEndPoints", "Gives the H and V of its start, and then of its end.", (self) => {
      const curve = curveOf(self);
      return (isClosed(curve) ? [pointAt(curve, 0), pointAt(curve, 0)] : endsOf(curve)).flat();
    }),
    GetRangeBox: filling("oBoundingBox", "Gives its lowest H and V, and then its highest.", (self) => {
      const { low, high } = boundsOf(curveOf(self));
      return [...low, ...high];
    }),
    GetParamExtents: filling(
      "oParams",
      "Gives its ends as distances along a line, as angles round a circle or an ellipse, or as chord lengths along a spline.",
      (self) => rangeOf(curveOf(self)),
    ),
    GetPointAtParam: method(
      { iParam: DOUBLE, oPoint: ARRAY },
      "",
      "Gives the H and V at a parameter.",
      (self, { iParam, oPoint }) => oPoint.fill(pointAt(curveOf(self), iParam)),
    ),
    GetLengthAtParam: method(
      { iFromParam: DOUBLE, iToParam: DOUBLE },
      "Double",
      "Its length between two parameters.",
      (self, { iFromParam, iToParam }) => lengthOf(curveOf(self), [iFromParam, iToParam]),
    ),
  },
});

const LINE = defineClass<ItemSelf>({
  name: "Line2D",
  base: CURVE,
  help: "A line of a sketch, or one of its axes.",
  members: {
    GeometricType: geometricType("catGeoTypeLine2D"),
    GetOrigin: filling("oOrigin", "Gives the H and V of its start.", (self) => figureOf(self, "line").start),
    GetDirection: filling("oDirection", "Gives its unit vector.", (self) =>
      directionOf(figureOf(self, "line")),
    ),
    SetData: method(
      { iX: DOUBLE, iY: DOUBLE, iXDirection: DOUBLE, iYDirection: DOUBLE },
      "",
      "Lays it from a place along a direction. It keeps its length.",
      (self, { iX, iY, iXDirection, iYDirection }) => {
        if (iXDirection === 0 && iYDirection === 0) fail("A line's direction cannot be zero.");
        settle(self.model, demandLocated(self).sketch);
        const [start, end] = [pointOfCurve(self, "start"), pointOfCurve(self, "end")];
        const length = distance(storedPlace(self.model, start), storedPlace(self.model, end));
        movePoint(self, start, [iX, iY]);
        movePoint(self, end, add([iX, iY], scale(unit([iXDirection, iYDirection]), length)));
      },
    ),
  },
});

function placeRound(self: ItemSelf, at: Vec2, radius: number): void {
  const { model, id } = self;
  settle(model, demandLocated(self).sketch);
  const element = storedElement(self);
  const centre = pointOfCurve(self, "centre");
  if (element.shape === "circle") model.part.write(id, { radius });
  for (const end of element.shape === "arc" ? [element.start, element.end] : []) {
    const spoke = subtract(storedPlace(model, end), storedPlace(model, centre));
    movePoint(self, end, polar(at, radius, headingOf(spoke)));
  }
  movePoint(self, centre, at);
}

const CIRCLE = defineClass<ItemSelf>({
  name: "Circle2D",
  base: CURVE,
  help: "A circle or an arc of a sketch.",
  members: {
    GeometricType: geometricType("catGeoTypeCircle2D"),
    CenterPoint: pointProperty("centre", "Its centre."),
    Radius: readOnly("Double", "Its radius.", (self) => figureOf(self, "circle", "arc").radius),
    GetCenter: filling(
      "oData",
      "Gives the H and V of its centre.",
      (self) => figureOf(self, "circle", "arc").centre,
    ),
    SetData: method(
      { iCenterX: DOUBLE, iCenterY: DOUBLE, iRadius: DOUBLE },
      "",
      "Moves and sizes it, as far as its constraints allow.",
      (self, { iCenterX, iCenterY, iRadius }) =>
        placeRound(self, [iCenterX, iCenterY], positiveRadius(iRadius)),
    ),
  },
});

/** By the `shape` of an element, or the id of a fixed one. */
export const ELEMENT_CLASSES: Readonly<Record<string, MacroClass<ItemSelf>>> = {
  point: POINT,
  line: LINE,
  circle: CIRCLE,
  arc: CIRCLE,
  [ORIGIN]: POINT,
  [H_AXIS]: LINE,
  [V_AXIS]: LINE,
};
