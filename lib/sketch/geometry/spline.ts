import type { Vec2 } from "@/lib/sketch/space";
import { type Cubic, type CurveKind, evenSteps, searchNearest, type Spline } from "./curve-kind";
import { add, distance, dot, scale, subtract, TOLERANCE, TURN, turnBetween, unit } from "./plane";

export interface SplineSettings {
  readonly closed?: boolean;
  /** The directions in which it runs at its ends. An end without one has no curvature. */
  readonly startTangent?: Vec2;
  readonly endTangent?: Vec2;
}

const mix = (a: Vec2, b: Vec2, share: number): Vec2 => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];

function splineOf(cubics: readonly Cubic[], lengths: readonly number[], closed: boolean): Spline {
  const knots = [0];
  for (const length of lengths) knots.push(knots.at(-1)! + length);
  return { shape: "spline", cubics, knots, closed, start: cubics[0]![0], end: cubics.at(-1)![3] };
}

/** Each sweep at least halves the error, as every slope depends by a half on its neighbours. */
const SWEEPS = 50;

/** The C2 cubic through some places, with chord lengths between its knots. A repeated place counts once. */
export function splineThrough(places: readonly Vec2[], settings: SplineSettings = {}): Spline {
  const points = places.filter((at, index) => index === 0 || distance(at, places[index - 1]!) > TOLERANCE);
  const first = points[0] ?? [0, 0];
  if (points.length < 2) return splineOf([[first, first, first, first]], [1], false);
  if (settings.closed && points.length > 2 && distance(first, points.at(-1)!) <= TOLERANCE) points.pop();
  const closed = settings.closed === true && points.length > 2;
  const next = (index: number): number => (index + 1) % points.length;
  const starts = closed ? points : points.slice(0, -1);
  const lengths = starts.map((at, index) => distance(at, points[next(index)]!));
  const chords = starts.map((at, index) => unit(subtract(points[next(index)]!, at)));
  const slopes = points.map((): Vec2 => [0, 0]);
  const slopeAt = (index: number): Vec2 => {
    const before = (index + points.length - 1) % points.length;
    const isStart = !closed && index === 0;
    const isEnd = !closed && next(index) === 0;
    const given = isStart ? settings.startTangent : isEnd ? settings.endTangent : undefined;
    if (given) return unit(given);
    const ahead = () => mix(slopes[next(index)]!, chords[index]!, 1.5);
    const behind = () => mix(slopes[before]!, chords[before]!, 1.5);
    if (isStart || isEnd) return isStart ? ahead() : behind();
    return mix(behind(), ahead(), lengths[before]! / (lengths[before]! + lengths[index]!));
  };
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    for (const index of points.keys()) slopes[index] = slopeAt(index);
  const cubics = lengths.map((length, index): Cubic => {
    const [start, end] = [points[index]!, points[next(index)]!];
    const [leaving, arriving] = [slopes[index]!, slopes[next(index)]!];
    return [start, add(start, scale(leaving, length / 3)), add(end, scale(arriving, -length / 3)), end];
  });
  return splineOf(cubics, lengths, closed);
}

/** A cubic's polar form. With three equal shares it is a point of the curve. */
function blossom([a, b, c, d]: Cubic, first: number, second: number, third: number): Vec2 {
  const middle = mix(b, c, first);
  return mix(mix(mix(a, b, first), middle, second), mix(middle, mix(c, d, first), second), third);
}

const widthOf = ({ knots }: Spline, index: number): number => knots[index + 1]! - knots[index]!;

/** The cubic that holds a parameter, and how far along it that is. */
function locate(spline: Spline, parameter: number): { index: number; share: number } {
  const { knots, closed } = spline;
  const total = knots.at(-1)!;
  const wrapped = closed ? parameter - total * Math.floor(parameter / total) : parameter;
  let [index, beyond] = [0, knots.length - 1];
  while (beyond - index > 1) {
    const middle = (index + beyond) >> 1;
    if (knots[middle]! <= wrapped) index = middle;
    else beyond = middle;
  }
  return { index, share: (wrapped - knots[index]!) / widthOf(spline, index) };
}

