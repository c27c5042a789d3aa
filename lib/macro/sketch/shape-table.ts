import { rangeOf } from "@/lib/sketch/geometry/curves";
import { distance, headingOf, subtract, TOLERANCE, withinTurn } from "@/lib/sketch/geometry/plane";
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
const oval: Arguments<FieldsOf<"ellipse" | "elliptical-arc">> = ({ centre, major, minorRadius }, at) => [
  ...at(centre),
  ...subtract(at(major), at(centre)),
  distance(at(centre), at(major)),
  minorRadius,
];

const ENDS = { start: "StartPoint", end: "EndPoint" };
const CENTRE = { centre: "CenterPoint" };
const OVAL = {
  points: { ...CENTRE, major: "MajorPoint" },
  data: ["minorRadius"],
  setters: [{ member: "SetData", fields: ["minorRadius"], args: oval }],
};

export const SHAPE_TABLE: { readonly [S in Shape]: ShapeRow<FieldsOf<S>> } = {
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
  ellipse: { factory: "CreateClosedEllipse", args: oval, ...OVAL },
  "elliptical-arc": {
    factory: "CreateEllipse",
    args(arc, at) {
      const places = { centre: at(arc.centre), major: at(arc.major), start: at(arc.start), end: at(arc.end) };
      return [...oval(arc, at), ...rangeOf({ ...arc, ...places })];
    },
    ...OVAL,
    points: { ...OVAL.points, ...ENDS },
  },
  spline: {
    factory: "CreateSpline",
    args({ through, closed = false }, at) {
      const isPlain = !closed && distance(at(through[0]!), at(through.at(-1)!)) > TOLERANCE;
      return isPlain ? [through] : [through.length > 1 ? through : [through[0], through[0]], closed];
    },
    points: {},
    data: ["through", "closed"],
    setters: [
      {
        member: "SetControlPoints",
        fields: ["through", "via"],
        args: ({ through, via = [] }) => [through, via.flat()],
      },
      { member: "Closed", isProperty: true, fields: ["closed"], args: ({ closed = false }) => [closed] },
      {
        member: "SetEndTangents",
        fields: ["startTangent", "endTangent"],
        args: ({ startTangent = [0, 0], endTangent = [0, 0] }) => [[...startTangent, ...endTangent]],
      },
      { member: "Trim", fields: ["start", "end"], args: ({ start, end }) => [start, end] },
    ],
  },
};
