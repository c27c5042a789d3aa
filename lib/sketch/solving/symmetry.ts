import { holding, type Form, type Operands, type Setting } from "./constraint-form";
import * as equations from "./equations";
import type { Equation, LineVariables, PointVariables, Variable } from "./equations";
import { add, directionOf, footOn, leftOf, scale, subtract, TOLERANCE } from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";

const pointAt = ([h, v]: Vec2, { unknown }: Setting): PointVariables => [unknown(h), unknown(v)];

function mirrored(a: PointVariables, b: PointVariables, axis: LineVariables, setting: Setting): Equation[] {
  const { stored, constant } = setting;
  const centred = equations.middleOnLine([a, b], axis);
  if (equations.lengthIn(stored, [a, b]) > TOLERANCE) return [centred, equations.perpendicular([a, b], axis)];
  // Two points that meet on the axis have no direction between them, so a line of its own stands square to it.
  const reach = Math.max(1, equations.lengthIn(stored, axis));
  const across = scale(leftOf(directionOf(equations.spanIn(stored, axis))), reach);
  const tip = pointAt(add(equations.placeIn(stored, a), across), setting);
  return [
    centred,
    equations.apart(a, tip, constant(reach)),
    equations.perpendicular([a, tip], axis),
    equations.onLine(b, [a, tip]),
  ];
}

/** Lines are symmetric as endless lines, whatever their ends do. */
const mirroredLines = holding(["line", "line", "line"], ([a, b, axis], setting) =>
  a.flatMap((end) => {
    const place = equations.placeIn(setting.stored, end);
    const foot = footOn(equations.spanIn(setting.stored, axis), place);
    const image = pointAt(subtract(scale(foot, 2), place), setting);
    return [...mirrored(end, image, axis, setting), equations.onLine(image, b)];
  }),
);

const halfway = (middle: PointVariables, [a, b]: LineVariables, { stored, unknown }: Setting): Equation[] =>
  ([0, 1] as const).flatMap((axis) => {
    const half = unknown((stored[b[axis]]! - stored[a[axis]]!) / 2);
    return [
      equations.difference(a[axis], middle[axis], half),
      equations.difference(middle[axis], b[axis], half),
    ];
  });

/** The last element is the axis, or the centre. */
export const SYMMETRIC: readonly Form[] = [
  holding(["point", "point", "line"], ([a, b, axis], setting) => mirrored(a, b, axis, setting)),
  holding(["point", "point", "point"], ([a, b, centre], setting) => halfway(centre, [a, b], setting)),
  mirroredLines,
  holding(["round", "round", "line"], ([a, b, axis], setting) => [
    ...mirrored(a.centre, b.centre, axis, setting),
    equations.equal(a.radius, b.radius),
  ]),
];

export const MIDPOINT: readonly Form[] = [
  holding(["point", "line"], ([point, line], setting) => halfway(point, line, setting)),
];

function betweenPointAndLine(
  other: PointVariables,
  line: LineVariables,
  point: PointVariables,
  setting: Setting,
): Equation[] {
  const size = setting.unknown(equations.distanceIn(setting.stored, point, line));
  return [equations.apart(point, other, size), equations.offLine(point, line, size)];
}

/** Holds a point at a distance from a line, or from a rim on the side where it is stored. */
function awayFrom(
  curve: Operands["line" | "round"],
  point: PointVariables,
  size: Variable,
  { stored, unknown }: Setting,
): Equation[] {
  if (!("radius" in curve)) return [equations.offLine(point, curve, size)];
  const reach = unknown(equations.lengthIn(stored, [curve.centre, point]));
  const [inner, outer] =
    stored[reach]! < stored[curve.radius]! ? [reach, curve.radius] : [curve.radius, reach];
  return [equations.apart(curve.centre, point, reach), equations.difference(inner, outer, size)];
}

function betweenRimAnd(
  other: Operands["line" | "round"],
  round: Operands["round"],
  point: PointVariables,
  setting: Setting,
): Equation[] {
  const { stored, unknown } = setting;
  const size = unknown(Math.abs(equations.lengthIn(stored, [round.centre, point]) - stored[round.radius]!));
  return [round, other].flatMap((curve) => awayFrom(curve, point, size, setting));
}

/** The last element is the point that is as far from one as from the other. */
export const EQUIDISTANT: readonly Form[] = [
  holding(["point", "point", "point"], ([a, b, point]) => [equations.equallyLong([point, a], [point, b])]),
  holding(["line", "line", "point"], ([a, b, point], { stored, unknown }) => {
    const size = unknown(
      (equations.distanceIn(stored, point, a) + equations.distanceIn(stored, point, b)) / 2,
    );
    return [equations.offLine(point, a, size), equations.offLine(point, b, size)];
  }),
  holding(["point", "line", "point"], ([a, b, point], setting) => betweenPointAndLine(a, b, point, setting)),
  holding(["line", "point", "point"], ([a, b, point], setting) => betweenPointAndLine(b, a, point, setting)),
  holding(["line", "round", "point"], ([a, b, point], setting) => betweenRimAnd(a, b, point, setting)),
  holding(["round", "line", "point"], ([a, b, point], setting) => betweenRimAnd(b, a, point, setting)),
  holding(["round", "round", "point"], ([a, b, point], setting) => betweenRimAnd(a, b, point, setting)),
];
