import { sectorOf } from "@/lib/sketch/geometry/angle-sector";
import type { ConstraintFields, Sketch, SketchElement } from "@/lib/sketch/model";
import { turnBetween } from "@/lib/sketch/geometry/plane";
import { figuresOf, isFixedElement } from "@/lib/sketch/geometry/shapes";
import { System } from "./system";

/** Whether the stored geometry meets every constraint, to `slack` millimetres. It costs far less than a solve. */
export function isSatisfied(sketch: Sketch, slack: number): boolean {
  const { stored, wanted, rules } = new System(sketch);
  const values = stored.map((value, variable) => wanted.get(variable) ?? value);
  return rules.every(({ equations }) => equations.every(({ error }) => Math.abs(error(values)) <= slack));
}

/** What a dimension measures on elements as they lie, in millimetres or radians. */
export function measureOf(
  elements: readonly SketchElement[],
  dimension: ConstraintFields,
): number | undefined {
  const system = new System({ elements, constraints: [{ ...dimension, driven: true, id: "it", name: "" }] });
  const size = system.measuredAt(system.stored).it;
  // A length sheds the solver's noise, so that 15 reads as 15.
  return size === undefined || dimension.type === "angle" ? size : Number(size.toFixed(10));
}

/** The angle that two lines enclose as drawn. An axis counts from the meeting point in its own direction. */
export function sectorAsDrawn(
  elements: readonly SketchElement[],
  { type, on }: ConstraintFields,
): Partial<ConstraintFields> {
  if (type !== "angle") return {};
  const figures = figuresOf(elements);
  const [a, b] = on.map((id) => figures.get(id));
  if (a?.shape !== "line" || b?.shape !== "line") return {};
  const inward = sectorOf(a, b).reversed;
  const reversed = [inward[0] && !isFixedElement(on[0]!), inward[1] && !isFixedElement(on[1]!)] as const;
  return { reversed, clockwise: turnBetween(...sectorOf(a, b, reversed).rays) < 0 || undefined };
}
