import {
  type Curve,
  distanceTo,
  parameterOf,
  pointAt,
  rangeOf,
  tangentAt,
} from "@/lib/sketch/geometry/curves";
import { add, distance, dot, footOn, leftOf, scale, subtract, unit } from "@/lib/sketch/geometry/plane";
import { figuresOf } from "@/lib/sketch/geometry/shapes";
import type { Sketch, SketchElement } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import {
  type Form,
  holding,
  measuring,
  type Operands,
  type Setting,
  type Workspace,
} from "./constraint-form";
import { onEllipse } from "./ellipses";
import { apart, type Equation, onLine, placeIn, type PointVariables, spanIn } from "./equations";

/**
 * Holds a point on the line that touches a spline nearest to it. That is right only for the spline as it is stored,
 * so the sketch is solved again until it no longer moves. The point follows the spline, and never bends it.
 */
export function onSpline(
  point: PointVariables,
  { curve }: Operands["spline"],
  { stored, constant }: Workspace,
): Equation {
  const parameter = parameterOf(curve, placeIn(stored, point));
  const foot = pointAt(curve, parameter);
  const fixed = ([h, v]: Vec2): PointVariables => [constant(h), constant(v)];
  return onLine(point, [fixed(foot), fixed(add(foot, tangentAt(curve, parameter)))]);
}

export const ON_SPLINE: Form = holding(["point", "spline"], ([point, spline], setting) => [
  onSpline(point, spline, setting),
]);

export function hasPointsOnSplines({ elements, constraints }: Sketch): boolean {
  const splines = elements.filter((element) => element.shape === "spline");
  const isSpline = (id: string) => splines.some((spline) => spline.id === id);
  return (
    splines.some(({ start, end }) => start ?? end) ||
    constraints.some(({ type, on }) => (type === "on" || type === "tangent") && on.some(isSpline))
  );
}

/** The solver only keeps the spline's nearer end on the other curve. `withEndTangents` then turns that end. */
function tangentTo<Kind extends "line" | "round" | "ellipse" | "spline">(
  kind: Kind,
  gap: (at: Vec2, other: Operands[Kind], setting: Setting) => number,
  keepOn: (tip: PointVariables, other: Operands[Kind], setting: Setting) => Equation[],
): Form {
  return measuring(["spline", kind], ([{ tips }, operand], setting) => {
    const other = operand as Operands[Kind];
    const gapAt = (tip: PointVariables) => gap(placeIn(setting.stored, tip), other, setting);
    const [tip] = tips.toSorted((a, b) => gapAt(a) - gapAt(b));
    const contact = setting.contact();
    const isAtTip =
      tip &&
      (!contact ||
        distance(placeIn(setting.stored, contact), placeIn(setting.stored, tip)) < 1e-3 ||
        gapAt(tip) < 1e-3);
    return {
      equations: () => (tip && !contact ? keepOn(tip, other, setting) : []),
      fault: isAtTip ? undefined : "can hold a spline only at an end that has not been trimmed.",
    };
  });
}

const gapToCurve = (at: Vec2, { curve }: { curve: Curve }): number => distanceTo(curve, at);

export const TANGENT_TO_SPLINE: readonly Form[] = [
  tangentTo(
    "line",
    (at, line, { stored }) => distance(at, footOn(spanIn(stored, line), at)),
    (tip, line) => [onLine(tip, line)],
  ),
  tangentTo(
    "round",
    (at, { centre, radius }, { stored }) => Math.abs(distance(at, placeIn(stored, centre)) - stored[radius]!),
    (tip, { centre, radius }) => [apart(centre, tip, radius)],
  ),
  tangentTo("ellipse", gapToCurve, onEllipse),
  tangentTo("spline", gapToCurve, (tip, other, setting) => [onSpline(tip, other, setting)]),
];

/** The direction of a curve at a place, or that of the line or circle on which it lies. */
function directionAt(curve: Curve, at: Vec2): Vec2 {
  return "radius" in curve
    ? leftOf(unit(subtract(at, curve.centre)))
    : tangentAt(curve, parameterOf(curve, at));
}

/** Turns each end of a spline that a tangency holds. Where both curves end there, the spline carries the other on. */
export function withEndTangents({ elements, constraints }: Sketch): readonly SketchElement[] {
  let turned = elements;
  for (const { type, on, inactive } of constraints) {
    if (type !== "tangent" || inactive) continue;
    const spline = on
      .map((id) => turned.find((element) => element.id === id))
      .find((it) => it?.shape === "spline" && !it.projected);
    if (spline?.shape !== "spline") continue;
    const figures = figuresOf(turned);
    const [own, other] = [spline.id, on.find((id) => id !== spline.id) ?? ""].map((id) => figures.get(id));
    if (own?.shape !== "spline" || !other || other.shape === "point") continue;
    const gapAt = (at: Vec2) =>
      (other.shape === "line" ? 1e3 * distance(at, footOn(other, at)) : 0) + distanceTo(other, at);
    const isStart =
      spline.end !== undefined || (spline.start === undefined && gapAt(own.start) <= gapAt(own.end));
    const tip = isStart ? own.start : own.end;
    const along = directionAt(other, tip);
    const meets = (end: "start" | "end") => "start" in other && distance(other[end], tip) < 1e-3;
    const kept = dot(along, tangentAt(own, rangeOf(own)[isStart ? 0 : 1])) >= 0;
    const isForward = meets("start") === meets("end") ? kept : meets("end") === isStart;
    const held = {
      ...spline,
      [isStart ? "startTangent" : "endTangent"]: add(scale(along, isForward ? 1 : -1), [0, 0]),
    };
    turned = turned.map((element) => (element === spline ? held : element));
  }
  return turned;
}
