import type { OperandKind, Operands } from "./constraint-form";
import { CONSTRAINT_TYPES, formFor } from "@/lib/sketch/constraint-types";
import { contactsIn } from "./contacts";
import {
  apart,
  type Equation,
  lengthIn,
  placeIn,
  type PointVariables,
  type Values,
  type Variable,
} from "./equations";
import {
  H_AXIS,
  ORIGIN,
  type Sketch,
  type SketchConstraint,
  type SketchElement,
  type SolvedSketch,
  V_AXIS,
} from "@/lib/sketch/model";
import { TURN } from "@/lib/sketch/geometry/plane";
import { figuresOf } from "@/lib/sketch/geometry/shapes";

export type Problem = NonNullable<SolvedSketch["problem"]>;

type Operand = {
  [Kind in OperandKind]: { readonly kind: Kind; readonly variables: Operands[Kind] };
}[OperandKind];

/** The equations of one constraint, or without one, those that keep an element whole. */
export interface Rule {
  readonly constraint?: SketchConstraint;
  readonly equations: readonly Equation[];
}

/** A sketch as numbers and equations. */
export class System {
  /** Each variable's value in the stored geometry. */
  readonly stored: number[] = [];
  /** The value wanted of each variable that the solver may not change. */
  readonly wanted = new Map<Variable, number>();
  readonly rules: Rule[] = [];
  readonly problems: Problem[] = [];
  private readonly operands = new Map<string, Operand>();
  private readonly measures = new Map<string, (values: Values) => number>();
  private contacts?: ReturnType<typeof contactsIn>;

  constructor(private readonly sketch: Sketch) {
    const zero = this.given(0);
    const one = this.given(1);
    const origin: PointVariables = [zero, zero];
    this.operands.set(ORIGIN, { kind: "point", variables: origin });
    this.operands.set(H_AXIS, { kind: "line", variables: [origin, [one, zero]] });
    this.operands.set(V_AXIS, { kind: "line", variables: [origin, [zero, one]] });

    const figures = figuresOf(sketch.elements);
    const sound = sketch.elements.filter(({ id }) => figures.has(id));
    const points = sound.filter(({ shape }) => shape === "point");
    const curves = sound.filter(({ shape }) => shape !== "point");
    for (const element of [...points, ...curves]) {
      if (!this.operands.has(element.id)) this.operands.set(element.id, this.operandFor(element));
    }
    const damaged = sketch.elements.filter(({ id }) => !figures.has(id)).map(({ id }) => id);
    if (damaged.length > 0) {
      this.problems.push({ message: "A curve has lost one of its points. Delete it.", culprits: damaged });
    }
    for (const constraint of sketch.constraints) {
      const fault = this.constrain(constraint);
      if (fault) this.problems.push({ message: `${constraint.name} ${fault}`, culprits: [constraint.id] });
    }
  }

  /** A variable that the solver may not change, and that is to be taken from one value to another. */
  given(stored: number, wanted: number = stored): Variable {
    const variable = this.unknown(stored);
    this.wanted.set(variable, wanted);
    return variable;
  }

  pointNamed(id: string): PointVariables | undefined {
    const operand = this.operands.get(id);
    return operand?.kind === "point" ? operand.variables : undefined;
  }

  elementsAt(values: Values): SketchElement[] {
    return this.sketch.elements.map((element) => {
      const operand = this.operands.get(element.id);
      if (element.shape === "point" && operand?.kind === "point") {
        return { ...element, at: placeIn(values, operand.variables) };
      }
      if (element.shape === "circle" && operand?.kind === "round") {
        return { ...element, radius: values[operand.variables.radius]! };
      }
      return element;
    });
  }

  measuredAt(values: Values): Record<string, number> {
    return Object.fromEntries([...this.measures].map(([id, measure]) => [id, measure(values)]));
  }

  private unknown(stored: number): Variable {
    return this.stored.push(stored) - 1;
  }

  private operandFor(element: SketchElement): Operand {
    const point = (id: string) => this.pointNamed(id)!;
    switch (element.shape) {
      case "point":
        return { kind: "point", variables: [this.unknown(element.at[0]), this.unknown(element.at[1])] };
      case "line":
        return { kind: "line", variables: [point(element.start), point(element.end)] };
      case "circle":
        return {
          kind: "round",
          variables: { centre: point(element.centre), radius: this.unknown(element.radius) },
        };
      case "arc": {
        const centre = point(element.centre);
        const radius = this.unknown(lengthIn(this.stored, [centre, point(element.start)]));
        const equations = [element.start, element.end].map((end) => apart(centre, point(end), radius));
        if (!this.lacksDirection(equations)) this.rules.push({ equations });
        return { kind: "round", variables: { centre, radius } };
      }
    }
  }

  private lacksDirection(equations: readonly Equation[]): boolean {
    return equations.some(({ lines }) => lines?.some((line) => lengthIn(this.stored, line) < 1e-9));
  }

  /** Adds a constraint, or returns the rest of a sentence that says why it cannot be. */
  private constrain(constraint: SketchConstraint): string | undefined {
    const type = CONSTRAINT_TYPES.get(constraint.type);
    if (!type) return `is of a kind that this version does not know (${constraint.type}).`;
    const operands = constraint.on.flatMap((id) => this.operands.get(id) ?? []);
    if (operands.length < constraint.on.length)
      return "holds an element that has been deleted. Delete it too.";
    const suited = formFor(constraint.type, operands);
    if (!suited) return "cannot hold elements of these kinds. Delete it.";

    const condition = suited.form.condition(
      suited.items.map(({ variables }) => variables),
      {
        constraint,
        stored: this.stored,
        constant: (value) => this.given(value),
        unknown: (value) => this.unknown(value),
        contact: () => this.pointNamed((this.contacts ??= contactsIn(this.sketch))(constraint.on) ?? ""),
      },
    );
    if (condition.measure) this.measures.set(constraint.id, condition.measure);
    if (constraint.inactive || (type.dimension && constraint.driven)) return undefined;

    let present = condition.measure?.(this.stored) ?? 0;
    const wanted = constraint.value ?? present;
    if (!Number.isFinite(wanted)) return "has no value.";
    if (type.dimension?.type === "Angle") present += TURN * Math.round((wanted - present) / TURN);
    const equations = condition.equations((factor = 1) => this.given(present * factor, wanted * factor));
    if (condition.range === "positive" && wanted <= 0) return "must be greater than zero.";
    if (condition.range === "not negative" && wanted < 0) return "cannot be negative.";
    if (this.lacksDirection(equations))
      return "holds a line that has no length. Drag its ends apart, or delete it.";
    this.rules.push({ constraint, equations });
    return undefined;
  }
}
