import {
  CONCENTRIC_WITH_ELLIPSE,
  ON_ELLIPSE,
  radiusOfEllipse,
  ROUND_TANGENT_TO_ELLIPSE,
  TANGENT_TO_ELLIPSE,
} from "@/lib/sketch/solving/ellipses";
import { ON_SPLINE, TANGENT_TO_SPLINE } from "@/lib/sketch/solving/splines";
import { sectorOf } from "@/lib/sketch/geometry/angle-sector";
import { holding, measuring } from "@/lib/sketch/solving/constraint-form";
import type { Condition, Form, OperandKind, Setting } from "@/lib/sketch/solving/constraint-form";
import * as equations from "@/lib/sketch/solving/equations";
import type { Equation, LineVariables, PointVariables, Variable } from "@/lib/sketch/solving/equations";
import { turnBetween, withinTurn } from "@/lib/sketch/geometry/plane";
import { FROM_RIM } from "@/lib/sketch/solving/rim-distance";
import { EQUIDISTANT, MIDPOINT, SYMMETRIC } from "@/lib/sketch/solving/symmetry";
import { TANGENT } from "@/lib/sketch/solving/tangency";

export interface ConstraintType {
  /** The stem of a new constraint's name: `Radius` gives `Radius.3`. */
  readonly label: string;
  /** The parameter that a dimension carries: `Radius` gives `Sketch.1\Radius.3\Radius`. */
  readonly dimension?: { readonly name: string; readonly type: "Length" | "Angle" };
  readonly forms: readonly Form[];
}

const dimension = (name: string, forms: Form[], type: "Length" | "Angle" = "Length"): ConstraintType => ({
  label: name,
  dimension: { name, type },
  forms,
});

const pin = (variables: readonly Variable[], { stored, constant }: Setting): Equation[] =>
  variables.map((variable) => equations.equal(variable, constant(stored[variable]!)));

/** `axis` is the coordinate that the two points share. */
const level = (axis: 0 | 1): Form[] => [
  holding(["line"], ([[a, b]]) => [equations.equal(a[axis], b[axis])]),
  holding(["point", "point"], ([a, b]) => [equations.equal(a[axis], b[axis])]),
];

const betweenPoints = (ends: LineVariables): Condition => ({
  equations: (size) => [equations.apart(...ends, size())],
  measure: (values) => equations.lengthIn(values, ends),
  range: "positive",
});

const fromLine = (point: PointVariables, line: LineVariables): Condition => ({
  equations: (size) => [equations.offLine(point, line, size())],
  measure: (values) => equations.distanceIn(values, point, line),
  range: "not negative",
});

function alongAxis(axis: 0 | 1): Form[] {
  const between = ([a, b]: LineVariables, { stored }: Setting): Condition => ({
    equations: (size) => [
      equations.difference(a[axis], b[axis], size(stored[b[axis]]! < stored[a[axis]]! ? -1 : 1)),
    ],
    measure: (values) => Math.abs(values[b[axis]]! - values[a[axis]]!),
    range: "not negative",
  });
  return [
    measuring(["point", "point"], between),
    measuring(["line"], ([line], setting) => between(line, setting)),
  ];
}

const acrossRound = (radii: number): Form =>
  measuring(["round"], ([{ radius }]) => ({
    equations: (size) => [equations.equal(radius, size(1 / radii))],
    measure: (values) => values[radius]! * radii,
    range: "positive",
  }));

/** A distance between two lines also keeps them parallel. */
const betweenLines = measuring(["line", "line"], ([a, b]) => {
  const offset = fromLine(b[0], a);
  return { ...offset, equations: (size) => [...offset.equations(size), equations.parallel(a, b)] };
});

const angle = measuring(["line", "line"], ([a, b], { stored, constraint }) => {
  const { reversed, sense } = sectorOf(
    equations.spanIn(stored, a),
    equations.spanIn(stored, b),
    constraint.reversed,
    constraint.clockwise,
  );
  const first: LineVariables = reversed[0] ? [a[1], a[0]] : a;
  const second: LineVariables = reversed[1] ? [b[1], b[0]] : b;
  return {
    equations: (size) => [equations.turned(first, second, size(sense))],
    measure(values) {
      const { rays } = sectorOf(equations.spanIn(values, a), equations.spanIn(values, b), reversed);
      // Rounding must not turn no angle into a whole turn.
      return Math.max(0, withinTurn(sense * turnBetween(...rays) + 1e-12) - 1e-12);
    },
  };
});

