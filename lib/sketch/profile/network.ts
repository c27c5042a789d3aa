import { bisect, evenSteps } from "@/lib/sketch/geometry/curve-kind";
import { boundsOf, type Curve, endsOf, isClosed, lengthOf, type Line } from "@/lib/sketch/geometry/curves";
import { parameterOf, pointAt, rangeOf, velocityAt } from "@/lib/sketch/geometry/curves";
import { contactsOf, overlap, selfCrossingsOf } from "@/lib/sketch/geometry/intersections";
import { directionOf, distance, dot, footOn, headingOf } from "@/lib/sketch/geometry/plane";
import { length, offsetFrom, subtract, TOLERANCE } from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";

export interface Piece {
  readonly id: string;
  readonly curve: Curve;
}

/** One way along a curve, from one corner to the next. Corners that meet are the same `Vec2` object. */
export interface Step {
  readonly piece: Piece;
  /** Parameters of the curve. `to` is the lesser when the step runs against it. */
  readonly from: number;
  readonly to: number;
  readonly start: Vec2;
  readonly end: Vec2;
  /** The same stretch, the other way. */
  readonly back: Step;
}

/** The steps that leave each corner, counter-clockwise. */
export type Network = ReadonlyMap<Vec2, readonly Step[]>;

export const MOST_CROSSINGS = 10_000;

/** Gives the same object for places within the tolerance of each other, and puts those near the axis on it. */
export function welder(axis?: Line): (point: Vec2) => Vec2 {
  const cells = new Map<string, Vec2[]>();
  return (point) => {
    const column = Math.floor(point[0] / TOLERANCE);
    const row = Math.floor(point[1] / TOLERANCE);
    for (const h of [column - 1, column, column + 1]) {
      for (const v of [row - 1, row, row + 1]) {
        const known = cells.get(`${h} ${v}`)?.find((corner) => distance(corner, point) <= TOLERANCE);
        if (known) return known;
      }
    }
    const corner: Vec2 =
      axis && Math.abs(offsetFrom(axis, point)) <= TOLERANCE ? footOn(axis, point) : [...point];
    cells.set(`${column} ${row}`, [...(cells.get(`${column} ${row}`) ?? []), corner]);
    return corner;
  };
}

export function hasSize(curve: Curve): boolean {
  const { low, high } = boundsOf(curve);
  const isFlat =
    "minorRadius" in curve && Math.min(curve.minorRadius, distance(curve.centre, curve.major)) <= TOLERANCE;
  const isSpeck = "radius" in curve && curve.radius <= TOLERANCE;
  const [start, end] = endsOf(curve);
  const isShut = curve.shape !== "spline" && start && end && distance(start, end) <= TOLERANCE;
  return distance(low, high) > TOLERANCE && !isFlat && !isSpeck && !isShut;
}

/** The parameters at which other curves meet each piece, unless there are too many. */
function cutsOf(pieces: readonly Piece[]): Map<Piece, number[]> | undefined {
  const cuts = new Map(
    pieces.map((piece) => [piece, piece.curve.shape === "spline" ? selfCrossingsOf(piece.curve) : []]),
  );
  const boxed = pieces
    .map((piece) => ({ piece, ...boundsOf(piece.curve) }))
    .sort((a, b) => a.low[0] - b.low[0]);
  let allowance = MOST_CROSSINGS + 2 * pieces.length;
  for (const [index, a] of boxed.entries()) {
    for (let next = index + 1; next < boxed.length; next++) {
      const b = boxed[next]!;
      if (b.low[0] > a.high[0] + TOLERANCE) break;
      for (const contact of overlap(a, b, TOLERANCE) ? contactsOf(a.piece.curve, b.piece.curve) : []) {
        if (allowance-- === 0) return undefined;
        for (const { piece } of [a, b]) cuts.get(piece)!.push(parameterOf(piece.curve, contact));
      }
    }
  }
  return cuts;
}

/** The parameters that divide a curve into steps, each of which has two different ends. */
function stopsOn(curve: Curve, cuts: readonly number[]): number[] {
  const [from, to] = rangeOf(curve);
  const isAtEnd = (cut: number): boolean =>
    Math.min(cut - from, to - cut) * length(velocityAt(curve, cut)) < TOLERANCE;
  const sorted = cuts.filter((cut) => isClosed(curve) || !isAtEnd(cut)).sort((a, b) => a - b);
  const first = sorted[0] ?? from;
  const stops = isClosed(curve) ? [first, ...sorted.slice(1), first + to - from] : [from, ...sorted, to];
  return stops.flatMap((stop, index) => {
    const before = stops[index - 1];
    const comesRound =
      before !== undefined &&
      distance(pointAt(curve, before), pointAt(curve, stop)) <= TOLERANCE &&
      lengthOf(curve, [before, stop]) > 4 * TOLERANCE;
    return comesRound ? [(before + stop) / 2, stop] : [stop];
  });
}

