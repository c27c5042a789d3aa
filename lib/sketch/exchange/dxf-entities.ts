import {
  add,
  distance,
  leftOf,
  length,
  midpoint,
  scale,
  subtract,
  TURN,
  withinTurn,
} from "@/lib/sketch/geometry/plane";
import { MOST_SPLINE_POINTS } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { type DxfRecord, numberIn } from "./dxf-records";
import { breaksOf, nurbsAt } from "./nurbs";
import { placed, type Placement, type Trace } from "./traces";

const MOST_POLES = 5000;
const HIGHEST_DEGREE = 15;

export interface Entity {
  readonly record: DxfRecord;
  /** A POLYLINE's. */
  readonly vertices: DxfRecord[];
}

interface Vertex {
  at: Vec2;
  bulge: number;
}

export const placeIn = (record: DxfRecord, code: number, fallback?: number): Vec2 => [
  record.number(code, fallback),
  record.number(code + 10, fallback),
];

function placesIn(record: DxfRecord, code: number): Vec2[] {
  const [across, up] = [record.numbers(code), record.numbers(code + 10)];
  if (across.length !== up.length) record.fail("has a point with a coordinate missing");
  return across.map((h, index) => [h, up[index]!]);
}

/** Whether an entity's plane is parallel to the drawing's. */
export const isFlat = (record: DxfRecord): boolean =>
  record.type === "LINE" ||
  record.type === "POINT" ||
  length(placeIn(record, 210, 0)) <= 1e-6 * Math.abs(record.number(230, 1));

const facingOf = (record: DxfRecord): number => (record.number(230, 1) < 0 ? -1 : 1);

/** An entity that faces down has coordinates of its own, in which x runs the other way. */
export const ownAxesOf =
  (record: DxfRecord): Placement =>
  ([h, v]) => [h * facingOf(record), v];

/** Equal angles mean a whole turn. */
const sweepBetween = (from: number, to: number): number => withinTurn(to - from) || TURN;

function round(record: DxfRecord, from: number, to: number): Trace[] {
  const radius = record.number(40);
  if (radius < 0) record.fail("has a negative radius");
  const sweep =
    Math.abs(to - from) >= TURN && Math.abs(to - from) < TURN + 1e-6 ? TURN : sweepBetween(from, to);
  const spokes = [scale([1, 0], radius), scale([0, 1], radius)] as const;
  return [placed({ kind: "conic", centre: placeIn(record, 10), spokes, from, sweep }, ownAxesOf(record))];
}

/** A bulge is the tangent of a quarter of the arc's angle, counter-clockwise. */
function polyline(vertices: readonly Vertex[], closed: boolean): Trace[] {
  return (closed ? vertices : vertices.slice(0, -1)).flatMap(({ at: start, bulge }, index): Trace[] => {
    const end = vertices[(index + 1) % vertices.length]!.at;
    if (distance(start, end) === 0) return [];
    if (Math.abs(bulge) < 1e-6) return [{ kind: "line", start, end }];
    const centre = add(midpoint(start, end), scale(leftOf(subtract(end, start)), (1 / bulge - bulge) / 4));
    const spoke = subtract(start, centre);
    const spokes = [spoke, scale(leftOf(spoke), Math.sign(bulge))] as const;
    return [{ kind: "conic", centre, spokes, from: 0, sweep: 4 * Math.atan(Math.abs(bulge)) }];
  });
}

const isClosed = (record: DxfRecord): boolean => (record.number(70, 0) & 1) !== 0;

function lightPolyline({ record }: Entity): Trace[] {
  const vertices = placesIn(record, 10).map((at) => ({ at, bulge: 0 }));
  let index = -1;
  for (const group of record.groups) {
    if (group.code === 10) index++;
    if (group.code === 42 && index >= 0) vertices[index]!.bulge = numberIn(group);
  }
  return polyline(vertices, isClosed(record)).map((trace) => placed(trace, ownAxesOf(record)));
}

