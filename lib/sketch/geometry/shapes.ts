import { spokesOf } from "./conics";
import { type Curve, parameterOf, partOf, rangeOf, type Spline } from "./curves";
import { type ElementFields, H_AXIS, ORIGIN, type SketchElement, V_AXIS } from "@/lib/sketch/model";
import { add, distance } from "./plane";
import { splineThrough } from "./spline";
import type { Vec2 } from "@/lib/sketch/space";

type ShapeName = ElementFields["shape"];
type Fields<Name extends ShapeName> = Extract<ElementFields, { shape: Name }>;

interface Shape<Element> {
  points(element: Element): readonly string[];
  curve(element: Element, placeOf: (id: string) => Vec2): Curve | undefined;
}

/** A spline before it is trimmed. */
export function wholeSplineOf(element: Fields<"spline">, placeOf: (id: string) => Vec2): Spline {
  const places = element.through.map(placeOf);
  return splineThrough([...places.slice(0, 1), ...(element.via ?? []), ...places.slice(1)], element);
}

function trimmedSplineOf(element: Fields<"spline">, placeOf: (id: string) => Vec2): Curve {
  const whole = wholeSplineOf(element, placeOf);
  const [first, last] = rangeOf(whole);
  const [start, end] = [element.start, element.end].map((id) =>
    id ? parameterOf(whole, placeOf(id)) : undefined,
  );
  if (start === undefined && end === undefined) return whole;
  const [from, to] = [start ?? first, end ?? last];
  if (whole.closed) return partOf(whole, from, to > from ? to : to + last);
  return partOf(whole, Math.min(from, to), Math.max(from, to));
}

const SHAPES: { readonly [Name in ShapeName]: Shape<Fields<Name>> } = {
  point: { points: () => [], curve: () => undefined },
  line: {
    points: ({ start, end }) => [start, end],
    curve: ({ start, end }, placeOf) => ({ shape: "line", start: placeOf(start), end: placeOf(end) }),
  },
  circle: {
    points: ({ centre }) => [centre],
    curve: ({ centre, radius }, placeOf) => ({ shape: "circle", centre: placeOf(centre), radius }),
  },
  arc: {
    points: ({ centre, start, end }) => [centre, start, end],
    curve: ({ centre, start, end }, placeOf) => ({
      shape: "arc",
      centre: placeOf(centre),
      radius: distance(placeOf(centre), placeOf(start)),
      start: placeOf(start),
      end: placeOf(end),
    }),
  },
  ellipse: {
    points: ({ centre, major }) => [centre, major],
    curve: ({ shape, centre, major, minorRadius }, placeOf) => ({
      shape,
      centre: placeOf(centre),
      major: placeOf(major),
      minorRadius,
    }),
  },
  "elliptical-arc": {
    points: ({ centre, major, start, end }) => [centre, major, start, end],
    curve: ({ shape, centre, major, minorRadius, start, end }, placeOf) => ({
      shape,
      centre: placeOf(centre),
      major: placeOf(major),
      minorRadius,
      start: placeOf(start),
      end: placeOf(end),
    }),
  },
  spline: {
    points: ({ through, start, end }) => [...through, ...[start, end].filter((id) => id !== undefined)],
    curve: trimmedSplineOf,
  },
};

const shapeOf = (element: ElementFields): Shape<ElementFields> | undefined =>
  Object.hasOwn(SHAPES, element.shape) ? SHAPES[element.shape] : undefined;

/** The ids of the points that a curve is drawn through. */
export const pointsOf = (element: ElementFields): readonly string[] =>
  shapeOf(element)?.points(element) ?? [];

/** The ids of a curve's first and last points, unless it is closed. */
export function endPointsOf(element: ElementFields): readonly string[] {
  if (element.shape !== "spline") return "start" in element ? [element.start, element.end] : [];
  const { through, closed, start, end } = element;
  return closed && !start && !end ? [] : [start ?? through[0]!, end ?? through.at(closed ? 0 : -1)!];
}

/** The same element on other points. */
export function relinked<Element extends ElementFields>(
  element: Element,
  replace: (id: string) => string,
): Element {
  const links = Object.entries(element).flatMap(([key, field]: [string, unknown]): [string, unknown][] => {
    if (key === "through") return [[key, (field as string[]).map(replace)]];
    return ["start", "end", "centre", "major"].includes(key) && typeof field === "string"
      ? [[key, replace(field)]]
      : [];
  });
  return { ...element, ...Object.fromEntries(links) };
}

/** A point's or a curve's geometry. */
export type Figure = Curve | { readonly shape: "point"; readonly at: Vec2 };
export type Figures = ReadonlyMap<string, Figure>;

/** The numbers that a figure has besides its points. An ellipse's are its radii and the end of its minor axis. */
export function numbersOf(figure: Figure): readonly number[] {
  if (figure.shape === "point") return figure.at;
  if ("radius" in figure) return [figure.radius];
  if (!("major" in figure)) return [];
  return [
    distance(figure.centre, figure.major),
    figure.minorRadius,
    ...add(figure.centre, spokesOf(figure)[1]),
  ];
}

const FIXED_FIGURES: Figures = new Map<string, Figure>([
  [ORIGIN, { shape: "point", at: [0, 0] }],
  [H_AXIS, { shape: "line", start: [0, 0], end: [1, 0] }],
  [V_AXIS, { shape: "line", start: [0, 0], end: [0, 1] }],
]);

export const isFixedElement = (id: string): boolean => FIXED_FIGURES.has(id);

/** The geometry of the origin, the axes and each element, by id. A malformed element is left out. */
export function figuresOf(elements: readonly SketchElement[]): Figures {
  const figures = new Map(FIXED_FIGURES);
  const places = new Map<string, Vec2>([[ORIGIN, [0, 0]]]);
  for (const element of elements) {
    if (element.shape !== "point" || figures.has(element.id) || !element.at.every(Number.isFinite)) continue;
    places.set(element.id, element.at);
    figures.set(element.id, { shape: "point", at: element.at });
  }
  for (const element of elements) {
    if (figures.has(element.id) || !pointsOf(element).every((id) => places.has(id))) continue;
    const curve = shapeOf(element)?.curve(element, (id) => places.get(id)!);
    if (curve && numbersOf(curve).every(Number.isFinite)) figures.set(element.id, curve);
  }
  return figures;
}
