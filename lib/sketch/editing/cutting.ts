import {
  type Arc,
  type Curve,
  distanceTo,
  endsOf,
  isClosed,
  type Line,
  middleOf,
  parameterOf,
  partOf,
  rangeOf,
} from "@/lib/sketch/geometry/curves";
import { contactsOf } from "@/lib/sketch/geometry/intersections";
import { distance, TOLERANCE } from "@/lib/sketch/geometry/plane";
import { endPointsOf, type Figures, isFixedElement } from "@/lib/sketch/geometry/shapes";
import type { SketchElement } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { SketchRefusal } from "@/lib/sketch/tools/edits";
import { carrierOf, extentOf, stationOf, stretchOf } from "./carriers";
import type { Draft } from "./draft";
import { absorb, type End, endAt, ENDS, forgetExtent, keepExtent, setEnd } from "./ends";

/** A stretch of an element's curve, or all of it. */
export interface Piece {
  readonly id: string;
  readonly curve: Curve;
}

const isAt = (a: Vec2, b: Vec2): boolean => distance(a, b) <= TOLERANCE;

const isWithin = (curve: Curve, place: Vec2): boolean => !endsOf(curve).some((end) => isAt(end, place));

/** Where the drawn curves other than `id` meet a curve. */
export function cutsOn(figures: Figures, id: string, curve: Curve): Vec2[] {
  const cuts: Vec2[] = [];
  for (const [other, figure] of figures) {
    if (other === id || figure.shape === "point" || isFixedElement(other)) continue;
    for (const place of contactsOf(curve, figure))
      if (!cuts.some((cut) => isAt(cut, place))) cuts.push(place);
  }
  return cuts;
}

/** The stretch of a curve around a place, as far as the next curve that meets it on either side. */
export function pieceAt(figures: Figures, { id, curve }: Piece, place: Vec2): Piece {
  const cuts = cutsOn(figures, id, curve)
    .filter((cut) => isWithin(curve, cut))
    .map((cut) => parameterOf(curve, cut))
    .sort((a, b) => a - b);
  const [first, last] = rangeOf(curve);
  const here = parameterOf(curve, place);
  const passed = cuts.filter((cut) => cut <= here).length;
  if (!isClosed(curve)) return { id, curve: partOf(curve, cuts[passed - 1] ?? first, cuts[passed] ?? last) };
  if (cuts.length < 2) return { id, curve };
  const [from, to] = [cuts.at(passed - 1)!, cuts[passed % cuts.length]!];
  return { id, curve: partOf(curve, from, to > from ? to : to + last - first) };
}

function alterable(draft: Draft, id: string): { element: SketchElement; curve: Curve } {
  const [element, curve] = [draft.elements.get(id), draft.figure(id)];
  if (!element || !curve || curve.shape === "point") throw new SketchRefusal("That curve no longer exists.");
  if (element.projected)
    throw new SketchRefusal(
      "A projected curve follows the solid, and cannot be altered. Draw over the part that you need.",
    );
  return { element, curve };
}

/** The same curve between two of the sketch's points. A circle or an ellipse becomes an arc. */
function between(element: SketchElement, start: string, end: string): SketchElement {
  if (element.shape === "point") return element;
  if (element.shape === "ellipse") return { ...element, shape: "elliptical-arc", start, end };
  if (element.shape !== "circle") return { ...element, start, end };
  const { radius, ...kept } = element;
  return { ...kept, shape: "arc", start, end };
}

function open(draft: Draft, element: SketchElement, start: string, end: string): void {
  draft.elements.set(element.id, between(element, start, end));
  for (const point of [start, end]) absorb(draft, element.id, point);
}

/** Adds another stretch of a curve, and hands it the constraints on what touches it there. */
function addSequel(draft: Draft, element: SketchElement, start: string, end: string): string {
  const { id, reportName, ...fields } = between(element, start, end);
  const sequel = draft.add(fields);
  const touches = (stretch: string, other: string): boolean => {
    const [own, figure] = [draft.figure(stretch), draft.figure(other)];
    if (!own || own.shape === "point" || !figure) return false;
    return figure.shape === "point"
      ? distanceTo(own, figure.at) <= TOLERANCE
      : contactsOf(own, figure).length > 0;
  };
  for (const constraint of draft.constraintsOn(id)) {
    const other = constraint.on.find((held) => held !== id) ?? "";
    if (["on", "tangent"].includes(constraint.type) && touches(sequel, other) && !touches(id, other))
      draft.transfer(constraint, id, sequel);
  }
  for (const point of [start, end]) absorb(draft, sequel, point);
  return sequel;
}

