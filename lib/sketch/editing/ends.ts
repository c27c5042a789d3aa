import { distanceTo } from "@/lib/sketch/geometry/curves";
import { TOLERANCE } from "@/lib/sketch/geometry/plane";
import type { SketchElement } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import type { Draft } from "./draft";

export type End = "start" | "end";

export const ENDS: readonly End[] = ["start", "end"];

/** The constraints on a line that are about where it ends. The first kind can hold two points instead. */
const SIZES = new Set(["length", "horizontal-distance", "vertical-distance"]);
const PROPORTIONS = new Set(["equal", "midpoint"]);

/** For a line that is about to lose an end for good. */
export function forgetExtent(draft: Draft, curve: SketchElement): void {
  if (curve.shape !== "line") return;
  for (const { id, type } of draft.constraintsOn(curve.id)) {
    if (SIZES.has(type) || PROPORTIONS.has(type)) draft.constraints.delete(id);
  }
}

/** For a line whose ends are to outlive it: they take over its sizes, and a construction line its proportions. */
export function keepExtent(draft: Draft, curve: SketchElement): void {
  if (curve.shape !== "line") return;
  const { id, start, end } = curve;
  let span: string | undefined;
  for (const constraint of draft.constraintsOn(id)) {
    if (SIZES.has(constraint.type)) draft.transfer(constraint, id, start, end);
    if (!PROPORTIONS.has(constraint.type)) continue;
    span ??= draft.add({ shape: "line", start, end, construction: true });
    draft.transfer(constraint, id, span);
  }
}

/** Drops the constraints that keep a point on a curve that now ends there. */
export function absorb(draft: Draft, curve: string, point: string): void {
  for (const { id, type, on } of draft.constraintsOn(curve)) {
    if (type === "on" && on.includes(point)) draft.constraints.delete(id);
  }
}

export function setEnd(draft: Draft, id: string, end: End, point: string): void {
  draft.elements.set(id, { ...draft.elements.get(id)!, [end]: point });
  absorb(draft, id, point);
}

/** The point for a curve's new end: one that is there already, or a new one that stays on the curve that crosses there. */
export function endAt(draft: Draft, curve: string, place: Vec2): string {
  const present = draft.pointAt(place);
  if (present) return present;
  const crossing = [...draft.elements.keys()].find((id) => {
    const figure = id === curve ? undefined : draft.figure(id);
    return figure && figure.shape !== "point" && distanceTo(figure, place) <= TOLERANCE;
  });
  const point = draft.point(place);
  if (crossing) draft.constrain({ type: "on", on: [point, crossing] });
  return point;
}
