import { distance, offsetFrom } from "@/lib/sketch/geometry/plane";
import { MOST_SPLINE_POINTS } from "@/lib/sketch/model";
import { REACH, rounded } from "@/lib/sketch/tools/snapping";
import { toward } from "./lines";
import { type DrawingTool, isSlip } from "./pen";

/** The centre, the end of the major axis, then the width. */
export const ELLIPSE: DrawingTool = {
  places: 3,
  aims: true,
  endsLoose: true,
  sizes: [["major"], ["minor"]],
  fit: ([centre, tip], at, { typed }) => (tip ? at : toward(centre!.at, at, typed.major?.value)),
  draw(pen, [middle, tip, rim], hand) {
    if (!middle || !tip) return undefined;
    const reach = distance(middle.at, tip.at);
    const across =
      rim && rounded(Math.abs(offsetFrom({ start: middle.at, end: tip.at }, rim.at)), hand.cursor);
    const minorRadius = hand.typed.minor?.value ?? across ?? reach / 2;
    if (isSlip(reach, hand) || (rim && isSlip(minorRadius, hand))) return undefined;
    const [centre, major] = [pen.point(middle), pen.point(tip)];
    const ellipse = pen.curve({ shape: "ellipse", centre, major, minorRadius });
    if (!tip.bearing?.to) pen.infer(tip.bearing, centre, major);
    pen.size("major", reach, { type: "major-radius", on: [ellipse] });
    pen.size("minor", minorRadius, { type: "minor-radius", on: [ellipse] });
    return {};
  },
};

/** Passes through every place, and closes on coming back to the first. */
export const SPLINE: DrawingTool = {
  places: Infinity,
  draw(pen, places, hand) {
    const [first, before, last] = [places[0], places.at(-2), places.at(-1)];
    if (!first || !before || !last || places.length > MOST_SPLINE_POINTS) return undefined;
    if (distance(before.at, last.at) < REACH.curve * hand.cursor.pixel) return undefined;
    const closed = places.length > 3 && distance(first.at, last.at) <= REACH.point * hand.cursor.pixel;
    const through = (closed ? places.slice(0, -1) : places).map((place) => pen.point(place));
    pen.curve({ shape: "spline", through, ...(closed && { closed }) });
    return { isClosed: closed, hint: closed ? { type: "coincident" } : undefined };
  },
};
