import { angleOn, spokesOf } from "@/lib/sketch/geometry/conics";
import { type Ellipse, extremesOf, pointsAlong } from "@/lib/sketch/geometry/curves";
import {
  add,
  directionOf,
  distance,
  leftOf,
  offsetFrom,
  scale,
  subtract,
  unit,
} from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";
import { type Form, holding, measuring, type Operands, type Workspace } from "./constraint-form";
import {
  apart,
  difference,
  equal,
  type Equation,
  type LineVariables,
  onLine,
  perpendicular,
} from "./equations";
import { placeIn, type PointVariables, spanIn, together, type Values } from "./equations";

type Oval = Operands["ellipse"];

const ellipseIn = (values: Values, { centre, major, minorRadius }: Oval): Ellipse => ({
  shape: "ellipse",
  centre: placeIn(values, centre),
  major: placeIn(values, major),
  minorRadius: values[minorRadius]!,
});

const unknownPoint = ({ unknown }: Workspace, [h, v]: Vec2): PointVariables => [unknown(h), unknown(v)];

/**
 * Archimedes' trammel: a rod whose ends slide on the two axes draws the ellipse with one of its points. Unlike the
 * foci, it stays well defined when the radii are equal or pass each other.
 */
function trammel(point: PointVariables, oval: Oval, space: Workspace) {
  const ellipse = ellipseIn(space.stored, oval);
  const angle = angleOn(ellipse, placeIn(space.stored, point));
  const rod = distance(ellipse.centre, ellipse.major) + ellipse.minorRadius;
  const [along, across] = spokesOf(ellipse).map(unit) as [Vec2, Vec2];
  const onMajor = unknownPoint(space, add(ellipse.centre, scale(along, rod * Math.cos(angle))));
  const onMinor = unknownPoint(space, add(ellipse.centre, scale(across, rod * Math.sin(angle))));
  const lengths = [apart(point, onMajor, oval.minorRadius), apart(point, onMinor, oval.majorRadius)];
  return {
    ends: [onMajor, onMinor] as const,
    slides: [
      onLine(onMajor, [oval.centre, oval.major]),
      onLine(onMinor, [oval.centre, oval.minor]),
      onLine(point, [onMajor, onMinor]),
    ],
    // The first is the one that places the rod best by itself.
    lengths: Math.abs(Math.cos(angle)) > Math.SQRT1_2 ? lengths : lengths.reverse(),
  };
}

export function onEllipse(point: PointVariables, oval: Oval, space: Workspace): Equation[] {
  const { slides, lengths } = trammel(point, oval, space);
  return [...slides, ...lengths];
}

/** The normal at a point runs to the corner that makes a rectangle of the centre and the rod's ends. */
function normalAt(point: PointVariables, oval: Oval, space: Workspace, isKeptOn: boolean) {
  const { ends, slides, lengths } = trammel(point, oval, space);
  const reach = subtract(placeIn(space.stored, ends[0]), placeIn(space.stored, oval.centre));
  const side = unknownPoint(space, reach);
  const corner = unknownPoint(space, add(placeIn(space.stored, ends[1]), reach));
  const rectangle = ([0, 1] as const).flatMap((axis) => [
    difference(oval.centre[axis], ends[0][axis], side[axis]),
    difference(ends[1][axis], corner[axis], side[axis]),
  ]);
  const normal: LineVariables = [point, corner];
  return { normal, equations: [...slides, ...(isKeptOn ? lengths.slice(0, 1) : lengths), ...rectangle] };
}

export const ON_ELLIPSE: Form = holding(["point", "ellipse"], ([point, oval], setting) =>
  onEllipse(point, oval, setting),
);

export const TANGENT_TO_ELLIPSE: Form = holding(["line", "ellipse"], ([line, oval], setting) => {
  const contact = setting.contact();
  const span = spanIn(setting.stored, line);
  const [nearest] = extremesOf(ellipseIn(setting.stored, oval), leftOf(directionOf(span))).sort(
    (a, b) => Math.abs(offsetFrom(span, a)) - Math.abs(offsetFrom(span, b)),
  );
  const point = contact ?? unknownPoint(setting, nearest ?? span.start);
  const { normal, equations } = normalAt(point, oval, setting, contact !== undefined);
  return [...equations, perpendicular(normal, line), ...(contact ? [] : [onLine(point, line)])];
});

/** Of the places where an ellipse runs square to the way to a circle's centre, the one nearest to its rim. */
function likelyTouch(ellipse: Ellipse, centre: Vec2, radius: number): Vec2 {
  const places = pointsAlong(ellipse, 180).slice(1);
  const reach = (index: number) => distance(centre, places.at(index % places.length)!);
  const gap = (place: Vec2) => Math.abs(distance(centre, place) - radius);
  return places
    .filter((_, index) => (reach(index) - reach(index - 1)) * (reach(index + 1) - reach(index)) <= 0)
    .reduce((best, place) => (gap(place) < gap(best) ? place : best));
}

export const ROUND_TANGENT_TO_ELLIPSE: Form = holding(
  ["round", "ellipse"],
  ([{ centre, radius }, oval], setting) => {
    const { stored } = setting;
    const contact = setting.contact();
    const point =
      contact ??
      unknownPoint(setting, likelyTouch(ellipseIn(stored, oval), placeIn(stored, centre), stored[radius]!));
    const { normal, equations } = normalAt(point, oval, setting, contact !== undefined);
    return [...equations, onLine(centre, normal), ...(contact ? [] : [apart(centre, point, radius)])];
  },
);

export const CONCENTRIC_WITH_ELLIPSE: readonly Form[] = [
  holding(["ellipse", "ellipse"], ([a, b]) => together(a.centre, b.centre)),
  holding(["round", "ellipse"], ([a, b]) => together(a.centre, b.centre)),
  holding(["point", "ellipse"], ([point, { centre }]) => together(point, centre)),
];

export const radiusOfEllipse = (radius: "majorRadius" | "minorRadius"): Form =>
  measuring(["ellipse"], ([oval]) => ({
    equations: (size) => [equal(oval[radius], size())],
    measure: (values) => values[oval[radius]]!,
    range: "positive",
  }));
