import { distanceTo, sweepOf } from "@/lib/sketch/geometry/curves";
import {
  cross,
  distance,
  dot,
  midpoint,
  subtract,
  TOLERANCE,
  turnBetween,
} from "@/lib/sketch/geometry/plane";
import type { ConstraintFields } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { SketchRefusal } from "@/lib/sketch/tools/edits";
import { meetingNear, type Plain, shifted } from "./carriers";
import { type Chain, courseAt, gatesOf, type Link } from "./chains";
import type { Draft } from "./draft";

interface Parallel extends Link {
  readonly source: Plain;
}

const tooFar = () => new SketchRefusal("The curves cannot be offset that far on this side.");

function isSmooth(a: Link, b: Link): boolean {
  const [exit, entry] = [gatesOf(a)[1], gatesOf(b)[0]];
  return distance(exit, entry) <= TOLERANCE && Math.abs(cross(courseAt(a, exit), courseAt(b, entry))) < 1e-6;
}

/** Where each link is entered, and last where the chain ends. */
function jointsOf(links: readonly Parallel[], closed: boolean): Vec2[] {
  const joints = links.map((link, index) => {
    const [before, entry] = [links.at(index - 1)!, gatesOf(link)[0]];
    if ((index === 0 && !closed) || isSmooth(before, link)) return entry;
    const meeting = meetingNear(before.curve, link.curve, midpoint(gatesOf(before)[1], entry));
    if (!meeting) throw tooFar();
    return meeting;
  });
  return [...joints, closed ? joints[0]! : gatesOf(links.at(-1)!)[1]];
}

/** How long a link is between two joints: negative if its neighbours have passed each other. */
function lengthBetween(link: Link, entry: Vec2, exit: Vec2): number {
  const { curve, sense } = link;
  if (curve.shape !== "arc") return dot(courseAt(link, entry), subtract(exit, entry));
  const turn = (from: Vec2, to: Vec2) =>
    sense * turnBetween(subtract(from, curve.centre), subtract(to, curve.centre));
  const gates = gatesOf(link);
  return curve.radius * (sweepOf(curve) + turn(gates[1], exit) - turn(gates[0], entry));
}

/** The parallel chain, without the links that vanish on the way to it. */
function parallelTo({ links: sources, closed }: Chain, left: number): { links: Parallel[]; joints: Vec2[] } {
  const links = sources.flatMap((link) => {
    const curve = shifted(link.curve, left * link.sense);
    return curve ? [{ ...link, curve, source: link.curve }] : [];
  });
  if (links[0]?.curve.shape === "circle") return { links, joints: [] };
  while (links.length > (closed ? 1 : 0)) {
    const joints = jointsOf(links, closed);
    const lengths = links.map((link, index) => lengthBetween(link, joints[index]!, joints[index + 1]!));
    const shortest = Math.min(...lengths);
    if (shortest <= TOLERANCE) links.splice(lengths.indexOf(shortest), 1);
    else if (
      joints.some((at) => sources.some(({ curve }) => distanceTo(curve, at) < Math.abs(left) - TOLERANCE))
    )
      break;
    else return { links, joints };
  }
  throw tooFar();
}

/**
 * Adds the chain that runs `left` millimetres to the left of another, and returns the id of its dimension, which
 * goes on the link nearest to `near`. Lines stay
 * parallel and arcs share their centres, and each joint passes the distance on: a corner by being as far from one
 * source as from the other, a smooth joint by its tangency.
 */
export function offset(draft: Draft, chain: Chain, left: number, near?: Vec2): string {
  const { links, joints } = parallelTo(chain, left);
  const points = (chain.closed ? joints.slice(0, -1) : joints).map((at) => draft.point(at));
  const copies = links.map(({ id, curve, sense }, index) => {
    const source = draft.elements.get(id)!;
    const style = source.construction ? { construction: true } : {};
    const centre = "centre" in source ? source.centre : "";
    if (curve.shape === "circle")
      return draft.add({ shape: "circle", centre, radius: curve.radius, ...style });
    const gates = [points[index]!, points[(index + 1) % points.length]!];
    const [start, end] = (sense > 0 ? gates : gates.reverse()) as [string, string];
    return draft.add(
      curve.shape === "line"
        ? { shape: "line", start, end, ...style }
        : { shape: "arc", centre, start, end, ...style },
    );
  });

  const gaps = links.map(({ source }) => (near ? distanceTo(source, near) : 0));
  const measured = gaps.indexOf(Math.min(...gaps));
  const ties = links.flatMap((link, index): ConstraintFields[] => {
    const before = links.at(index - 1)!;
    const own =
      link.curve.shape === "line" && index !== measured
        ? [{ type: "parallel", on: [link.id, copies[index]!] }]
        : [];
    if (link === before || (index === 0 && !chain.closed)) return own;
    if (!isSmooth(before, link))
      return [...own, { type: "equidistant", on: [before.id, link.id, points[index]!] }];
    const isOneCarrier =
      link.curve.shape === "line"
        ? before.curve.shape === "line"
        : "centre" in before.curve && distance(before.curve.centre, link.curve.centre) <= TOLERANCE;
    return isOneCarrier ? own : [...own, { type: "tangent", on: [copies.at(index - 1)!, copies[index]!] }];
  });
  // Round a loop the distance comes back to where it started, so one tie says nothing new.
  const spare =
    chain.closed &&
    (ties.find(({ type }) => type === "equidistant") ?? ties.find(({ type }) => type === "parallel"));
  for (const tie of ties) if (tie !== spare) draft.constrain(tie);
  const on = [links[measured]!.id, copies[measured]!];
  return draft.constrain({ type: "distance", on }, Math.abs(left));
}
