import type { ItemSelf } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import type { PartModel } from "@/lib/macro/part-model";
import type { Id } from "@/lib/part/fields";
import { firstFreeNumber, remove } from "@/lib/part/operations/items";
import { addElement } from "@/lib/part/operations/sketch";
import { itemOf, siblingKey } from "@/lib/part/reader";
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
  const count = firstFreeNumber(
    (each) => part.group("siblings", siblingKey(sketch, `${stem}.${each}`)).length > 0,
  );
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
  const element = itemOf(part, point, "element")?.element;
  if (element?.shape === "point") return element.at;
  return point === ORIGIN ? [0, 0] : fail("That curve has lost one of its points.");
}

export type PointRole = "start" | "end" | "centre";

export function pointOfCurve(curve: ItemSelf, role: PointRole): string {
  const points: Partial<Record<PointRole, string>> & Pick<ElementFields, "shape"> = storedElement(curve);
  return points[role] ?? fail("A closed circle has no ends.");
}

/** Makes a curve share a point, in place of the one that it had. */
export function assignPoint(curve: ItemSelf, named: PointRole, given: ItemSelf): void {
  const { model, id } = curve;
  const { sketch, element: point } = demandLocated(given);
  if (sketch !== demandLocated(curve).sketch) fail("That point belongs to another sketch.");
  const liesAt = (role: PointRole): boolean =>
    distance(storedPlace(model, pointOfCurve(curve, role)), storedPlace(model, point)) <= TOLERANCE;
  let role = named;
  const other = named === "start" ? "end" : "start";
  // Recorded rectangles name a line's ends the other way round from how they drew it. An arc must keep its sense.
  if (named !== "centre" && liesAt(other) && !liesAt(named)) {
    if (storedElement(curve).shape === "arc") role = other;
    else model.part.write(id, { start: pointOfCurve(curve, "end"), end: pointOfCurve(curve, "start") });
  }
  const old = pointOfCurve(curve, role);
  if (old === point) return;
  model.part.write(id, { [role]: point });
  keepPoint(model, point);
  if (keepPoint(model, old)) remove(model.part, [old]);
}
