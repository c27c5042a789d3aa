import { measuring, type Condition, type Form, type Setting } from "./constraint-form";
import { apart, difference, distanceIn, equal, lengthIn, offLine } from "./equations";
import type { Equation, LineVariables, PointVariables, Values, Variable } from "./equations";
import { TOLERANCE } from "@/lib/sketch/geometry/plane";

/** How far something is from a circle's centre. */
interface Reach {
  measure(values: Values): number;
  holdAt(size: Variable): Equation;
}

const fromPoint = (...ends: LineVariables): Reach => ({
  measure: (values) => lengthIn(values, ends),
  holdAt: (size) => apart(...ends, size),
});

const fromLine = (centre: PointVariables, line: LineVariables): Reach => ({
  measure: (values) => distanceIn(values, centre, line),
  holdAt: (size) => offLine(centre, line, size),
});

/**
 * The gap to a rim, on the side where the stored geometry has it. If the other element is a circle too, `other` is its
 * radius, and the smaller. What lies at the centre has no direction to move in, so only the radii are held then.
 */
function toRim(
  reach: Reach,
  radius: Variable,
  { stored, unknown, constant }: Setting,
  other?: Variable,
): Condition {
  const present = reach.measure(stored);
  const sign = present < stored[radius]! ? -1 : 1;
  const measure = (values: Values): number =>
    sign * (reach.measure(values) - values[radius]!) - (other === undefined ? 0 : values[other]!);
  // Rims that cross overlap by the size, instead of being that far apart.
  const sense = measure(stored) < 0 ? -1 : 1;
  return {
    equations(size) {
      const isCentred = present < TOLERANCE;
      const span = isCentred ? constant(0) : unknown(present);
      const gap = unknown(sign * (present - stored[radius]!));
      return [
        ...(isCentred ? [] : [reach.holdAt(span)]),
        sign > 0 ? difference(radius, span, gap) : difference(span, radius, gap),
        other === undefined ? equal(gap, size()) : difference(other, gap, size(sense)),
      ];
    },
    measure: (values) => Math.abs(measure(values)),
    range: "not negative",
  };
}

/** A distance to a circle or an arc is taken to its rim. */
export const FROM_RIM: readonly Form[] = [
  measuring(["point", "round"], ([point, { centre, radius }], setting) =>
    toRim(fromPoint(centre, point), radius, setting),
  ),
  measuring(["line", "round"], ([line, { centre, radius }], setting) =>
    toRim(fromLine(centre, line), radius, setting),
  ),
  measuring(["round", "round"], ([a, b], setting) => {
    const [small, large] = setting.stored[a.radius]! < setting.stored[b.radius]! ? [a, b] : [b, a];
    return toRim(fromPoint(a.centre, b.centre), large.radius, setting, small.radius);
  }),
];
