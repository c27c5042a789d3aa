import { boundsOf, contactsOf, type Curve, endsOf, type Line, middleOf } from "@/lib/sketch/geometry/curves";
import { regionsOf, type Stretch } from "./loops";
import type { SketchElement } from "@/lib/sketch/model";
import { directionOf, distance, dot, footOn, offsetFrom, TOLERANCE } from "@/lib/sketch/geometry/plane";
import type { ProfileOutcome } from "./types";
import { figuresOf } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";

interface Piece {
  readonly id: string;
  readonly curve: Curve;
}

/** The pieces that end at each corner. Ends that meet are the same `Vec2` object, which is the key. */
type Corners = Map<Vec2, Piece[]>;

/** Gives the same object for places within the tolerance of each other, and puts those near the axis on it. */
function welder(axis: Line | undefined): (point: Vec2) => Vec2 {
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

/** Joins the ends that meet, and leaves out curves with no length and second copies. */
function welded(drawn: readonly Piece[], axis: Line | undefined): Piece[] {
  const weld = welder(axis);
  const weldMark = welder(undefined);
  const pieces = new Map<string, Piece>();
  for (const { id, curve: loose } of drawn) {
    if (loose.shape !== "line" && loose.radius <= TOLERANCE) continue;
    const curve =
      loose.shape === "circle" ? loose : { ...loose, start: weld(loose.start), end: weld(loose.end) };
    if (curve.shape !== "circle" && curve.start === curve.end) continue;
    const marks = curve.shape === "circle" ? [weldMark(curve.centre)] : endsOf(curve);
    const key = `${marks.map(String).sort().join(" ")} through ${weldMark(middleOf(curve))}`;
    if (!pieces.has(key)) pieces.set(key, { id, curve });
  }
  return [...pieces.values()];
}

function cornersOf(pieces: readonly Piece[]): Corners {
  const corners: Corners = new Map();
  for (const piece of pieces) {
    for (const end of endsOf(piece.curve)) corners.set(end, [...(corners.get(end) ?? []), piece]);
  }
  return corners;
}

const cornersWhere = (corners: Corners, test: (count: number) => boolean): Vec2[] =>
  [...corners].filter(([, pieces]) => test(pieces.length)).map(([corner]) => corner);

/** The stretches of the axis that join open ends lying on it, two by two. */
function closuresAlong(id: string, axis: Line, pieces: readonly Piece[]): Piece[] {
  const direction = directionOf(axis);
  const ends = cornersWhere(cornersOf(pieces), (count) => count === 1)
    .filter((end) => Math.abs(offsetFrom(axis, end)) <= TOLERANCE)
    .sort((a, b) => dot(a, direction) - dot(b, direction));
  return ends.flatMap((end, index): Piece[] =>
    index % 2 === 1 ? [{ id, curve: { shape: "line", start: ends[index - 1]!, end } }] : [],
  );
}

function crossingsOf(pieces: readonly Piece[]): Vec2[] {
  const boxed = pieces
    .map(({ curve }) => ({ curve, ...boundsOf(curve) }))
    .sort((a, b) => a.low[0] - b.low[0]);
  const weld = welder(undefined);
  const crossings = new Set<Vec2>();
  for (const [index, a] of boxed.entries()) {
    for (let next = index + 1; next < boxed.length && crossings.size < 100; next++) {
      const b = boxed[next]!;
      if (b.low[0] > a.high[0] + TOLERANCE) break;
      if (b.low[1] > a.high[1] + TOLERANCE || a.low[1] > b.high[1] + TOLERANCE) continue;
      const shared = endsOf(a.curve).filter((end) => endsOf(b.curve).includes(end));
      const contacts =
        shared.length === 2 && a.curve.shape === "line" && b.curve.shape === "line"
          ? [middleOf(a.curve)]
          : contactsOf(a.curve, b.curve);
      for (const contact of contacts) {
        if (shared.every((corner) => distance(corner, contact) > 10 * TOLERANCE))
          crossings.add(weld(contact));
      }
    }
  }
  return [...crossings];
}

/** Follows pieces round their loops. Exactly two must end at each corner. */
function loopsOf(pieces: readonly Piece[], corners: Corners): Stretch[][] {
  const unvisited = new Set(pieces);
  const loops: Stretch[][] = [];
  for (const first of unvisited) {
    const loop: Stretch[] = [];
    let piece: Piece | undefined = first;
    let corner = endsOf(first.curve)[0];
    while (piece) {
      unvisited.delete(piece);
      const [start, end] = endsOf(piece.curve);
      const backward = corner !== start;
      loop.push({ ...piece, backward });
      corner = backward ? start : end;
      piece = corner && corners.get(corner)?.find((other) => unvisited.has(other));
    }
    loops.push(loop);
  }
  return loops;
}

function refusal(at: readonly Vec2[], fault: string, advice: string): ProfileOutcome {
  const [h, v] = at[0]!.map((coordinate) => Number(coordinate.toFixed(3)));
  return { ok: false, message: `The profile ${fault} at H ${h} mm, V ${v} mm. ${advice}`, at };
}

/** The regions that a sketch encloses. `axis` is the id of a line to revolve about, which may close the profile. */
export function profileOf(
  elements: readonly SketchElement[],
  options: { axis?: string } = {},
): ProfileOutcome {
  const figures = figuresOf(elements);
  const drawn = elements.flatMap(({ id, construction }): Piece[] => {
    const curve = figures.get(id);
    return curve && curve.shape !== "point" && !construction && id !== options.axis ? [{ id, curve }] : [];
  });
  const figure = figures.get(options.axis ?? "");
  const axis =
    figure?.shape === "line" && distance(figure.start, figure.end) > TOLERANCE ? figure : undefined;
  const pieces = welded(drawn, axis);
  if (pieces.length === 0) {
    return {
      ok: false,
      message: "The sketch is empty: it has no profile. Draw a closed outline in it.",
      at: [],
    };
  }
  if (axis && options.axis) pieces.push(...closuresAlong(options.axis, axis, pieces));

  const corners = cornersOf(pieces);
  const openEnds = cornersWhere(corners, (count) => count === 1);
  if (openEnds.length > 0) {
    return refusal(openEnds, "is open", "Join its ends, or make the stray curves construction geometry.");
  }
  const forks = cornersWhere(corners, (count) => count > 2);
  if (forks.length > 0) {
    return refusal(forks, "branches", "Delete the extra curves, or make them construction geometry.");
  }
  const crossings = crossingsOf(pieces);
  if (crossings.length > 0) return refusal(crossings, "crosses or touches itself", "Move the curves apart.");
  return { ok: true, regions: regionsOf(loopsOf(pieces, corners)) };
}