/** The control points of the same curve as a clamped cubic B-spline on its knots. */
export function polesOf(spline: Spline): Vec2[] {
  const { cubics, knots } = spline;
  const clamped = (index: number, most: number): number => Math.max(0, Math.min(most, index));
  return Array.from({ length: cubics.length + 3 }, (_, pole) => {
    const [before, after] = [clamped(pole - 2, cubics.length - 1), clamped(pole - 1, cubics.length - 1)];
    const index = widthOf(spline, before) > widthOf(spline, after) ? before : after;
    const share = (knot: number) =>
      (knots[clamped(knot, cubics.length)]! - knots[index]!) / widthOf(spline, index);
    return blossom(cubics[index]!, share(pole - 2), share(pole - 1), share(pole));
  });
}

const legsOf = ([a, b, c, d]: Cubic): [Vec2, Vec2, Vec2] => [subtract(b, a), subtract(c, b), subtract(d, c)];

export const SPLINE: CurveKind<Spline> = {
  isClosed: ({ closed }) => closed,
  range: ({ knots }) => [0, knots.at(-1)!],
  at(spline, parameter) {
    const { index, share } = locate(spline, parameter);
    return blossom(spline.cubics[index]!, share, share, share);
  },
  velocity(spline, parameter) {
    const { index, share } = locate(spline, parameter);
    const [a, b, c] = legsOf(spline.cubics[index]!);
    return scale(mix(mix(a, b, share), mix(b, c, share), share), 3 / widthOf(spline, index));
  },
  nearest: (spline, point) => searchNearest(SPLINE, spline, point),
  steps: ({ cubics, knots }, perTurn) => [
    0,
    ...cubics.flatMap((cubic, index) => {
      const [a, b, c] = legsOf(cubic);
      const turning = Math.abs(turnBetween(a, b)) + Math.abs(turnBetween(b, c));
      return evenSteps(knots[index]!, knots[index + 1]!, 1 + Math.ceil((perTurn * turning) / TURN)).slice(1);
    }),
  ],
  extremes: (spline, direction) =>
    spline.cubics.flatMap((cubic, index) => {
      const [a = 0, b = 0, c = 0] = legsOf(cubic).map((leg) => dot(leg, direction));
      const pivot = a - b + (a < b ? -1 : 1) * Math.sqrt(b * b - a * c);
      return [0, pivot / (a - 2 * b + c), a / pivot]
        .filter((share) => share >= 0 && share <= 1)
        .map((share) => spline.knots[index]! + share * widthOf(spline, index));
    }),
  between(spline, start, end) {
    const { knots, closed } = spline;
    const laps = closed ? knots.at(-1)! * Math.floor(start / knots.at(-1)!) : 0;
    const [from, to] = [start - laps, end - laps];
    const inner = [...knots, ...(closed ? knots.slice(1).map((knot) => knot + knots.at(-1)!) : [])];
    const cuts = [from, ...inner.filter((knot) => knot > from + 1e-6 && knot < to - 1e-6), to];
    const lengths = cuts.slice(1).map((cut, index) => Math.max(cut - cuts[index]!, 1e-12));
    const cubics = lengths.map((length, cut): Cubic => {
      const { index, share } = locate(spline, cuts[cut]! + length / 2);
      const half = length / 2 / widthOf(spline, index);
      const [cubic, a, b] = [spline.cubics[index]!, share - half, share + half];
      return [
        blossom(cubic, a, a, a),
        blossom(cubic, a, a, b),
        blossom(cubic, a, b, b),
        blossom(cubic, b, b, b),
      ];
    });
    return splineOf(cubics, lengths, false);
  },
  path: ({ cubics }) => cubics.map((cubic) => `C${cubic.slice(1).flat().join(" ")}`).join(""),
};
