import { evenSteps } from "@/lib/sketch/geometry/curve-kind";
import { distanceTo, type Spline } from "@/lib/sketch/geometry/curves";
import {
  add,
  cross,
  distance,
  dot,
  leftOf,
  meetingOf,
  midpoint,
  subtract,
  TOLERANCE,
  TURN,
  turnBetween,
  unit,
} from "@/lib/sketch/geometry/plane";
import { type SplineSettings, splineThrough } from "@/lib/sketch/geometry/spline";
import { MOST_SPLINE_POINTS } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import type { FreeTrace, Trace } from "./traces";

/** How far a fitted spline may be from the curve that it stands for, in millimetres. */
export const FIT_TOLERANCE = 0.005;
/** What counts as being exactly a line, an arc or a spline of ours, in millimetres. */
const EXACT = 1e-5;
/** In radians. */
const KINK = 0.01;

type Fitted = Exclude<Trace, FreeTrace>;

const spansOf = (steps: readonly number[]): Vec2[] => steps.slice(1).map((to, index) => [steps[index]!, to]);

const samplesIn = (trace: FreeTrace, steps: readonly number[]): Vec2[] =>
  spansOf(steps).flatMap(([from, to]) => evenSteps(from, to, 6).slice(1).map(trace.at));

/** The direction in which a trace leaves one parameter for another. */
const leaving = (trace: FreeTrace, from: number, toward: number): Vec2 =>
  unit(subtract(trace.at(from + (toward - from) * 1e-4), trace.at(from)));

const isSmooth = (back: Vec2, ahead: Vec2): boolean =>
  dot(back, ahead) < 0 && Math.abs(cross(back, ahead)) < KINK;

function asLine(trace: FreeTrace, steps: readonly number[]): Fitted | undefined {
  const ends = { start: trace.at(steps[0]!), end: trace.at(steps.at(-1)!) };
  const isStraight = samplesIn(trace, steps).every(
    (at) => distanceTo({ shape: "line", ...ends }, at) <= EXACT,
  );
  return isStraight ? { kind: "line", ...ends } : undefined;
}

function asArc(trace: FreeTrace, steps: readonly number[]): Fitted | undefined {
  const places = [trace.at(steps[0]!), ...samplesIn(trace, steps)];
  const [a, b, c] = [0, 1, 2].map((third) => places[Math.floor((third * places.length) / 3)]!) as [
    Vec2,
    Vec2,
    Vec2,
  ];
  const bisector = (from: Vec2, to: Vec2) => ({
    start: midpoint(from, to),
    end: add(midpoint(from, to), leftOf(subtract(to, from))),
  });
  const centre = meetingOf(bisector(a, b), bisector(b, c));
  if (!centre || places.some((at) => Math.abs(distance(at, centre) - distance(a, centre)) > EXACT))
    return undefined;
  const spokes = places.map((at) => subtract(at, centre));
  const sweep = spokes.slice(1).reduce((sum, spoke, index) => sum + turnBetween(spokes[index]!, spoke), 0);
  return {
    kind: "conic",
    centre,
    spokes: [spokes[0]!, leftOf(spokes[0]!)],
    from: Math.min(0, sweep),
    sweep: Math.min(TURN, Math.abs(sweep)),
  };
}

/** How far the trace is from the spline through its places at `steps`, in each span. */
function errorsOf(trace: FreeTrace, steps: readonly number[], settings: SplineSettings): number[] {
  const { cubics } = splineThrough(steps.map(trace.at), settings);
  return spansOf(steps).map((span, index) => {
    const cubic = cubics[Math.min(index, cubics.length - 1)]!;
    const stretch: Spline = {
      shape: "spline",
      cubics: [cubic],
      knots: [0, 1],
      closed: false,
      start: cubic[0],
      end: cubic[3],
    };
    return Math.max(
      ...samplesIn(trace, span)
        .slice(0, -1)
        .map((at) => distanceTo(stretch, at)),
    );
  });
}

function asSplines(trace: FreeTrace, breaks: readonly number[]): Fitted[] {
  const [back, ahead] = [
    leaving(trace, breaks.at(-1)!, breaks.at(-2)!),
    leaving(trace, breaks[0]!, breaks[1]!),
  ];
  const isLoop = distance(trace.at(breaks[0]!), trace.at(breaks.at(-1)!)) <= TOLERANCE;
  const closed = isLoop && isSmooth(back, ahead);
  const through = (at: readonly number[], given: SplineSettings): Fitted[] => [
    { kind: "through", places: (closed ? at.slice(0, -1) : at).map(trace.at), ...given },
  ];
  let steps =
    isLoop && breaks.length < 5
      ? spansOf(breaks).flatMap(([from, to], index) => evenSteps(from, to, 4).slice(index && 1))
      : breaks;
  const settings: SplineSettings = closed
    ? { closed }
    : { startTangent: ahead, endTangent: subtract([0, 0], back) };
  if (
    !closed &&
    steps.length <= MOST_SPLINE_POINTS &&
    errorsOf(trace, steps, {}).every((error) => error <= EXACT)
  )
    return through(steps, {});
  while (steps.length <= MOST_SPLINE_POINTS) {
    const errors = errorsOf(trace, steps, settings);
    // The error is sampled, so it is held somewhat below the tolerance.
    const finer = spansOf(steps).flatMap(([from, to], index) =>
      errors[index]! > 0.8 * FIT_TOLERANCE &&
      distance(trace.at(from), trace.at((from + to) / 2)) > 2 * TOLERANCE
        ? [(from + to) / 2, to]
        : [to],
    );
    if (finer.length < steps.length) return through(steps, settings);
    steps = [steps[0]!, ...finer];
  }
  const middle = steps.length >> 1;
  return [steps.slice(0, middle + 1), steps.slice(middle)].flatMap((half) => asSplines(trace, half));
}

/** A free curve as lines, arcs and splines of the sketcher's kind. It is parted at corners, and around straight spans. */
export function fitted(trace: FreeTrace): Fitted[] {
  const runs: number[][] = [];
  let previous: { span: Vec2; isStraight: boolean } | undefined;
  for (const span of spansOf(trace.breaks)) {
    const [from, to] = span;
    if (samplesIn(trace, span).every((at) => distance(at, trace.at(from)) <= 2 * TOLERANCE)) continue;
    const isStraight = asLine(trace, span) !== undefined;
    const goesOn =
      previous?.isStraight === isStraight &&
      isSmooth(leaving(trace, previous.span[1], previous.span[0]), leaving(trace, from, to));
    if (goesOn) runs.at(-1)!.push(to);
    else runs.push([from, to]);
    previous = { span, isStraight };
  }
  return runs.flatMap((steps) => asLine(trace, steps) ?? asArc(trace, steps) ?? asSplines(trace, steps));
}