/** Returns the id of the point at which it used to end. */
function moveEnd(draft: Draft, element: SketchElement, end: End, place: Vec2): string {
  const old = endPointsOf(element)[ENDS.indexOf(end)]!;
  forgetExtent(draft, element);
  setEnd(draft, element.id, end, endAt(draft, element.id, place));
  draft.release(old);
  return old;
}

/** Returns the id of the second curve, if a gap in the middle leaves two. */
function cutOut(draft: Draft, id: string, piece: Curve): string | undefined {
  const [from, to] = endsOf(piece);
  if (!from || !to) return void draft.remove(id);
  const { element, curve } = alterable(draft, id);
  const [start, end] = endsOf(curve);
  if (!start || !end) return void open(draft, element, endAt(draft, id, to), endAt(draft, id, from));
  if (isAt(from, start) && isAt(to, end)) return void draft.remove(id);
  if (isAt(from, start)) return void moveEnd(draft, element, "start", to);
  if (isAt(to, end)) return void moveEnd(draft, element, "end", from);
  const [stop, resume] = [endAt(draft, id, from), endAt(draft, id, to)];
  keepExtent(draft, element);
  setEnd(draft, id, "end", stop);
  const sequel = addSequel(draft, element, resume, endPointsOf(element)[1]!);
  if (element.shape !== "spline") draft.wish(element.shape === "line" ? "coincident" : "equal", id, sequel);
  return sequel;
}

/** Takes away pieces that were all found on the sketch as it was before. */
export function trim(draft: Draft, pieces: readonly Piece[]): void {
  const sequels = new Map<string, string[]>();
  for (const { id, curve } of pieces) {
    const heirs = sequels.get(id) ?? [];
    const holder = [id, ...heirs].find((each) => {
      const figure = draft.figure(each);
      return figure && figure.shape !== "point" && distanceTo(figure, middleOf(curve)) <= TOLERANCE;
    });
    const sequel = holder && cutOut(draft, holder, curve);
    if (sequel) sequels.set(id, [...heirs, sequel]);
  }
}

/** Parts an open curve at one place, or a closed one at two. */
export function split(draft: Draft, id: string, [first, second]: readonly [Vec2, Vec2?]): void {
  const { element, curve } = alterable(draft, id);
  if (!isWithin(curve, first)) throw new SketchRefusal("The curve already ends there.");
  const point = endAt(draft, id, first);
  if (!isClosed(curve)) {
    keepExtent(draft, element);
    setEnd(draft, id, "end", point);
    const sequel = addSequel(draft, element, point, endPointsOf(element)[1]!);
    if (element.shape === "line") draft.wish("parallel", id, sequel);
    return;
  }
  if (!second || isAt(first, second))
    throw new SketchRefusal("A closed curve is split at two different places.");
  const other = endAt(draft, id, second);
  open(draft, element, point, other);
  addSequel(draft, element, other, point);
}

export interface Extension {
  readonly id: string;
  readonly end: End;
  readonly curve: Line | Arc;
}

/** What would carry the end of a curve that is nearer to a place on to the next curve. */
export function extensionAt(figures: Figures, id: string, place: Vec2): Extension {
  const curve = figures.get(id);
  if (curve?.shape !== "line" && curve?.shape !== "arc")
    throw new SketchRefusal("Only lines and arcs can be extended.");
  const extent = extentOf(curve);
  const end = distance(place, curve.start) < distance(place, curve.end) ? "start" : "end";
  const beyond = cutsOn(figures, id, carrierOf(curve))
    .filter((cut) => isWithin(curve, cut))
    .map((cut) => ({ cut, station: stationOf(curve, cut) }))
    .filter(({ station }) => (curve.shape === "line" && end === "start" ? station < 0 : station > extent))
    .sort((a, b) => a.station - b.station);
  const target = beyond.at(end === "end" ? 0 : -1)?.cut;
  if (!target) throw new SketchRefusal("No curve lies beyond that end. Drag the end instead.");
  return {
    id,
    end,
    curve: end === "end" ? stretchOf(curve, curve.end, target) : stretchOf(curve, target, curve.start),
  };
}

export function extend(draft: Draft, { id, end, curve }: Extension): void {
  const old = moveEnd(draft, alterable(draft, id).element, end, curve[end]);
  if (draft.elements.has(old)) draft.wish("on", old, id);
}
