import type { Vec2 } from "@/lib/sketch/space";

export interface Nurbs {
  readonly degree: number;
  readonly poles: readonly Vec2[];
  readonly weights: readonly number[];
  readonly knots: readonly number[];
}

/** De Boor's algorithm, in homogeneous coordinates. */
export function nurbsAt({ degree, poles, weights, knots }: Nurbs, parameter: number): Vec2 {
  let [span, beyond] = [degree, poles.length];
  while (beyond - span > 1) {
    const middle = (span + beyond) >> 1;
    if (knots[middle]! <= parameter) span = middle;
    else beyond = middle;
  }
  while (span > degree && knots[span] === knots[span + 1]) span--;
  const first = span - degree;
  const points = poles
    .slice(first, span + 1)
    .map(([h, v], index) => [h, v, 1].map((it) => it * weights[first + index]!));
  for (let round = 1; round <= degree; round++) {
    for (let index = degree; index >= round; index--) {
      const [low, high] = [knots[first + index]!, knots[span + 1 + index - round]!];
      const share = high > low ? (parameter - low) / (high - low) : 0;
      points[index] = points[index]!.map((it, axis) => it * share + points[index - 1]![axis]! * (1 - share));
    }
  }
  const [h = 0, v = 0, weight = 1] = points[degree]!;
  return [h / weight, v / weight];
}

/** The parameters between which the curve is one polynomial or ratio. */
export const breaksOf = ({ degree, poles, knots }: Nurbs): number[] => [
  ...new Set(knots.slice(degree, poles.length + 1)),
];
