import { rangeOf, type Round, tangentAt } from "@/lib/sketch/geometry/curves";
import { contactsOf } from "@/lib/sketch/geometry/intersections";
import {
  add,
  directionOf,
  distance,
  dot,
  leftOf,
  midpoint,
  offsetFrom,
  scale,
  subtract,
} from "@/lib/sketch/geometry/plane";
import { endPointsOf } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";
import type { Scene } from "@/lib/sketch/tools/edits";
import { elementAt, REACH, rounded } from "@/lib/sketch/tools/snapping";
import { curveNamed, nearPointer, type Snap } from "./inference";
import { nextAfter, toward } from "./lines";
import { type DrawingTool, type Hand, isSlip, type Pen } from "./pen";

/** In pixels. An arc with a longer radius is a line. */
const FLATTEST = 1e5;

const isPointedAt = ({ centre, radius }: Round, { cursor }: Hand): boolean =>
  !cursor.free && Math.abs(distance(centre, cursor.at) - radius) <= REACH.curve * cursor.pixel;

/** The radius at which a circle would touch the curve under the pointer, if it is about that large. */
function touching(centre: Vec2, hand: Hand): { to: string; radius: number } | undefined {
  const to = elementAt(hand.scene.figures, hand.cursor);
  const curve = curveNamed(hand.scene.figures, to);
  const radius =
    curve?.shape === "line"
      ? Math.abs(offsetFrom(curve, centre))
      : (curve?.shape === "circle" || curve?.shape === "arc") &&
        Math.abs(distance(curve.centre, centre) - curve.radius);
  return to && radius && isPointedAt({ centre, radius }, hand) ? { to, radius } : undefined;
}

export const CIRCLE: DrawingTool = {
  places: 2,
  endsLoose: true,
  sizes: [["diameter"]],
  fit: ([centre], at, { typed }) => toward(centre!.at, at, typed.diameter && typed.diameter.value / 2),
  draw(pen, [centre, rim], hand) {
    if (!centre || !rim) return undefined;
    const reach = distance(centre.at, rim.at);
    const isGiven = rim.point ?? hand.typed.diameter;
    const touched = isGiven ? undefined : touching(centre.at, hand);
    const radius = isGiven ? reach : (touched?.radius ?? rounded(reach, hand.cursor));
    if (isSlip(radius, hand)) return undefined;
    const circle = pen.curve({ shape: "circle", centre: pen.point(centre), radius });
    const hint = touched && { type: "tangent", to: touched.to };
    pen.infer(rim.point ? { type: "on", to: rim.point } : hint, circle);
    pen.size("diameter", 2 * radius, { type: "diameter", on: [circle] });
    return { hint };
  },
};

function drawArc(pen: Pen, centre: Snap, from: Snap, to: Snap, counterClockwise: boolean) {
  const [middle, first, last] = [pen.point(centre), pen.point(from), pen.point(to)];
  const [start, end] = counterClockwise ? [first, last] : [last, first];
  const arc = pen.curve({ shape: "arc", centre: middle, start, end });
  pen.size("radius", distance(centre.at, from.at), { type: "radius", on: [arc] });
  return { arc, middle, first, last };
}

function drawGuide(pen: Pen, from: Snap, to: Snap) {
  pen.curve({ shape: "line", start: pen.point(from), end: pen.point(to), construction: true });
  return {};
}

/** The newest line, arc or spline that ends at a point, and the direction in which it would go on. */
export function leadAt(
  { elements, figures }: Scene,
  point?: string,
): { id: string; direction: Vec2 } | undefined {
  const leads = elements.flatMap((element) => {
    const figure = figures.get(element.id);
    const end = point === undefined ? -1 : endPointsOf(element).indexOf(point);
    if (end < 0 || (figure?.shape !== "line" && figure?.shape !== "arc" && figure?.shape !== "spline"))
      return [];
    const forward = tangentAt(figure, rangeOf(figure)[end]!);
    return [
      { id: element.id, direction: scale(forward, end === 1 ? 1 : -1), construction: element.construction },
    ];
  });
  return leads.findLast(({ construction }) => !construction) ?? leads.at(-1);
}

/** The circle that leaves one place in a direction and passes through another. */
function bending(from: Vec2, direction: Vec2, to: Vec2): Round & { counterClockwise: boolean } {
  const chord = subtract(to, from);
  const reach = dot(chord, chord) / (2 * dot(chord, leftOf(direction)));
  const centre = add(from, scale(leftOf(direction), reach));
  return { centre, radius: Math.abs(reach), counterClockwise: reach > 0 };
}

