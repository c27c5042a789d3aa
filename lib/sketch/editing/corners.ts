import { type Arc, distanceTo, type Line } from "@/lib/sketch/geometry/curves";
import {
  add,
  cross,
  distance,
  scale,
  subtract,
  TOLERANCE,
  turnBetween,
  unit,
} from "@/lib/sketch/geometry/plane";
import { contactsOf } from "@/lib/sketch/geometry/intersections";
import { isFixedElement } from "@/lib/sketch/geometry/shapes";
import type { SketchElement } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { SketchRefusal } from "@/lib/sketch/tools/edits";
import { footOnCarrier, headingAt, meetingNear, nearestOf, shifted } from "./carriers";
import type { Draft } from "./draft";
import { type End, ENDS, keepExtent, setEnd } from "./ends";

interface Leg {
  readonly element: Extract<SketchElement, { shape: "line" | "arc" }>;
  readonly curve: Line | Arc;
  /** The end that is at the corner. */
  readonly end: End;
  /** The direction in which it leaves the corner. */
  readonly away: Vec2;
}

/** The corner's inside lies counter-clockwise from the first leg. */
type Legs = readonly [Leg, Leg];

export type CornerKind = "fillet" | "chamfer";

/** The two curves that end at a place. Construction curves count only where there are no others. */
export function legsAt(draft: Draft, corner: Vec2): Legs {
  const all = [...draft.elements.values()].flatMap((element) => {
    if ((element.shape !== "line" && element.shape !== "arc") || element.projected) return [];
    const curve = draft.figure(element.id);
    if (curve?.shape !== "line" && curve?.shape !== "arc") return [];
    return ENDS.filter((end) => distance(curve[end], corner) <= TOLERANCE).map((end) => ({
      ...{ element, curve, end },
      away: scale(headingAt(curve, corner), end === "start" ? 1 : -1),
    }));
  });
  const real = all.filter(({ element }) => !element.construction);
  const [a, b, third] = real.length >= 2 ? real : all;
  if (!a || !b || third) throw new SketchRefusal("A corner is where exactly two lines or arcs end.");
  if (Math.abs(cross(a.away, b.away)) < 1e-4)
    throw new SketchRefusal("The curves are tangent there, so there is no corner.");
  return cross(a.away, b.away) > 0 ? [a, b] : [b, a];
}

/** The size at which a fillet or a chamfer passes through a place, were the legs straight. */
export function sizeThrough(draft: Draft, kind: CornerKind, corner: Vec2, place: Vec2): number {
  const [a, b] = legsAt(draft, corner);
  const half = turnBetween(a.away, b.away) / 2;
  return distance(corner, place) / (kind === "chamfer" ? Math.cos(half) : 1 / Math.sin(half) - 1);
}

function demandOnLeg({ curve }: Leg, place: Vec2 | undefined, kind: CornerKind): Vec2 {
  if (
    place &&
    distanceTo(curve, place) < 1e-6 &&
    ENDS.every((end) => distance(curve[end], place) > TOLERANCE)
  )
    return place;
  throw new SketchRefusal(`That ${kind} is too large for the curves at its corner.`);
}

/** Draws the legs back to two places. The corner's point stays, on both, if it is `needed` or anything holds it. */
function cutBack(draft: Draft, legs: Legs, places: readonly Vec2[], needed: boolean): [string, string] {
  const points = legs.map(({ element, end }, index) => {
    keepExtent(draft, element);
    const point = draft.point(places[index]!);
    setEnd(draft, element.id, end, point);
    return point;
  });
  const corners = legs.map(({ element, end }) => element[end]);
  const isHeld = (corner: string) =>
    isFixedElement(corner) ||
    draft.elements.get(corner)?.projected ||
    draft.curvesThrough(corner).length > 0 ||
    draft
      .constraintsOn(corner)
      .some(({ type, on }) => type !== "coincident" || !on.every((id) => corners.includes(id)));
  if (!needed && !corners.some(isHeld)) for (const corner of corners) draft.release(corner);
  else
    legs.forEach(({ element }, index) => draft.constrain({ type: "on", on: [corners[index]!, element.id] }));
  return [points[0]!, points[1]!];
}

const styleOf = (legs: Legs): { construction?: true } =>
  legs.every(({ element }) => element.construction) ? { construction: true } : {};

/** Rounds corners with equal arcs, and returns the id of the one dimension that sizes them. */
export function fillet(draft: Draft, corners: readonly Vec2[], radius: number): string | undefined {
  const arcs = corners.map((corner) => {
    const legs = legsAt(draft, corner);
    const [a, b] = legs.map(({ curve, end }, index) =>
      shifted(curve, (end === "start") === (index === 0) ? radius : -radius),
    );
    const centre = a && b && meetingNear(a, b, corner);
    const places = legs.map((leg) => demandOnLeg(leg, centre && footOnCarrier(leg.curve, centre), "fillet"));
    const [end, start] = cutBack(draft, legs, places, false);
    const arc = draft.add({ shape: "arc", centre: draft.point(centre!), start, end, ...styleOf(legs) });
    for (const { element } of legs) draft.constrain({ type: "tangent", on: [element.id, arc] });
    return arc;
  });
  const [first, ...others] = arcs;
  for (const other of others) draft.constrain({ type: "equal", on: [first!, other] });
  return first && draft.constrain({ type: "radius", on: [first] }, radius);
}

/** Cuts corners as far back along one leg as along the other, and returns the id of the first dimension. */
export function chamfer(draft: Draft, corners: readonly Vec2[], size: number): string | undefined {
  let first: { line: string; width: number; dimension: string } | undefined;
  for (const corner of corners) {
    const legs = legsAt(draft, corner);
    const places = legs.map((leg) => {
      const reached = contactsOf(leg.curve, { shape: "circle", centre: corner, radius: size });
      return demandOnLeg(leg, nearestOf(reached, add(corner, scale(leg.away, size))), "chamfer");
    });
    const [start, end] = cutBack(draft, legs, places, true);
    const line = draft.add({ shape: "line", start, end, ...styleOf(legs) });
    const point = legs[0].element[legs[0].end];
    const width = distance(places[0]!, places[1]!);
    draft.constrain({ type: "equidistant", on: [start, end, point] });
    if (first && Math.abs(first.width - width) < 1e-9) {
      draft.constrain({ type: "equal", on: [first.line, line] });
      continue;
    }
    const outward = unit(subtract(corner, places[1]!));
    const label = add(scale(add(corner, places[0]!), 0.5), scale(outward, size));
    const dimension = draft.constrain({ type: "distance", on: [point, start], label }, size);
    first ??= { line, width, dimension };
  }
  return first?.dimension;
}