export const CONSTRAINT_TYPES: ReadonlyMap<string, ConstraintType> = new Map<string, ConstraintType>([
  [
    "coincident",
    {
      label: "Coincidence",
      forms: [
        holding(["point", "point"], ([a, b]) => equations.together(a, b)),
        holding(["line", "line"], ([a, b]) => b.map((end) => equations.onLine(end, a))),
        holding(["round", "round"], ([a, b]) => [
          ...equations.together(a.centre, b.centre),
          equations.equal(a.radius, b.radius),
        ]),
      ],
    },
  ],
  [
    "on",
    {
      label: "Coincidence",
      forms: [
        holding(["point", "line"], ([point, line]) => [equations.onLine(point, line)]),
        holding(["point", "round"], ([point, { centre, radius }]) => [
          equations.apart(centre, point, radius),
        ]),
        ON_ELLIPSE,
        ON_SPLINE,
      ],
    },
  ],
  ["horizontal", { label: "Horizontal", forms: level(1) }],
  ["vertical", { label: "Vertical", forms: level(0) }],
  [
    "parallel",
    { label: "Parallelism", forms: [holding(["line", "line"], ([a, b]) => [equations.parallel(a, b)])] },
  ],
  [
    "perpendicular",
    {
      label: "Perpendicularity",
      forms: [holding(["line", "line"], ([a, b]) => [equations.perpendicular(a, b)])],
    },
  ],
  [
    "equal",
    {
      label: "Equality",
      forms: [
        holding(["line", "line"], ([a, b]) => [equations.equallyLong(a, b)]),
        holding(["round", "round"], ([a, b]) => [equations.equal(a.radius, b.radius)]),
        holding(["ellipse", "ellipse"], ([a, b]) => [
          equations.equal(a.majorRadius, b.majorRadius),
          equations.equal(a.minorRadius, b.minorRadius),
        ]),
      ],
    },
  ],
  [
    "concentric",
    {
      label: "Concentricity",
      forms: [
        holding(["round", "round"], ([a, b]) => equations.together(a.centre, b.centre)),
        holding(["point", "round"], ([point, { centre }]) => equations.together(point, centre)),
        ...CONCENTRIC_WITH_ELLIPSE,
      ],
    },
  ],
  [
    "fix",
    {
      label: "Fixed",
      forms: [
        holding(["point"], ([point], setting) => pin(point, setting)),
        holding(["line"], ([line], setting) => pin(line.flat(), setting)),
        holding(["round"], ([{ centre, radius }], setting) => pin([...centre, radius], setting)),
        holding(["ellipse"], ([{ centre, major, minorRadius }], setting) =>
          pin([...centre, ...major, minorRadius], setting),
        ),
        holding(["spline"], ([{ through }], setting) => pin(through.flat(), setting)),
      ],
    },
  ],
  [
    "tangent",
    {
      label: "Tangency",
      forms: [...TANGENT, TANGENT_TO_ELLIPSE, ROUND_TANGENT_TO_ELLIPSE, ...TANGENT_TO_SPLINE],
    },
  ],
  ["symmetric", { label: "Symmetry", forms: SYMMETRIC }],
  ["midpoint", { label: "Midpoint", forms: MIDPOINT }],
  ["equidistant", { label: "Equidistance", forms: EQUIDISTANT }],
  [
    "length",
    dimension("Length", [
      measuring(["line"], ([line]) => betweenPoints(line)),
      measuring(["point", "point"], betweenPoints),
    ]),
  ],
  [
    "distance",
    dimension("Offset", [
      measuring(["point", "point"], betweenPoints),
      measuring(["point", "line"], ([point, line]) => fromLine(point, line)),
      betweenLines,
      ...FROM_RIM,
    ]),
  ],
  ["horizontal-distance", dimension("Offset", alongAxis(0))],
  ["vertical-distance", dimension("Offset", alongAxis(1))],
  ["radius", dimension("Radius", [acrossRound(1)])],
  ["diameter", dimension("Diameter", [acrossRound(2)])],
  ["major-radius", dimension("MajorRadius", [radiusOfEllipse("majorRadius")])],
  ["minor-radius", dimension("MinorRadius", [radiusOfEllipse("minorRadius")])],
  ["angle", dimension("Angle", [angle], "Angle")],
]);

/** The form of a constraint type that suits some elements, and those elements in the order that it takes them. */
export function formFor<Item extends { readonly kind: OperandKind }>(
  type: string,
  items: readonly Item[],
): { form: Form; items: readonly Item[] } | undefined {
  for (const order of [items, items.toReversed()]) {
    const kinds = order.map(({ kind }) => kind).join();
    const form = CONSTRAINT_TYPES.get(type)?.forms.find(({ takes }) => takes.join() === kinds);
    if (form) return { form, items: order };
  }
  return undefined;
}