export const TANGENT_ARC: DrawingTool = {
  places: 2,
  sizes: [["radius"]],
  refuses: ({ point }, scene) =>
    leadAt(scene, point) ? undefined : "A tangent arc starts at the end of a line, an arc or a spline.",
  fit([from], at, { typed: { radius }, scene }) {
    const lead = leadAt(scene, from!.point);
    if (!radius || !lead) return at;
    const side = dot(subtract(at, from!.at), leftOf(lead.direction)) < 0 ? -1 : 1;
    return toward(add(from!.at, scale(leftOf(lead.direction), side * radius.value)), at, radius.value);
  },
  draw(pen, [from, to], hand) {
    const lead = leadAt(hand.scene, from?.point);
    if (!from || !to || !lead || isSlip(distance(from.at, to.at), hand)) return undefined;
    const { centre, radius, counterClockwise } = bending(from.at, lead.direction, to.at);
    if (radius > FLATTEST * hand.cursor.pixel) return undefined;
    const { arc, last } = drawArc(pen, { at: centre }, from, to, counterClockwise);
    pen.hold("tangent", lead.id, arc);
    return { next: nextAfter(to, last), hint: { type: "tangent", to: lead.id } };
  },
};

/** Two ends, then a place on the way. */
export const THREE_POINT_ARC: DrawingTool = {
  places: 3,
  endsLoose: true,
  sizes: [[], ["radius"]],
  draw(pen, [from, to, via], hand) {
    if (!from || !to || isSlip(distance(from.at, to.at), hand)) return undefined;
    if (!via) return drawGuide(pen, from, to);
    const chord = { start: from.at, end: to.at };
    const [middle, half] = [midpoint(from.at, to.at), distance(from.at, to.at) / 2];
    const bulge = offsetFrom(chord, via.at);
    if (Math.abs(bulge) < hand.cursor.pixel && !hand.typed.radius) return undefined;
    const side = bulge < 0 ? -1 : 1;
    // The centre lies this far to the left of the chord.
    let lift = (distance(middle, via.at) ** 2 - half ** 2) / (2 * bulge);
    const roundAt = (left: number): Round => ({
      centre: add(middle, scale(leftOf(directionOf(chord)), left)),
      radius: Math.hypot(half, left),
    });
    const typed = hand.typed.radius?.value;
    const tangents = [from, to].flatMap((end) => {
      const lead = leadAt(hand.scene, end.point);
      const round = lead && bending(end.at, lead.direction, (end === from ? to : from).at);
      const isMeant = round && !typed && !via.point && isPointedAt(round, hand);
      return isMeant ? [{ type: "tangent", to: lead.id, lift: offsetFrom(chord, round.centre) }] : [];
    });
    if (typed !== undefined) {
      if (typed < half - 1e-9) return undefined;
      lift = Math.sqrt(Math.max(0, typed ** 2 - half ** 2)) * (lift * side > 0 ? side : -side);
    } else if (!via.point) lift = tangents[0]?.lift ?? (isPointedAt(roundAt(0), hand) ? 0 : lift);
    const { arc } = drawArc(pen, { at: roundAt(lift).centre }, from, to, side < 0);
    for (const tangent of tangents) if (Math.abs(tangent.lift - lift) < 1e-6) pen.infer(tangent, arc);
    if (via.point && !typed) pen.infer({ type: "on", to: via.point }, arc);
    return { hint: tangents[0] };
  },
};

/** Where an arc of a given circle ends: on the point or curve under the pointer, if the circle meets it there. */
function endOn(round: Round, place: Snap, hand: Hand): Snap {
  const { scene, cursor } = hand;
  if (place.point && isPointedAt(round, hand)) return place;
  const to = cursor.free ? undefined : elementAt(scene.figures, cursor);
  const curve = curveNamed(scene.figures, to);
  const at = curve && nearPointer(contactsOf({ shape: "circle", ...round }, curve), cursor, Infinity);
  return at ? { at, ties: [{ type: "on", to }] } : { at: toward(round.centre, place.at, round.radius) };
}

/** The centre, the start, then the end, whichever way round the pointer went. */
export const CENTRE_ARC: DrawingTool = {
  places: 3,
  aims: true,
  endsLoose: true,
  sizes: [["radius"]],
  fit: ([centre, from], at, { typed }) => (from ? at : toward(centre!.at, at, typed.radius?.value)),
  draw(pen, [centre, from, place], hand) {
    if (!centre || !from) return undefined;
    const radius = distance(centre.at, from.at);
    if (isSlip(radius, hand)) return undefined;
    pen.size("radius", radius);
    if (!place) return drawGuide(pen, centre, from);
    const to = endOn({ centre: centre.at, radius }, place, hand);
    if (isSlip(distance(from.at, to.at), hand)) return undefined;
    const { middle, first } = drawArc(pen, centre, from, to, hand.turned > 0);
    if (!from.bearing?.to) pen.infer(from.bearing, middle, first);
    return { hint: to.ties?.[0] };
  },
};
