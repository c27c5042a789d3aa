import { type Curve, endsOf, isClosed, parameterOf, partOf, pointAt } from "@/lib/sketch/geometry/curves";
import { stepsAlong, sweepOf, tangentAt } from "@/lib/sketch/geometry/curves";
import { contactsOf } from "@/lib/sketch/geometry/intersections";
import { add, directionOf, distance, dot, leftOf, midpoint, scale } from "@/lib/sketch/geometry/plane";
import { subtract, TOLERANCE, turnBetween } from "@/lib/sketch/geometry/plane";
import { splineThrough } from "@/lib/sketch/geometry/spline";
import type { Vec2 } from "@/lib/sketch/space";
import { type Chain, headingAt, isClosedChain } from "./chains";
import { profileOfPieces } from "./index";
import type { Piece } from "./network";
import type { ProfileCurve, Region } from "./types";

/** A wall's edge has the id of its sketch element, after a role if it is not the outer side. */
export const withRole = (role: "inner" | "head" | "tail", id: string): string => `${role}:${id}`;

/** The offset of an ellipse or a spline is a spline through this many points to a turn. */
const POINTS_PER_TURN = 96;

const line = (start: Vec2, end: Vec2): Curve => ({ shape: "line", start, end });

function offsetCurve(curve: Curve, left: number): Curve | undefined {
  const moved = (at: number): Vec2 => add(pointAt(curve, at), scale(leftOf(tangentAt(curve, at)), left));
  const steps = stepsAlong(curve, POINTS_PER_TURN);
  const [start, end] = [moved(steps[0]!), moved(steps.at(-1)!)];
  if (curve.shape === "line") return line(start, end);
  if (curve.shape === "circle" || curve.shape === "arc") {
    const radius = curve.radius - left;
    return radius > TOLERANCE
      ? { ...curve, radius, ...(curve.shape === "arc" && { start, end }) }
      : undefined;
  }
  if (isClosed(curve)) return splineThrough(steps.slice(1).map(moved), { closed: true });
  const [startTangent, endTangent] = [tangentAt(curve, steps[0]!), tangentAt(curve, steps.at(-1)!)];
  return splineThrough(steps.map(moved), { startTangent, endTangent });
}

/** A curve carried on past one end, far enough to meet its neighbour. */
function carriedOn(link: ProfileCurve, end: "start" | "end", reach: number): Curve[] {
  const { curve } = link;
  if (curve.shape === "arc") return [{ shape: "circle", centre: curve.centre, radius: curve.radius }];
  const onward = scale(headingAt(link, end), end === "end" ? reach : -reach);
  const back = curve.shape === "line" ? subtract(link[end], onward) : link[end];
  return [line(back, add(link[end], onward)), ...(curve.shape === "line" ? [] : [curve])];
}

function cornerOf(before: ProfileCurve, after: ProfileCurve): Vec2 | undefined {
  const gap = distance(before.end, after.start);
  if (gap <= TOLERANCE) return before.end;
  const near = midpoint(before.end, after.start);
  return carriedOn(before, "end", 100 * gap)
    .flatMap((a) => carriedOn(after, "start", 100 * gap).flatMap((b) => contactsOf(a, b)))
    .sort((a, b) => distance(a, near) - distance(b, near))[0];
}

/** The curve between new ends. There is nothing if they have passed each other. */
function between({ curve, backward }: ProfileCurve, ...ends: [Vec2, Vec2]): Curve[] {
  const [start, end] = backward ? [ends[1], ends[0]] : ends;
  if (isClosed(curve)) return [curve];
  if (curve.shape === "line")
    return dot(subtract(end, start), directionOf(curve)) > TOLERANCE ? [line(start, end)] : [];
  if (curve.shape === "arc") {
    const turn = (from: Vec2, to: Vec2) =>
      turnBetween(subtract(from, curve.centre), subtract(to, curve.centre));
    const sweep = sweepOf(curve) + turn(curve.end, end) - turn(curve.start, start);
    return sweep * curve.radius > TOLERANCE ? [{ ...curve, start, end }] : [];
  }
  const [from, to] = [parameterOf(curve, start), parameterOf(curve, end)];
  return from < to
    ? [line(start, pointAt(curve, from)), partOf(curve, from, to), line(pointAt(curve, to), end)]
    : [];
}

/** A chain moved to its left, with sharp corners. Curves that shrink to nothing are left out. */
function offsetChain(chain: Chain, left: number): { pieces: Piece[]; start: Vec2; end: Vec2 } | undefined {
  const isLoop = isClosedChain(chain);
  let links = chain.flatMap((link): ProfileCurve[] => {
    const curve = left === 0 ? link.curve : offsetCurve(link.curve, link.backward ? -left : left);
    const [a = link.start, b = link.start] = curve ? endsOf(curve) : [];
    return curve ? [{ ...link, curve, start: link.backward ? b : a, end: link.backward ? a : b }] : [];
  });
  while (links.length > 0) {
    const starts = links.map((link, index) =>
      index > 0 || isLoop ? cornerOf(links.at(index - 1)!, link) : link.start,
    );
    const corners = [...starts, isLoop ? starts[0] : links.at(-1)!.end];
    if (!corners.every((corner) => corner !== undefined)) return undefined;
    const curves = links.map((link, index) => between(link, corners[index]!, corners[index + 1]!));
    if (curves.every(({ length }) => length > 0)) {
      const pieces = links.flatMap(({ id }, index) => curves[index]!.map((curve) => ({ id, curve })));
      return { pieces, start: corners[0]!, end: corners.at(-1)! };
    }
    links = links.filter((_, index) => curves[index]!.length > 0);
  }
  return undefined;
}

/** The band along a chain, unless it is so thick that it runs into itself. */
export function wallAlong(chain: Chain, inside: number, outside: number): readonly Region[] | undefined {
  const [inner, outer] = [offsetChain(chain, inside), offsetChain(chain, -outside)];
  if (!inner || !outer) return undefined;
  const tips = [
    { id: withRole("tail", chain[0]!.id), curve: line(inner.start, outer.start) },
    { id: withRole("head", chain.at(-1)!.id), curve: line(inner.end, outer.end) },
  ];
  const outcome = profileOfPieces([
    ...outer.pieces,
    ...inner.pieces.map(({ id, curve }) => ({ id: withRole("inner", id), curve })),
    ...(isClosedChain(chain) ? [] : tips),
  ]);
  return outcome.ok ? outcome.regions : undefined;
}
