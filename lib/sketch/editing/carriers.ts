import { type Arc, type Circle, type Line, sweepOf } from "@/lib/sketch/geometry/curves";
import {
  add,
  directionOf,
  distance,
  dot,
  footOn,
  headingOf,
  leftOf,
  meetingOf,
  scale,
  subtract,
  TOLERANCE,
  TURN,
  unit,
  withinTurn,
} from "@/lib/sketch/geometry/plane";
import { contactsOf } from "@/lib/sketch/geometry/intersections";
import type { Figure } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";
import { SketchRefusal } from "@/lib/sketch/tools/edits";

/** The curves that lie on an endless line or a whole circle, their carrier, and so can be made longer or offset. */
export type Plain = Line | Arc | Circle;

/** In millimetres. */
const FAR = 1e5;

export const isPlain = (figure: Figure | undefined): figure is Plain =>
  figure?.shape === "line" || figure?.shape === "arc" || figure?.shape === "circle";

/** `verb` ends the sentence "Only lines, arcs and circles can be". */
export function demandPlain(figure: Figure | undefined, verb: string): Plain {
  if (isPlain(figure)) return figure;
  throw new SketchRefusal(`Only lines, arcs and circles can be ${verb}.`);
}

export function carrierOf(curve: Plain): Line | Circle {
  if (curve.shape !== "line") return { shape: "circle", centre: curve.centre, radius: curve.radius };
  const reach = scale(directionOf(curve), FAR);
  return { shape: "line", start: subtract(curve.start, reach), end: add(curve.end, reach) };
}

export const footOnCarrier = (curve: Plain, place: Vec2): Vec2 =>
  curve.shape === "line"
    ? footOn(curve, place)
    : add(curve.centre, scale(unit(subtract(place, curve.centre)), curve.radius));

/** The direction in which a curve runs as it passes a place. */
export const headingAt = (curve: Plain, place: Vec2): Vec2 =>
  curve.shape === "line" ? directionOf(curve) : leftOf(unit(subtract(place, curve.centre)));

/** How far along a curve's carrier a place is from its start, in millimetres. A circle starts on the right. */
export function stationOf(curve: Plain, place: Vec2): number {
  if (curve.shape === "line") return dot(directionOf(curve), subtract(place, curve.start));
  const from = curve.shape === "arc" ? headingOf(subtract(curve.start, curve.centre)) : 0;
  return curve.radius * withinTurn(headingOf(subtract(place, curve.centre)) - from);
}

export const extentOf = (curve: Plain): number =>
  curve.shape === "line"
    ? distance(curve.start, curve.end)
    : curve.radius * (curve.shape === "arc" ? sweepOf(curve) : TURN);

/** The stretch of a curve's carrier between two places on it. */
export const stretchOf = (curve: Plain, start: Vec2, end: Vec2): Line | Arc =>
  curve.shape === "line"
    ? { shape: "line", start, end }
    : { shape: "arc", centre: curve.centre, radius: curve.radius, start, end };

/** The parallel curve on the left, unless a radius would shrink to nothing. */
export function shifted(curve: Plain, left: number): Plain | undefined {
  if (curve.shape !== "line" && curve.radius - left <= TOLERANCE) return undefined;
  if (curve.shape === "circle") return { ...curve, radius: curve.radius - left };
  const beside = (place: Vec2) => add(place, scale(leftOf(headingAt(curve, place)), left));
  const ends = { start: beside(curve.start), end: beside(curve.end) };
  return curve.shape === "line" ? { ...curve, ...ends } : { ...curve, ...ends, radius: curve.radius - left };
}

export const nearestOf = (places: readonly Vec2[], to: Vec2): Vec2 | undefined =>
  places.toSorted((a, b) => distance(a, to) - distance(b, to))[0];

/** Of the places where two curves' carriers meet, the nearest to `near`. */
export const meetingNear = (a: Plain, b: Plain, near: Vec2): Vec2 | undefined =>
  a.shape === "line" && b.shape === "line"
    ? meetingOf(a, b)
    : nearestOf(contactsOf(carrierOf(a), carrierOf(b)), near);
