import type { Workspace } from "./constraint-form";
import { CONSTRAINT_TYPES, formFor } from "@/lib/sketch/constraint-types";
import { contactsIn } from "./contacts";
import {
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
import { operandOf, type Operand } from "./operands";
import { withEndTangents } from "./splines";
import { type Figure, figuresOf, numbersOf } from "@/lib/sketch/geometry/shapes";

export type Problem = NonNullable<SolvedSketch["problem"]>;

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
  private readonly workspace: Workspace = {
    stored: this.stored,
    constant: (value) => this.given(value),
    unknown: (value) => this.unknown(value),
  };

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
      if (!this.operands.has(element.id))
        this.operands.set(element.id, this.operandFor(element, figures.get(element.id)!));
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

  get equations(): Equation[] {
    return this.rules.flatMap(({ equations }) => equations);
  }

  operandNamed(id: string): Operand | undefined {
    return this.operands.get(id);
  }

  pointNamed(id: string): PointVariables | undefined {
    const operand = this.operands.get(id);
    return operand?.kind === "point" ? operand.variables : undefined;
  }

  elementsAt(values: Values): readonly SketchElement[] {
    const elements = this.sketch.elements.map(({ was, ...element }): SketchElement => {
      const operand = this.operands.get(element.id);
      if (element.projected) return element;
      if (element.shape === "point" && operand?.kind === "point") {
        return { ...element, at: placeIn(values, operand.variables) };
      }
      if (element.shape === "circle" && operand?.kind === "round") {
        return { ...element, radius: values[operand.variables.radius]! };
      }
      if ("minorRadius" in element && operand?.kind === "ellipse") {
        return { ...element, minorRadius: values[operand.variables.minorRadius]! };
      }
      return element;
    });
    return withEndTangents({ ...this.sketch, elements });
  }

  measuredAt(values: Values): Record<string, number> {
    return Object.fromEntries([...this.measures].map(([id, measure]) => [id, measure(values)]));
  }

  private unknown(stored: number): Variable {
    return this.stored.push(stored) - 1;
  }

  private operandFor(element: SketchElement, figure: Figure): Operand {
    const own = numbersOf(figure).map((value, index) =>
      element.projected ? this.given(element.was?.[index] ?? value, value) : this.unknown(value),
    );
    const operand = operandOf(element, {
      ...this.workspace,
      figure,
      own,
      point: (id) => this.pointNamed(id)!,
    });
    const equations = (!element.projected && operand.rules?.()) || [];
    if (equations.length > 0 && !this.lacksDirection(equations)) this.rules.push({ equations });
    return operand;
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
        ...this.workspace,
        contact: () => this.pointNamed((this.contacts ??= contactsIn(this.sketch))(constraint.on) ?? ""),
      },
    );
    if (condition.measure) this.measures.set(constraint.id, condition.measure);
    if (constraint.inactive || (type.dimension && constraint.driven)) return undefined;
    if (condition.fault) return condition.fault;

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
