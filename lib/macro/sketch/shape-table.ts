import { distance, headingOf, subtract, withinTurn } from "@/lib/sketch/geometry/plane";
import type { ElementFields } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";

type Shape = ElementFields["shape"];

/** How a macro draws one shape. The recorder reads it. */
export interface ShapeRow<Fields = ElementFields> {
  /** The method of `Factory2D` that draws it. */
  readonly factory: string;
  /** That method's arguments. `at` gives the place of a point. */
  args(element: Fields, at: (point: string) => Vec2): readonly number[];
  /** The property that assigns each field that holds a point. */
  readonly points: Readonly<Record<string, string>>;
  /** The fields that `SetData` changes, which takes the same arguments as the factory. */
  readonly data: readonly string[];
}

const ENDS = { start: "StartPoint", end: "EndPoint" };
const CENTRE = { centre: "CenterPoint" };

export const SHAPE_TABLE: { readonly [S in Shape]?: ShapeRow<Extract<ElementFields, { shape: S }>> } = {
  point: { factory: "CreatePoint", args: ({ at }) => at, points: {}, data: ["at"] },
  line: {
    factory: "CreateLine",
    args: ({ start, end }, at) => [...at(start), ...at(end)],
    points: ENDS,
    data: [],
  },
  circle: {
    factory: "CreateClosedCircle",
    args: ({ centre, radius }, at) => [...at(centre), radius],
    points: CENTRE,
    data: ["radius"],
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
