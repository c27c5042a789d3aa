import { boundsOf, type Curve, integral, isClosed, partOf, pointAt } from "@/lib/sketch/geometry/curves";
import { pointsAlong, rangeOf, stepsAlong, velocityAt } from "@/lib/sketch/geometry/curves";
import { overlap } from "@/lib/sketch/geometry/intersections";
import {
  type Bounds,
  boundsAround,
  cross,
  distance,
  length,
  subtract,
  TOLERANCE,
  turnBetween,
} from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";
import { middleOfStep, type Network, type Step } from "./network";
import type { Loop, ProfileCurve, Region } from "./types";

/** A closed walk that passes no corner twice. */
export interface Ring extends Bounds {
  readonly steps: readonly Step[];
  readonly loop: Loop;
  /** Positive if it runs counter-clockwise. */
  readonly area: number;
}

/** An area that lies to the left of its rings. */
export interface Face {
  readonly outer: Ring;
  readonly holes: Ring[];
}

function isUnbroken(step: Step, before: Step): boolean {
  if (step.piece !== before.piece || step.from < step.to !== before.from < before.to) return false;
  const { curve } = step.piece;
  const period = rangeOf(curve)[1];
  const gap = step.from - before.to;
  const skipped = isClosed(curve) ? gap - period * Math.round(gap / period) : gap;
  return Math.abs(skipped) * length(velocityAt(curve, step.from)) < 4 * TOLERANCE;
}

/** Makes one curve of the steps that follow each other along an element. */
function loopOf(steps: readonly Step[]): Loop {
  const firsts = [...steps.keys()].filter((index) => !isUnbroken(steps[index]!, steps.at(index - 1)!));
  const { piece, from, to, start } = steps[0]!;
  if (firsts.length === 0) return [{ ...piece, backward: to < from, start, end: start }];
  return firsts.map((first, index): ProfileCurve => {
    const next = firsts[index + 1];
    const run =
      next === undefined ? [...steps.slice(first), ...steps.slice(0, firsts[0])] : steps.slice(first, next);
    const { piece, from, start } = run[0]!;
    const sweep = run.reduce((sum, step) => sum + step.to - step.from, 0);
    const low = sweep > 0 ? from : run.at(-1)!.to;
    const curve = partOf(piece.curve, low, low + Math.abs(sweep));
    return { id: piece.id, curve, backward: sweep < 0, start, end: run.at(-1)!.end };
  });
}

function ringOf(steps: readonly Step[]): Ring {
  const loop = loopOf(steps);
  const about = loop[0]!.start;
  const areaOf = ({ curve, backward }: ProfileCurve): number =>
    integral(stepsAlong(curve, 16), (at) =>
      cross(subtract(pointAt(curve, at), about), velocityAt(curve, at)),
    ) / (backward ? -2 : 2);
  const bounds = boundsAround(
    loop.map(({ curve }) => boundsOf(curve)).flatMap(({ low, high }) => [low, high]),
  );
  return { steps, loop, ...bounds, area: loop.reduce((sum, stretch) => sum + areaOf(stretch), 0) };
}

/** The angle through which someone at `point` turns to follow a curve. */
function angleSeen(curve: Curve, point: Vec2): number {
  const across = (from: number, to: number, depth: number): number => {
    const [start, end] = [pointAt(curve, from), pointAt(curve, to)];
    if (curve.shape === "line" || depth === 0 || distance(start, point) > 2 * distance(start, end))
      return turnBetween(subtract(start, point), subtract(end, point));
    return across(from, (from + to) / 2, depth - 1) + across((from + to) / 2, to, depth - 1);
  };
  const steps = stepsAlong(curve, 16);
  return steps.slice(1).reduce((sum, to, index) => sum + across(steps[index]!, to, 24), 0);
}

export function encloses(loop: Loop, point: Vec2): boolean {
  const turn = loop.reduce(
    (sum, { curve, backward }) => sum + (backward ? -1 : 1) * angleSeen(curve, point),
    0,
  );
  return Math.abs(turn) > Math.PI;
}

/** Follows the chosen steps, always taking the sharpest turn to the left. A way there and back is left out. */
function ringsAlong(network: Network, chosen: ReadonlySet<Step>): Ring[] {
  const after = (step: Step): Step | undefined => {
    const leaving = network.get(step.end)!;
    const arrival = leaving.indexOf(step.back);
    return leaving.map((_, turn) => leaving.at(arrival - 1 - turn)!).find((next) => chosen.has(next));
  };
  const rings: Ring[] = [];
  const unvisited = new Set(chosen);
  for (const first of unvisited) {
    const walk: Step[] = [];
    const passed = new Map<Vec2, number>();
    for (let step: Step | undefined = first; step && unvisited.delete(step); step = after(step)) {
      passed.set(step.start, walk.push(step) - 1);
      const since = passed.get(step.end);
      if (since === undefined) continue;
      const steps = walk.splice(since);
      for (const { start } of steps) passed.delete(start);
      if (steps[0] !== step.back) rings.push(ringOf(steps));
    }
  }
  return rings;
}

/** The areas to the left of some steps. A clockwise ring is a hole in the smallest area that lies round it. */
export function facesAlong(network: Network, steps: Iterable<Step>): Face[] {
  const rings = ringsAlong(network, new Set(steps));
  const faces = rings.filter(({ area }) => area > 0).map((outer): Face => ({ outer, holes: [] }));
  const bySize = faces.toSorted((a, b) => a.outer.area - b.outer.area);
  for (const ring of rings.filter(({ area }) => area < 0).sort((a, b) => a.area - b.area)) {
    const sample = middleOfStep(ring.steps[0]!);
    const around = ({ outer }: Face): boolean =>
      outer.area > -ring.area * (1 + 1e-9) &&
      overlap(outer, { low: sample, high: sample }) &&
      !outer.steps.includes(ring.steps[0]!.back) &&
      encloses(outer.loop, sample);
    bySize.find(around)?.holes.push(ring);
  }
  return faces;
}

export const stepsRound = ({ outer, holes }: Face): Step[] => [outer, ...holes].flatMap(({ steps }) => steps);

export const turnedRound = (loop: Loop): Loop =>
  loop.map((it) => ({ ...it, backward: !it.backward, start: it.end, end: it.start })).reverse();

export const regionOf = ({ outer, holes }: Face): Region => ({
  outer: outer.loop,
  holes: holes.map(({ loop }) => turnedRound(loop)),
});

/** A polygon that follows a loop, `perTurn` corners to a whole turn. */
export const pointsRound = (loop: Loop, perTurn: number): Vec2[] =>
  loop.flatMap(({ curve, backward }) => {
    const points = pointsAlong(curve, perTurn);
    return (backward ? points.reverse() : points).slice(1);
  });
