import { distance, headingOf, subtract, withinTurn } from "@/lib/sketch/geometry/plane";
import type { ElementFields } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";

type Shape = ElementFields["shape"];

/** A number, a truth, a point by its id, `Nothing`, or an array. */
export type Argument = number | boolean | string | undefined | readonly Argument[];

/** `at` gives the place of a point. */
type Arguments<Fields> = (element: Fields, at: (point: string) => Vec2) => readonly Argument[];

/** A method, or else a property, that sets some fields of an element. */
export interface ShapeSetter<Fields = ElementFields> {
  readonly member: string;
  readonly isProperty?: boolean;
  readonly fields: readonly string[];
  readonly args: Arguments<Fields>;
  /** The fields that hold points which it also moves. */
  readonly moves?: readonly string[];
}

/** How a macro draws one shape. The recorder reads it. */
export interface ShapeRow<Fields = ElementFields> {
  /** The method of `Factory2D` that draws it. */
  readonly factory: string;
  readonly args: Arguments<Fields>;
  /** The fields that the factory sets. */
  readonly data: readonly string[];
  /** The property that assigns each field that holds a point. */
  readonly points: Readonly<Record<string, string>>;
  readonly setters?: readonly ShapeSetter<Fields>[];
}

type FieldsOf<S extends Shape> = Extract<ElementFields, { shape: S }>;

const place: Arguments<FieldsOf<"point">> = ({ at }) => at;
const round: Arguments<FieldsOf<"circle">> = ({ centre, radius }, at) => [...at(centre), radius];

const ENDS = { start: "StartPoint", end: "EndPoint" };
const CENTRE = { centre: "CenterPoint" };

export const SHAPE_TABLE: { readonly [S in Shape]?: ShapeRow<FieldsOf<S>> } = {
  point: {
    factory: "CreatePoint",
    args: place,
    points: {},
    data: ["at"],
    setters: [{ member: "SetData", fields: ["at"], args: place }],
  },
  line: {
    factory: "CreateLine",
    args: ({ start, end }, at) => [...at(start), ...at(end)],
    points: ENDS,
    data: [],
  },
  circle: {
    factory: "CreateClosedCircle",
    args: round,
    points: CENTRE,
    data: ["radius"],
    setters: [{ member: "SetData", fields: ["radius"], args: round }],
  },
  arc: {
    factory: "CreateCircle",
    args({ centre, start, end }, at) {
      const heading = (point: string): number => withinTurn(headingOf(subtract(at(point), at(centre))));
      const from = heading(start);
      return [...at(centre), distance(at(centre), at(start)), from, from + withinTurn(heading(end) - from)];
    },
    points: { ...CENTRE, ...ENDS },
    data: [],
  },
};
