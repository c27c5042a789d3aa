import { type Curve, middleOf, nearestOn } from "@/lib/sketch/geometry/curves";
import { contactsOf } from "@/lib/sketch/geometry/intersections";
import {
  add,
  cross,
  distance,
  footOn,
  headingOf,
  meetingOf,
  offsetFrom,
  polar,
  scale,
  type Span,
  subtract,
} from "@/lib/sketch/geometry/plane";
import type { Figures } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";
import { type Cursor, elementAt, gapTo, isAxis, REACH, rounded } from "@/lib/sketch/tools/snapping";
import { alignmentsWith, bearingsFrom, type Guide, type Tie } from "./guides";

/** A place to draw at, with what it has caught on. */
export interface Snap {
  readonly at: Vec2;
  /** An existing point, which is shared. */
  readonly point?: string;
  /** What would hold a new point here. */
  readonly ties?: readonly Tie[];
  /** What would hold a line that ends here. */
  readonly bearing?: Tie;
  /** The points that it is aligned with. */
  readonly sources?: readonly Vec2[];
}

export interface Surroundings {
  /** The start of a line being drawn. */
  readonly from?: Vec2;
  /** The points and lines lately touched. Only these are aligned with, or a busy sketch would be all guides. */
  readonly awake?: readonly string[];
}

/** In millimetres. */
const FAR = 1e5;

const spanOf = ({ through, direction }: Guide): Span => ({ start: through, end: add(through, direction) });

const endless = (through: Vec2, direction: Vec2): Curve => ({
  shape: "line",
  start: add(through, scale(direction, -FAR)),
  end: add(through, scale(direction, FAR)),
});

/** The curve that an id stands for. An axis has no ends. */
export function curveNamed(figures: Figures, id: string | undefined): Curve | undefined {
  const figure = figures.get(id ?? "");
  if (figure?.shape === "line" && isAxis(id ?? "")) return endless(figure.start, figure.end);
  return figure?.shape === "point" ? undefined : figure;
}

/** The nearest of some places, if it is within so many pixels of the pointer. */
export const nearPointer = (
  places: readonly Vec2[],
  { at, pixel }: Cursor,
  reach: number,
): Vec2 | undefined =>
  places
    .filter((place) => distance(place, at) <= reach * pixel)
    .sort((a, b) => distance(a, at) - distance(b, at))[0];

const following = (at: Vec2, guides: readonly Guide[], ties: readonly Tie[] = []): Snap => ({
  at,
  ties: [...ties, ...guides.flatMap(({ tie, isBearing }) => (isBearing ? [] : tie))],
  bearing: guides.find(({ isBearing }) => isBearing)?.tie,
  sources: guides.flatMap(({ through, isBearing }) => (isBearing ? [] : [through])),
});

/** Where lines from a place touch a circle or an arc. */
function touchingPlaces(curve: Curve, from: Vec2): Vec2[] {
  if (curve.shape !== "circle" && curve.shape !== "arc") return [];
  const spread = Math.acos(curve.radius / distance(from, curve.centre));
  const heading = headingOf(subtract(from, curve.centre));
  return [spread, -spread]
    .map((turn) => polar(curve.centre, curve.radius, heading + turn))
    .filter((place) => spread > 1e-3 && distance(place, nearestOn(curve, place)) < 1e-6);
}

/** A crossing, a midpoint or a place of tangency on the curve under the pointer. */
function landmarkOn(figures: Figures, id: string, cursor: Cursor, from?: Vec2): Snap | undefined {
  const curve = curveNamed(figures, id)!;
  const on = { type: "on", to: id };
  if (curve.shape === "line" && nearPointer([middleOf(curve)], cursor, REACH.point))
    return { at: middleOf(curve), ties: [{ type: "midpoint", to: id }] };
  for (const [to, figure] of figures) {
    if (to === id || figure.shape === "point") continue;
    if (gapTo(to, figure, cursor.at) > REACH.point * cursor.pixel) continue;
    const at = nearPointer(contactsOf(curve, curveNamed(figures, to)!), cursor, REACH.point);
    if (at) return { at, ties: [on, { type: "on", to }] };
  }
  const at = from && nearPointer(touchingPlaces(curve, from), cursor, 2 * REACH.point);
  return at && { at, ties: [on], bearing: { type: "tangent", to: id } };
}

export const roundedPlace = (cursor: Cursor): Vec2 => [
  rounded(cursor.at[0], cursor),
  rounded(cursor.at[1], cursor),
];

/** Where the pointer means: on a point, a landmark, a curve or guides, in that order. */
export function snap(figures: Figures, cursor: Cursor, { from, awake = [] }: Surroundings = {}): Snap {
  if (cursor.free) return { at: cursor.at };
  const bearings = from ? bearingsFrom(figures, from, awake) : [];
  const bearingAt = (at: Vec2) =>
    bearings.find((guide) => Math.abs(offsetFrom(spanOf(guide), at)) < 1e-7)?.tie;
  const id = elementAt(figures, cursor);
  const figure = figures.get(id ?? "");
  if (figure?.shape === "point") return { at: figure.at, point: id, bearing: bearingAt(figure.at) };
  const landmark = id && landmarkOn(figures, id, cursor, from);
  if (landmark) return { bearing: bearingAt(landmark.at), ...landmark };

  const place = roundedPlace(cursor);
  const gap = (guide: Guide) => Math.abs(offsetFrom(spanOf(guide), cursor.at)) / cursor.pixel;
  const isNear = (guide: Guide) => gap(guide) <= REACH.guide;
  const guides = [
    ...bearings.filter(isNear).slice(0, 1),
    ...alignmentsWith(figures, awake)
      .filter(isNear)
      .sort((a, b) => gap(a) - gap(b)),
  ];
  const curve = curveNamed(figures, id);
  if (curve) {
    const ties = [{ type: "on", to: id }];
    for (const guide of guides) {
      const at = nearPointer(
        contactsOf(endless(guide.through, guide.direction), curve),
        cursor,
        3 * REACH.curve,
      );
      if (at) return following(at, [guide], ties);
    }
    const at = nearestOn(curve, place);
    return { at, ties, bearing: bearingAt(at) };
  }
  const [first] = guides;
  if (!first) return { at: place };
  const second = guides.find(({ direction }) => Math.abs(cross(direction, first.direction)) > 0.3);
  return second
    ? following(meetingOf(spanOf(first), spanOf(second))!, [first, second])
    : following(footOn(spanOf(first), place), [first]);
}
