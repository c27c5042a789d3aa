import type { Sketch, SketchConstraint } from "@/lib/sketch/model";
import { toModel } from "@/lib/units";
import type { ParameterValue } from "@/lib/units/value";
import type { Id } from "./fields";
import { dimensionOf, parameterOf, storedValue, type Parameter } from "./parameters";
import { nameOf } from "./paths";
import { childrenOf, type PartReader } from "./reader";

/** A sketch as the solver takes it. `valueOf` gives each driving dimension's value in SI: by default, the stored one. */
export function sketchOf(
  part: PartReader,
  id: Id,
  valueOf: (dimension: Parameter) => ParameterValue | undefined = (dimension) => storedValue(part, dimension),
): Sketch {
  const constraints = childrenOf(part, id, "constraint").map((item): SketchConstraint => {
    const constraint = { ...item.constraint, id: item.id, name: nameOf(part, item.id) };
    const dimension = parameterOf(part, dimensionOf(item.id));
    if (!dimension || dimension.readOnly) return constraint;
    const value = valueOf(dimension);
    return typeof value === "number" ? { ...constraint, value: toModel(value, dimension.type) } : constraint;
  });
  return { elements: childrenOf(part, id, "element").map((item) => item.element), constraints };
}
