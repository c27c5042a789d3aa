import { ARRAY, BOOLEAN, DOUBLE, instanceOf, LONG, numbers, optional } from "@/lib/macro/arguments";
import { defineClass, type ItemSelf, type Members, method, property } from "@/lib/macro/classes";
import { fail, refuse } from "@/lib/macro/failure";
import type { PartModel } from "@/lib/macro/part-model";
import { REFERENCE_OR_EMPTY } from "@/lib/macro/reference-argument";
import type { Id } from "@/lib/part/fields";
import { childrenOf } from "@/lib/part/reader";
import { elementOf } from "@/lib/part/sketches";
import { distance, TOLERANCE } from "@/lib/sketch/geometry/plane";
import { type ElementFields, MOST_SPLINE_POINTS } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { long, toNumber, type Variant } from "@/lib/vbscript";
import { operandIn } from "./constraining";
import { draw, keepPoint, storedPlace } from "./drawing";
import { CURVE, geometricType, POINT } from "./elements";
import { demandLocated, objectIdOf, storedElement } from "./state";

type SplineFields = Extract<ElementFields, { shape: "spline" }>;

/** A macro gives a control point its tangent before there is a spline to store it. */
const TANGENTS = new WeakMap<PartModel, Map<Id, Vec2 | undefined>>();

function pointsIn(self: ItemSelf, sketch: Id, items: readonly Variant[]): string[] {
  if (items.length > MOST_SPLINE_POINTS)
    fail(`A spline can have ${MOST_SPLINE_POINTS} points, not ${items.length}.`);
  return items.map((item) => {
    const { sketch: holder, element } = demandLocated(instanceOf(POINT).read(item, self));
    if (holder !== sketch) fail("That point belongs to another sketch.");
    keepPoint(self.model, element);
    return element;
  });
}

const refuseInnerTangent = (): never =>
  refuse("A tangent at a point of a spline that is not one of its two ends");

function drawSpline(sketch: ItemSelf, items: readonly Variant[], closed: boolean | undefined): Id {
  const { model } = sketch;
  const points = pointsIn(sketch, sketch.id, items);
  if (points.length < 2) fail("A spline needs at least two points.");
  const comesRound =
    points.length > 3 &&
    distance(storedPlace(model, points[0]!), storedPlace(model, points.at(-1)!)) <= TOLERANCE;
  const tangents = points.map((point) => TANGENTS.get(model)?.get(point));
  if (tangents.slice(1, -1).some(Boolean)) refuseInnerTangent();
  const [startTangent, endTangent] = [tangents[0], tangents.at(-1)];
  if (closed === undefined && comesRound && !startTangent && !endTangent)
    return draw(sketch, { shape: "spline", through: points.slice(0, -1), closed: true });
  return draw(sketch, {
    shape: "spline",
    through: points,
    closed: closed || undefined,
    startTangent,
    endTangent,
  });
}

export const SPLINE_FACTORIES: Members<ItemSelf> = {
  CreateControlPoint: method(
    { iX: DOUBLE, iY: DOUBLE },
    "Point2D",
    "Draws a point for a spline to pass through.",
    (self: ItemSelf, { iX, iY }) => self.model.objectOf(draw(self, { shape: "point", at: [iX, iY] })),
  ),
  CreateSpline: method(
    { iPoles: ARRAY, iClosed: optional(BOOLEAN) },
    "Spline2D",
    "Draws a spline through points. It is closed if the last lies on the first, unless `iClosed`, which is Keyway's own, says whether it is.",
    (self: ItemSelf, { iPoles, iClosed }) =>
      self.model.objectOf(
        drawSpline(
          self,
          iPoles.items.filter((item) => item !== undefined),
          iClosed,
        ),
      ),
  ),
};

function setTangent(self: ItemSelf, tangent: Vec2 | undefined): void {
  const { model } = self;
  const { sketch, element: point } = demandLocated(self);
  if (tangent && distance(tangent, [0, 0]) === 0) fail("A tangent cannot be zero.");
  for (const { id, element } of childrenOf(model.part, sketch, "element")) {
    if (element.shape !== "spline") continue;
    const { through, closed } = element;
    if (tangent && (closed ? through : through.slice(1, -1)).includes(point)) refuseInnerTangent();
    if (through[0] === point) model.part.write(id, { startTangent: tangent });
    if (through.at(-1) === point) model.part.write(id, { endTangent: tangent });
  }
  TANGENTS.set(model, (TANGENTS.get(model) ?? new Map<Id, Vec2 | undefined>()).set(point, tangent));
}

