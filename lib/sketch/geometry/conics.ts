import type { Vec2 } from "@/lib/sketch/space";
import { type Arc, type Circle, type CurveKind, type Ellipse, type EllipticalArc } from "./curve-kind";
import { evenSteps, searchNearest } from "./curve-kind";
import { add, distance, dot, headingOf, leftOf, scale, subtract, TURN, unit, withinTurn } from "./plane";

export type Conic = Circle | Arc | Ellipse | EllipticalArc;

/** The radii to the places at angles of 0° and 90°, as vectors. */
export function spokesOf(conic: Conic): [Vec2, Vec2] {
  if ("radius" in conic) return [scale([1, 0], conic.radius), scale([0, 1], conic.radius)];
  const major = subtract(conic.major, conic.centre);
  return [major, scale(leftOf(unit(major)), conic.minorRadius)];
}

export const radiiOf = (conic: Conic): Vec2 =>
  "radius" in conic ? [conic.radius, conic.radius] : [distance(conic.centre, conic.major), conic.minorRadius];

/** On an ellipse this is the angle that the point would have if the ellipse were stretched to a circle. */
export function angleOn(conic: Conic, point: Vec2): number {
  const offset = subtract(point, conic.centre);
  if ("radius" in conic) return headingOf(offset);
  const [major, minor] = spokesOf(conic);
  return Math.atan2(dot(offset, minor) * dot(major, major), dot(offset, major) * dot(minor, minor));
}

function spokeAt(conic: Conic, angle: number): Vec2 {
  const [major, minor] = spokesOf(conic);
  return add(scale(major, Math.cos(angle)), scale(minor, Math.sin(angle)));
}

export const CONIC: CurveKind<Conic> = {
  isClosed: (conic) => !("start" in conic),
  range(conic) {
    if (!("start" in conic)) return [0, TURN];
    const [start, end] = [angleOn(conic, conic.start), angleOn(conic, conic.end)];
    return [withinTurn(start), withinTurn(start) + withinTurn(end - start)];
  },
  at: (conic, angle) => add(conic.centre, spokeAt(conic, angle)),
  velocity: (conic, angle) => spokeAt(conic, angle + TURN / 4),
  nearest(conic, point) {
    if (!("radius" in conic)) return searchNearest(CONIC, conic, point);
    const [from, to] = CONIC.range(conic);
    const angle = from + withinTurn(angleOn(conic, point) - from);
    return angle <= to ? angle : angle - to < from + TURN - angle ? to : from;
  },
  steps(conic, perTurn) {
    const [from, to] = CONIC.range(conic);
    return evenSteps(from, to, Math.max(2, Math.ceil((perTurn * (to - from)) / TURN)));
  },
  extremes(conic, direction) {
    const [from, to] = CONIC.range(conic);
    const [major, minor] = spokesOf(conic);
    const furthest = Math.atan2(dot(minor, direction), dot(major, direction));
    return [furthest, furthest + TURN / 2]
      .map((angle) => from + withinTurn(angle - from))
      .filter((angle) => angle <= to);
  },
  between(conic, from, to) {
    const ends = { start: CONIC.at(conic, from), end: CONIC.at(conic, to) };
    return "radius" in conic
      ? { ...conic, shape: "arc", ...ends }
      : { ...conic, shape: "elliptical-arc", ...ends };
  },
  path(conic) {
    const tilt = (headingOf(spokesOf(conic)[0]) * 360) / TURN;
    return evenSteps(...CONIC.range(conic), 2)
      .slice(1)
      .map((angle) => `A${radiiOf(conic).join(" ")} ${tilt} 0 1 ${CONIC.at(conic, angle).join(" ")}`)
      .join("");
  },
};
