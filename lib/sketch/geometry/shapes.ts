import type { Curve } from "./curves";
import { type ElementFields, H_AXIS, ORIGIN, type SketchElement, V_AXIS } from "@/lib/sketch/model";
import { distance } from "./plane";
import type { Vec2 } from "@/lib/sketch/space";

type ShapeName = ElementFields["shape"];
type Fields<Name extends ShapeName> = Extract<ElementFields, { shape: Name }>;

interface Shape<Element> {
  /** How many freedoms it adds to those of its points. */
  readonly freedoms: number;
  points(element: Element): readonly string[];
  curve(element: Element, placeOf: (id: string) => Vec2): Curve | undefined;
}

const SHAPES: { readonly [Name in ShapeName]: Shape<Fields<Name>> } = {
  point: { freedoms: 2, points: () => [], curve: () => undefined },
  line: {
    freedoms: 0,
    points: ({ start, end }) => [start, end],
    curve: ({ start, end }, placeOf) => ({ shape: "line", start: placeOf(start), end: placeOf(end) }),
  },
  circle: {
    freedoms: 1,
    points: ({ centre }) => [centre],
    curve: ({ centre, radius }, placeOf) => ({ shape: "circle", centre: placeOf(centre), radius }),
  },
  arc: {
    freedoms: -1,
    points: ({ centre, start, end }) => [centre, start, end],
    curve: ({ centre, start, end }, placeOf) => ({
      shape: "arc",
      centre: placeOf(centre),
      radius: distance(placeOf(centre), placeOf(start)),
      start: placeOf(start),
      end: placeOf(end),
    }),
  },
};

const shapeOf = (element: ElementFields): Shape<ElementFields> | undefined =>
  Object.hasOwn(SHAPES, element.shape) ? SHAPES[element.shape] : undefined;

/** The ids of the points that a curve is drawn through. */
export const pointsOf = (element: ElementFields): readonly string[] =>
  shapeOf(element)?.points(element) ?? [];

export const freedomsOf = (element: ElementFields): number => shapeOf(element)?.freedoms ?? 0;

/** A point's or a curve's geometry. */
export type Figure = Curve | { readonly shape: "point"; readonly at: Vec2 };
export type Figures = ReadonlyMap<string, Figure>;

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
    if (curve && (curve.shape === "line" || Number.isFinite(curve.radius))) figures.set(element.id, curve);
  }
  return figures;
}
