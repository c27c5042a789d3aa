import type { Curve, Spline } from "@/lib/sketch/geometry/curves";
import { type Figure, wholeSplineOf } from "@/lib/sketch/geometry/shapes";
import type { ElementFields } from "@/lib/sketch/model";
import type { OperandKind, Operands, Workspace } from "./constraint-form";
import { onEllipse } from "./ellipses";
import {
  apart,
  type Equation,
  perpendicular,
  placeIn,
  type PointVariables,
  type Variable,
} from "./equations";
import { onSpline } from "./splines";

export type Operand = {
  [Kind in OperandKind]: { readonly kind: Kind; readonly variables: Operands[Kind] };
}[OperandKind];

interface Makings extends Workspace {
  readonly figure: Figure;
  /** A variable for each of the element's own numbers, in the order of `numbersOf`. */
  readonly own: readonly Variable[];
  point(id: string): PointVariables;
}

/** An element as variables. `rules` gives the equations that keep it whole. */
type Made = Operand & { rules?(): Equation[] };
type Fields<Name> = Extract<ElementFields, { shape: Name }>;

function ellipseOf(element: Fields<"ellipse" | "elliptical-arc">, makings: Makings): Made {
  const { point, own, figure } = makings;
  const [centre, major, minor] = [point(element.centre), point(element.major), [own[2]!, own[3]!] as const];
  const variables = {
    centre,
    major,
    minor,
    majorRadius: own[0]!,
    minorRadius: own[1]!,
    curve: figure as Curve,
  };
  const ends = "start" in element ? [element.start, element.end].filter((id) => id !== element.major) : [];
  const rules = () => [
    apart(centre, major, variables.majorRadius),
    apart(centre, minor, variables.minorRadius),
    perpendicular([centre, major], [centre, minor]),
    ...ends.flatMap((end) => onEllipse(point(end), variables, makings)),
  ];
  return { kind: "ellipse", variables, rules };
}

const MAKERS: {
  readonly [Name in ElementFields["shape"]]: (element: Fields<Name>, makings: Makings) => Made;
} = {
  point: (_element, { own }) => ({ kind: "point", variables: [own[0]!, own[1]!] }),
  line: ({ start, end }, { point }) => ({ kind: "line", variables: [point(start), point(end)] }),
  circle: ({ centre }, { point, own }) => ({
    kind: "round",
    variables: { centre: point(centre), radius: own[0]! },
  }),
  arc: ({ centre, start, end }, { point, own }) => ({
    kind: "round",
    variables: { centre: point(centre), radius: own[0]! },
    rules: () => [start, end].map((id) => apart(point(centre), point(id), own[0]!)),
  }),
  ellipse: ellipseOf,
  "elliptical-arc": ellipseOf,
  spline(element, makings) {
    const { point, stored } = makings;
    const { through, start, end, closed } = element;
    const curve: Spline = wholeSplineOf(element, (id) => placeIn(stored, point(id)));
    const tips = closed ? [] : [start ? [] : through[0]!, end ? [] : through.at(-1)!].flat();
    const cuts = [start, end].flatMap((id) => (id === undefined || through.includes(id) ? [] : id));
    const variables = { through: through.map(point), tips: tips.map(point), curve };
    return {
      kind: "spline",
      variables,
      rules: () => cuts.map((id) => onSpline(point(id), variables, makings)),
    };
  },
};

export const operandOf = (element: ElementFields, makings: Makings): Made =>
  (MAKERS[element.shape] as (element: ElementFields, makings: Makings) => Made)(element, makings);
