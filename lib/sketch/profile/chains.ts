import { endsOf, isClosed, parameterOf, pointAt, rangeOf, tangentAt } from "@/lib/sketch/geometry/curves";
import { cross, distance, scale, subtract, TOLERANCE } from "@/lib/sketch/geometry/plane";
import { figuresOf } from "@/lib/sketch/geometry/shapes";
import type { SketchElement } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { pointsRound, turnedRound } from "./loops";
import { hasSize, welder } from "./network";
import type { ProfileCurve } from "./types";

/** Whole curves joined end to end, open or closed, with their inner side on the left. */
export type Chain = readonly ProfileCurve[];

export const isClosedChain = (chain: Chain): boolean => chain[0]!.start === chain.at(-1)!.end;

/** The way in which a chain runs at one of a curve's ends. */
export function headingAt({ curve, backward }: ProfileCurve, end: "start" | "end"): Vec2 {
  const parameter = rangeOf(curve)[(end === "start") === backward ? 1 : 0];
  return scale(tangentAt(curve, parameter), backward ? -1 : 1);
}

export const headingNear = ({ curve, backward }: ProfileCurve, point: Vec2): Vec2 =>
  scale(tangentAt(curve, parameterOf(curve, point)), backward ? -1 : 1);

/** The inner side of an open chain is the one that it bends toward. A straight one keeps its direction. */
function facingInward(chain: Chain): Chain {
  const points = [chain[0]!.start, ...pointsRound(chain, 32)].map((point) =>
    subtract(point, chain[0]!.start),
  );
  const area = points.reduce((sum, point, index) => sum + cross(points.at(index - 1)!, point), 0);
  return area < -TOLERANCE * distance(chain[0]!.start, chain.at(-1)!.end) ? turnedRound(chain) : chain;
}

/** A sketch's curves as chains, which stop where more than two ends meet. Crossings do not count. */
export function chainsOf(elements: readonly SketchElement[], leftOut?: string): Chain[] {
  const figures = figuresOf(elements);
  const weld = welder();
  const meeting = new Map<Vec2, ProfileCurve[]>();
  const curves = elements.flatMap(({ id, construction }): ProfileCurve[] => {
    const curve = figures.get(id);
    if (!curve || curve.shape === "point" || construction || id === leftOut || !hasSize(curve)) return [];
    const seam = pointAt(curve, rangeOf(curve)[0]);
    const [start, end] = isClosed(curve) ? [seam, seam] : (endsOf(curve).map(weld) as [Vec2, Vec2]);
    const link = { id, curve, backward: false, start, end };
    for (const corner of [start, end]) meeting.set(corner, [...(meeting.get(corner) ?? []), link]);
    return [link];
  });
  const unused = new Set(curves);

  function onwardFrom(corner: Vec2): ProfileCurve[] {
    const run: ProfileCurve[] = [];
    for (let at = corner; ; at = run.at(-1)!.end) {
      const links = meeting.get(at)!;
      const next = links.length === 2 ? links.find((link) => unused.delete(link)) : undefined;
      if (!next) return run;
      run.push(next.start === at ? next : turnedRound([next])[0]!);
    }
  }

  return curves.flatMap((first) => {
    if (!unused.delete(first)) return [];
    const ahead = onwardFrom(first.end);
    return [facingInward([...turnedRound(onwardFrom(first.start)), first, ...ahead])];
  });
}