function stepOf(piece: Piece, from: number, to: number, start: Vec2, end: Vec2): Step {
  const back: Step = {
    ...{ piece, from: to, to: from, start: end, end: start },
    get back() {
      return step;
    },
  };
  const step: Step = { piece, from, to, start, end, back };
  return step;
}

export const middleOfStep = ({ piece, from, to }: Step): Vec2 => pointAt(piece.curve, (from + to) / 2);

/** Tangent curves leave a corner the same way, so steps are ordered by where they cross a circle about it. */
function inTurn(corner: Vec2, steps: readonly Step[]): readonly Step[] {
  if (steps.length < 3) return steps;
  const reach = 0.99 * Math.min(...steps.map((step) => distance(corner, middleOfStep(step))));
  const exitOf = ({ piece: { curve }, from, to }: Step): number => {
    const isNear = (parameter: number) => distance(corner, pointAt(curve, parameter)) < reach;
    const outside = evenSteps(from, (from + to) / 2, 8).find((parameter) => !isNear(parameter)) ?? to;
    return headingOf(subtract(pointAt(curve, bisect(from, outside, isNear)), corner));
  };
  const exits = new Map(steps.map((step) => [step, exitOf(step)]));
  return steps.toSorted((a, b) => exits.get(a)! - exits.get(b)!);
}

function join(pieces: readonly Piece[], axis: Line | undefined): Network | undefined {
  const cuts = cutsOf(pieces);
  if (!cuts) return undefined;
  const weld = welder(axis);
  // An ellipse cannot be bent to reach a corner as lines and arcs can, so its own ends become the corners.
  for (const { curve } of pieces) if (curve.shape === "elliptical-arc") endsOf(curve).forEach(weld);
  for (const { curve } of pieces) endsOf(curve).forEach(weld);
  const corners = new Map<Vec2, Step[]>();
  const leaving = (corner: Vec2): Step[] => corners.get(corner) ?? corners.set(corner, []).get(corner)!;
  for (const piece of pieces) {
    const { curve } = piece;
    const stops = stopsOn(curve, cuts.get(piece)!);
    const [first, last] = endsOf(curve);
    const places = stops.map((stop) =>
      weld((stop === stops[0] ? first : stop === stops.at(-1) ? last : undefined) ?? pointAt(curve, stop)),
    );
    for (let index = 1; index < stops.length; index++) {
      const step = stepOf(piece, stops[index - 1]!, stops[index]!, places[index - 1]!, places[index]!);
      const isCopy = (other: Step): boolean =>
        other.end === step.end && distance(middleOfStep(step), middleOfStep(other)) <= 2 * TOLERANCE;
      if (step.start === step.end || leaving(step.start).some(isCopy)) continue;
      leaving(step.start).push(step);
      leaving(step.end).push(step.back);
    }
  }
  return new Map(Array.from(corners, ([corner, steps]) => [corner, inTurn(corner, steps)]));
}

export const cornersWhere = (network: Network, test: (steps: readonly Step[]) => boolean): Vec2[] =>
  [...network].filter(([, steps]) => test(steps)).map(([corner]) => corner);

/**
 * Cuts curves where they meet. What has no length, and a second copy of a stretch, is left out. An axis joins the
 * open ends that lie on it, two by two. There is no network if the curves cross too often.
 */
export function networkOf(drawn: readonly Piece[], axis?: { id: string; curve: Line }): Network | undefined {
  const pieces = drawn.filter(({ curve }) => hasSize(curve));
  const network = join(pieces, axis?.curve);
  if (!network || !axis) return network;
  const direction = directionOf(axis.curve);
  const ends = cornersWhere(network, (steps) => steps.length === 1)
    .filter((end) => Math.abs(offsetFrom(axis.curve, end)) <= TOLERANCE)
    .sort((a, b) => dot(a, direction) - dot(b, direction));
  const closures = ends.flatMap((end, index): Piece[] =>
    index % 2 === 1 ? [{ id: axis.id, curve: { shape: "line", start: ends[index - 1]!, end } }] : [],
  );
  return closures.length > 0 ? join([...pieces, ...closures], axis.curve) : network;
}