function heavyPolyline({ record, vertices }: Entity): Trace[] {
  const [SPLINE_FRAME, IN_SPACE] = [16, 8];
  const drawn = vertices.filter((vertex) => !(vertex.number(70, 0) & SPLINE_FRAME));
  const traces = polyline(
    drawn.map((vertex) => ({ at: placeIn(vertex, 10), bulge: vertex.number(42, 0) })),
    isClosed(record),
  );
  return record.number(70, 0) & IN_SPACE ? traces : traces.map((trace) => placed(trace, ownAxesOf(record)));
}

function ellipse({ record }: Entity): Trace[] {
  const major = placeIn(record, 11);
  const [from, to] = [record.number(41, 0), record.number(42, TURN)];
  const spokes = [major, scale(leftOf(major), record.number(40) * facingOf(record))] as const;
  // A whole turn is often written with few digits.
  const sweep = Math.abs(Math.abs(to - from) - TURN) < 1e-4 ? TURN : sweepBetween(from, to);
  return [{ kind: "conic", centre: placeIn(record, 10), spokes, from, sweep }];
}

function fitPointSpline(record: DxfRecord): Trace[] {
  const places = placesIn(record, 11);
  if (places.length < 2) record.fail("has neither control points nor fit points");
  if (places.length > MOST_SPLINE_POINTS) record.fail(`has more than ${MOST_SPLINE_POINTS} fit points`);
  const [startTangent, endTangent] = [12, 13]
    .map((code) => placeIn(record, code, 0))
    .map((it) => (length(it) > 0 ? it : undefined));
  if (!isClosed(record)) return [{ kind: "through", places, startTangent, endTangent }];
  return [
    {
      kind: "through",
      places: distance(places[0]!, places.at(-1)!) < 1e-9 ? places.slice(0, -1) : places,
      closed: true,
    },
  ];
}

function spline({ record }: Entity): Trace[] {
  const poles = placesIn(record, 10);
  if (poles.length === 0) return fitPointSpline(record);
  if (poles.length > MOST_POLES) record.fail(`has more than ${MOST_POLES} control points`);
  const [degree, knots, given] = [record.number(71, 3), record.numbers(40), record.numbers(41)];
  if (!Number.isInteger(degree) || degree < 1 || degree > HIGHEST_DEGREE || degree >= poles.length)
    record.fail(`cannot be of degree ${degree} with ${poles.length} control points`);
  if (knots.length !== poles.length + degree + 1)
    record.fail(`has ${knots.length} knots where it needs ${poles.length + degree + 1}`);
  if (knots.some((knot, index) => knot < knots[index - 1]!)) record.fail("has knots that are out of order");
  if (given.length > 0 && (given.length !== poles.length || given.some((weight) => weight <= 0)))
    record.fail("needs one positive weight for each control point");
  const nurbs = { degree, poles, knots, weights: given.length > 0 ? given : poles.map(() => 1) };
  return [{ kind: "free", breaks: breaksOf(nurbs), at: (parameter) => nurbsAt(nurbs, parameter) }];
}

const radians = (degrees: number): number => (degrees * TURN) / 360;

export const ENTITY_READERS: ReadonlyMap<string, (entity: Entity) => Trace[]> = new Map([
  ["POINT", ({ record }: Entity): Trace[] => [{ kind: "point", at: placeIn(record, 10) }]],
  ["LINE", ({ record }) => [{ kind: "line", start: placeIn(record, 10), end: placeIn(record, 11) }]],
  ["CIRCLE", ({ record }) => round(record, 0, TURN)],
  ["ARC", ({ record }) => round(record, radians(record.number(50, 0)), radians(record.number(51, 360)))],
  ["ELLIPSE", ellipse],
  ["LWPOLYLINE", lightPolyline],
  ["POLYLINE", heavyPolyline],
  ["SPLINE", spline],
]);
