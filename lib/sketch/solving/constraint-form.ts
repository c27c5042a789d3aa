import type { Curve, Spline } from "@/lib/sketch/geometry/curves";
import type { Equation, LineVariables, PointVariables, Values, Variable } from "./equations";
import type { ConstraintFields, ElementFields } from "@/lib/sketch/model";

/** An element as the solver's variables. Circles and arcs are both round. */
export interface Operands {
  point: PointVariables;
  line: LineVariables;
  round: { readonly centre: PointVariables; readonly radius: Variable };
  /** `major` and `minor` are the ends of its axes. */
  ellipse: Readonly<Record<"centre" | "major" | "minor", PointVariables>> & {
    readonly majorRadius: Variable;
    readonly minorRadius: Variable;
    readonly curve: Curve;
  };
  /** `tips` are its ends that have not been trimmed, and `curve` is the whole of it, as stored. */
  spline: {
    readonly through: readonly PointVariables[];
    readonly tips: readonly PointVariables[];
    readonly curve: Spline;
  };
}

export type OperandKind = keyof Operands;

export const OPERAND_KINDS: Readonly<Record<ElementFields["shape"], OperandKind>> = {
  point: "point",
  line: "line",
  circle: "round",
  arc: "round",
  ellipse: "ellipse",
  "elliptical-arc": "ellipse",
  spline: "spline",
};

export interface Workspace {
  /** The stored geometry, which decides sides and sectors. */
  readonly stored: Values;
  constant(value: number): Variable;
  /** A variable of the constraint's own, which its equations must decide. */
  unknown(value: number): Variable;
}

export interface Setting extends Workspace {
  readonly constraint: ConstraintFields;
  /** A point that the sketch keeps on both of the constraint's curves. */
  contact(): PointVariables | undefined;
}

/** What a constraint asks of its elements. */
export interface Condition {
  /** `size` gives a variable that holds the dimension's value times a factor. */
  equations(size: (factor?: number) => Variable): Equation[];
  measure?(values: Values): number;
  /** The values that the dimension may be given, if not all. */
  readonly range?: "positive" | "not negative";
  /** The rest of a sentence that says why it cannot hold these elements. */
  readonly fault?: string;
}

/** One combination of elements that a constraint can hold, in any order. */
export interface Form {
  readonly takes: readonly OperandKind[];
  condition(operands: readonly Operands[OperandKind][], setting: Setting): Condition;
}

type Taken<Kinds extends readonly OperandKind[]> = { [Index in keyof Kinds]: Operands[Kinds[Index]] };

export const measuring = <const Kinds extends readonly OperandKind[]>(
  takes: Kinds,
  condition: (operands: Taken<Kinds>, setting: Setting) => Condition,
): Form => ({ takes, condition: (operands, setting) => condition(operands as Taken<Kinds>, setting) });

export const holding = <const Kinds extends readonly OperandKind[]>(
  takes: Kinds,
  hold: (operands: Taken<Kinds>, setting: Setting) => Equation[],
): Form => measuring(takes, (operands, setting) => ({ equations: () => hold(operands, setting) }));