export const CONTROL_POINT_MEMBERS: Members<ItemSelf> = {
  SetTangent: method(
    { iTangentX: DOUBLE, iTangentY: DOUBLE },
    "",
    "Sets the direction of a spline that starts or ends here.",
    (self: ItemSelf, { iTangentX, iTangentY }) => setTangent(self, [iTangentX, iTangentY]),
  ),
  UnsetTangent: method({}, "", "Frees that direction.", (self: ItemSelf) => setTangent(self, undefined)),
};

const splineOf = ({ model, id }: ItemSelf): SplineFields =>
  (elementOf(model.part, id) as SplineFields | undefined) ?? fail("That element has been deleted.");

const change = (self: ItemSelf, fields: Partial<SplineFields>): void =>
  self.model.part.write(storedElement(self).id, fields);

const pairsOf = (values: readonly number[]): Vec2[] =>
  values.flatMap((value, index): Vec2[] => (index % 2 === 1 ? [[values[index - 1]!, value]] : []));

export const SPLINE = defineClass<ItemSelf>({
  name: "Spline2D",
  base: CURVE,
  help: "A spline of a sketch.",
  members: {
    GeometricType: geometricType("catGeoTypeSpline2D"),
    GetNumberOfControlPoints: method({}, "Long", "How many points it passes through.", (self) =>
      long(splineOf(self).through.length),
    ),
    GetControlPoints: method(
      { oCtrlPoints: ARRAY },
      "",
      "Gives the points that it passes through.",
      (self, { oCtrlPoints }) =>
        oCtrlPoints.fill(
          splineOf(self).through.map((id) => self.model.objectOf(objectIdOf(demandLocated(self).sketch, id))),
        ),
    ),
    InsertControlPointAfter: method(
      { iCtrlPoint: instanceOf(POINT), iPosition: LONG },
      "",
      "Makes it pass through one more point, after the one of this rank. 0 puts it first.",
      (self, { iCtrlPoint, iPosition }) => {
        const { through } = splineOf(self);
        if (iPosition < 0 || iPosition > through.length)
          fail(`The spline has no point ${iPosition}: it has ${through.length}.`);
        if (through.length === MOST_SPLINE_POINTS) fail(`A spline can have ${MOST_SPLINE_POINTS} points.`);
        const added = pointsIn(self, demandLocated(self).sketch, [self.model.objectOf(iCtrlPoint.id)]);
        change(self, { through: through.toSpliced(iPosition, 0, ...added) });
      },
    ),
    Closed: property(
      BOOLEAN,
      "Keyway's own. Whether it runs on smoothly from its last point to its first.",
      (self) => splineOf(self).closed === true,
      (self, closed) => change(self, { closed }),
    ),
    SetControlPoints: method(
      { iPoints: ARRAY, iPlaces: ARRAY },
      "",
      "Keyway's own. Replaces its points. `iPlaces` holds the H and V of any fixed places that follow the first.",
      (self, { iPoints, iPlaces }) => {
        const through = pointsIn(self, demandLocated(self).sketch, iPoints.items);
        const via = pairsOf(iPlaces.items.map((item) => toNumber(item)));
        if (through.length === 0 || through.length + via.length < 2)
          fail("A spline needs at least two points.");
        if (via.length > MOST_SPLINE_POINTS)
          fail(`A spline can have ${MOST_SPLINE_POINTS} places, not ${via.length}.`);
        change(self, { through, via: via.length > 0 ? via : undefined });
      },
    ),
    SetEndTangents: method(
      { iDirections: numbers(4) },
      "",
      "Keyway's own. Sets its directions at its first and last points, as H and V each. Zeros free an end.",
      (self, { iDirections }) => {
        const [startTangent, endTangent] = pairsOf(iDirections).map((pair) =>
          pair.some(Boolean) ? pair : undefined,
        );
        change(self, { startTangent, endTangent });
      },
    ),
    Trim: method(
      { iStart: REFERENCE_OR_EMPTY, iEnd: REFERENCE_OR_EMPTY },
      "",
      "Keyway's own. Keeps the stretch between two points on it. `Nothing` stands for its own end.",
      (self, { iStart, iEnd }) => {
        const [start, end] = [iStart, iEnd].map(
          (given) => given && operandIn(self.model, demandLocated(self).sketch, given),
        );
        if ([start, end].some((cut) => cut && cut.kind !== "point")) fail("A spline is trimmed at points.");
        change(self, { start: start?.id, end: end?.id });
      },
    ),
  },
});
