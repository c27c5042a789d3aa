import type { ItemSelf } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import type { PartModel } from "@/lib/macro/part-model";
import { ownerOf, type Id } from "@/lib/part/fields";
import { firstFreeNumber, remove } from "@/lib/part/operations/items";
import { addElement } from "@/lib/part/operations/sketch";
import { siblingKey } from "@/lib/part/reader";
import { elementOf } from "@/lib/part/sketches";
import { endPointsOf } from "@/lib/sketch/geometry/shapes";
import { ORIGIN, type ElementFields } from "@/lib/sketch/model";
import { distance, TOLERANCE } from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";
import { demandLocated, storedElement } from "./state";

/** CATIA numbers elements within their sketch, and calls an arc a circle. */
export const ELEMENT_STEMS: Readonly<Record<ElementFields["shape"], string>> = {
  point: "Point",
  line: "Line",
  circle: "Circle",
  arc: "Circle",
  ellipse: "Ellipse",
  "elliptical-arc": "Ellipse",
  spline: "Spline",
};

/** The points that were made for a curve, and that nothing else has come to use. */
const OWN_POINTS = new WeakMap<PartModel, Set<Id>>();

export function draw({ model: { part }, id: sketch }: ItemSelf, element: ElementFields): Id {
  const stem = ELEMENT_STEMS[element.shape];
  const prefix = siblingKey(sketch, `${stem}.`);
  const count = firstFreeNumber((each) => part.group("siblings", prefix + each).length > 0);
  return addElement(part, sketch, element, `${stem}.${count}`);
}

export function drawOwnPoint(sketch: ItemSelf, at: Vec2): Id {
  const id = draw(sketch, { shape: "point", at });
  OWN_POINTS.set(sketch.model, (OWN_POINTS.get(sketch.model) ?? new Set<Id>()).add(id));
  return id;
}

/** From now on the point stays, whatever its curve is given in its place. */
export const keepPoint = (model: PartModel, id: Id): boolean => OWN_POINTS.get(model)?.delete(id) ?? false;

export function storedPlace({ part }: PartModel, point: string): Vec2 {
  const element = elementOf(part, point);
  if (element?.shape === "point") return element.at;
  return point === ORIGIN ? [0, 0] : fail("That curve has lost one of its points.");
}

export type PointRole = "start" | "end" | "centre" | "major";

export function pointOfCurve(curve: ItemSelf, role: PointRole): string {
  const element = elementOf(curve.model.part, curve.id) ?? storedElement(curve);
  const [start, end] = endPointsOf(element);
  const points: Partial<Record<PointRole, string>> = { ...element, start, end };
  return points[role] ?? fail(`A closed ${element.shape} has no ends.`);
}

/** An end of a spline that has not been trimmed is one of the points that it passes through. */
function fieldsFor(
  element: ElementFields,
  role: PointRole,
  point: string,
): Record<string, string | readonly string[]> {
  if (element.shape !== "spline" || element[role as "start" | "end"]) return { [role]: point };
  return { through: element.through.with(role === "start" ? 0 : -1, point) };
}

const TURNED = new WeakMap<PartModel, Set<Id>>();

function turnRound(line: ItemSelf): void {
  const { model, id } = line;
  model.part.write(id, { start: pointOfCurve(line, "end"), end: pointOfCurve(line, "start") });
  TURNED.set(model, (TURNED.get(model) ?? new Set<Id>()).add(id));
}

/** Whether a line may run the other way in CATIA: it is projected, or the macro gave its ends in both orders. */
export const hasUnsureSense = (model: PartModel, id: Id): boolean =>
  ownerOf(id) !== id || TURNED.get(model)?.has(id) === true;

/** The ends that closed circles have been given so far. */
const GIVEN_ENDS = new WeakMap<PartModel, Map<Id, { start?: Id; end?: Id }>>();

/** Macros draw a whole circle and then give it two ends, which makes it an arc. */
function limitCircle({ model, id }: ItemSelf, role: "start" | "end", point: Id): void {
  const given = GIVEN_ENDS.get(model) ?? new Map<Id, { start?: Id; end?: Id }>();
  const ends = { ...given.get(id), [role]: point };
  GIVEN_ENDS.set(model, given.set(id, ends));
  keepPoint(model, point);
  const { start, end } = ends;
  if (start && end && distance(storedPlace(model, start), storedPlace(model, end)) > TOLERANCE)
    model.part.write(id, { shape: "arc", radius: undefined, start, end });
}

/** Makes a curve share a point, in place of the one that it had. */
export function assignPoint(curve: ItemSelf, named: PointRole, given: ItemSelf): void {
  const { model, id } = curve;
  const { sketch, element: point } = demandLocated(given);
  if (sketch !== demandLocated(curve).sketch) fail("That point belongs to another sketch.");
  if ((named === "start" || named === "end") && storedElement(curve).shape === "circle")
    return limitCircle(curve, named, point);
  const liesAt = (role: PointRole): boolean =>
    distance(storedPlace(model, pointOfCurve(curve, role)), storedPlace(model, point)) <= TOLERANCE;
  let role = named;
  const other = named === "start" ? "end" : "start";
  // Recorded rectangles name a line's ends the other way round from how they drew it. An arc must keep its sense.
  if ((named === "start" || named === "end") && liesAt(other) && !liesAt(named)) {
    if (storedElement(curve).shape !== "line") role = other;
    else turnRound(curve);
  }
  const old = pointOfCurve(curve, role);
  if (old === point) return;
  model.part.write(id, fieldsFor(storedElement(curve), role, point));
  keepPoint(model, point);
  if (keepPoint(model, old)) remove(model.part, [old]);
}
