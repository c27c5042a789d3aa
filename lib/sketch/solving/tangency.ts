import { holding, type Form } from "./constraint-form";
import { apart, difference, lengthIn, offLine, parallel, perpendicular } from "./equations";

/**
 * Where two curves already share a point, their distance cannot get below zero, so it has no slope for the solver
 * to follow. Tangency is then a matter of directions at that point.
 */
export const TANGENT: readonly Form[] = [
  holding(["line", "round"], ([line, { centre, radius }], { contact }) => {
    const point = contact();
    return [point ? perpendicular([centre, point], line) : offLine(centre, line, radius)];
  }),
  holding(["round", "round"], ([a, b], { contact, stored, unknown }) => {
    const point = contact();
    if (point) return [parallel([a.centre, point], [b.centre, point])];
    const [small, large] = stored[a.radius]! < stored[b.radius]! ? [a, b] : [b, a];
    const gap = lengthIn(stored, [a.centre, b.centre]);
    const span = unknown(gap);
    const isInside = gap < stored[large.radius]!;
    return [
      apart(a.centre, b.centre, span),
      isInside ? difference(small.radius, large.radius, span) : difference(small.radius, span, large.radius),
    ];
  }),
];
