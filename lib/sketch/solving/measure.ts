import type { ConstraintFields, Sketch, SketchElement } from "@/lib/sketch/model";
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
  return system.measuredAt(system.stored).it;
}
