import {
  add,
  directionOf,
  distance,
  headingOf,
  leftOf,
  midpoint,
  offsetFrom,
  polar,
  scale,
  subtract,
  TURN,
} from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";
import { rounded } from "@/lib/sketch/tools/snapping";
import type { Snap } from "./inference";
import { drawLine, fitLine, toward } from "./lines";
import { type DrawingTool, type Hand, isSlip, type Pen } from "./pen";

/** In pixels. */
const STAND_OFF = 30;
const USUAL_SIDES = 6;

const sidesThrough = (pen: Pen, corners: readonly string[]): string[] =>
  corners.map((start, index) =>
    pen.curve({ shape: "line", start, end: corners[(index + 1) % corners.length]! }),
  );

/** `share` is how much of each size lies between the two places. */
const fitCorner =
  (share: number): DrawingTool["fit"] =>
  ([from], at, { typed }) => {
    const along = (axis: 0 | 1, size: number | undefined) =>
      size === undefined ? at[axis] : from!.at[axis] + share * size * (at[axis] < from!.at[axis] ? -1 : 1);
    return [along(0, typed.width?.value), along(1, typed.height?.value)];
  };

/** Returns the corners at the two places. */
function drawRectangle(pen: Pen, from: Snap, to: Snap, hand: Hand): [string, string] | undefined {
  const [[left, bottom], [right, top]] = [from.at, to.at];
  const [width, height] = subtract(to.at, from.at);
  if (isSlip(width, hand) || isSlip(height, hand)) return undefined;
  const places: Snap[] = [from, { at: [right, bottom] }, to, { at: [left, top] }];
  const corners = places.map((place) => pen.point(place));
  const sides = sidesThrough(pen, corners);
  sides.forEach((side, index) => pen.hold(index % 2 === 0 ? "horizontal" : "vertical", side));
  const [h, v] = midpoint(from.at, to.at);
  const gap = STAND_OFF * hand.cursor.pixel;
  pen.size("width", Math.abs(width), {
    type: "length",
    on: [sides[0]!],
    label: [h, bottom - Math.sign(height) * gap],
  });
  pen.size("height", Math.abs(height), {
    type: "length",
    on: [sides[1]!],
    label: [right + Math.sign(width) * gap, v],
  });
  return [corners[0]!, corners[2]!];
}

export const RECTANGLE: DrawingTool = {
  places: 2,
  sizes: [["width", "height"]],
  fit: fitCorner(1),
  draw: (pen, [from, to], hand) => from && to && drawRectangle(pen, from, to, hand) && {},
};

export const CENTRED_RECTANGLE: DrawingTool = {
  ...RECTANGLE,
  fit: fitCorner(0.5),
  draw(pen, [centre, corner], hand) {
    if (!centre || !corner) return undefined;
    const ends = drawRectangle(pen, { at: subtract(scale(centre.at, 2), corner.at) }, corner, hand);
    if (!ends) return undefined;
    const diagonal = pen.curve({ shape: "line", start: ends[0], end: ends[1], construction: true });
    pen.hold("midpoint", pen.point(centre), diagonal);
    return {};
  },
};

/** Equal sides whose corners lie on a construction circle. */
export const POLYGON: DrawingTool = {
  places: 2,
  aims: true,
  sizes: [["diameter", "sides"]],
  fit: ([centre], at, { typed }) => toward(centre!.at, at, typed.diameter && typed.diameter.value / 2),
  draw(pen, [middle, first], hand) {
    if (!middle || !first) return undefined;
    const radius = distance(middle.at, first.at);
    if (isSlip(radius, hand)) return undefined;
    const count = hand.typed.sides?.value ?? USUAL_SIDES;
    const heading = headingOf(subtract(first.at, middle.at));
    const centre = pen.point(middle);
    const circle = pen.curve({ shape: "circle", centre, radius, construction: true });
    const corners = Array.from({ length: count }, (_, index) =>
      pen.point(index === 0 ? first : { at: polar(middle.at, radius, heading + (TURN * index) / count) }),
    );
    const [side, ...others] = sidesThrough(pen, corners);
    for (const corner of corners) pen.hold("on", corner, circle);
    for (const other of others) pen.hold("equal", side!, other);
    if (!first.bearing?.to) pen.infer(first.bearing, centre, corners[0]!);
    pen.size("sides", count);
    pen.size("diameter", 2 * radius, { type: "diameter", on: [circle] });
    return {};
  },
};

/** Two half circles about the ends of a construction line, joined by tangents. */
export const SLOT: DrawingTool = {
  places: 3,
  aims: true,
  endsLoose: true,
  sizes: [["length", "angle"], ["width"]],
  fit: (places, at, hand) => (places.length === 1 ? fitLine(places, at, hand) : at),
  draw(pen, [from, to, rim], hand) {
    if (!from || !to) return undefined;
    // The side of a typed angle was settled by the second click.
    const spine = drawLine(
      pen,
      [from, to],
      rim ? { ...hand, cursor: { ...hand.cursor, at: to.at } } : hand,
      true,
    );
    if (!spine || !rim) return spine && {};
    const span = { start: from.at, end: to.at };
    const width = hand.typed.width?.value ?? 2 * rounded(Math.abs(offsetFrom(span, rim.at)), hand.cursor);
    if (isSlip(width, hand)) return undefined;
    const across = scale(leftOf(directionOf(span)), width / 2);
    const corner = (end: Vec2, side: number) => pen.point({ at: add(end, scale(across, side)) });
    const [a, b, c, d] = [corner(from.at, 1), corner(from.at, -1), corner(to.at, -1), corner(to.at, 1)];
    const caps = [
      pen.curve({ shape: "arc", centre: spine.start, start: a, end: b }),
      pen.curve({ shape: "arc", centre: spine.end, start: c, end: d }),
    ];
    const sides = [
      pen.curve({ shape: "line", start: b, end: c }),
      pen.curve({ shape: "line", start: d, end: a }),
    ];
    for (const cap of caps) for (const side of sides) pen.hold("tangent", side, cap);
    pen.hold("equal", ...caps);
    pen.size("width", width, { type: "diameter", on: [caps[1]!] });
    return {};
  },
};
