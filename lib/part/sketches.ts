import type { Sketch, SketchConstraint, SketchElement } from "@/lib/sketch/model";
import { projectedElements } from "@/lib/sketch/projected";
import { toModel } from "@/lib/units";
import type { ParameterValue } from "@/lib/units/value";
import { type Id, ownerOf } from "./fields";
import type { ConstraintItem } from "./items";
import { dimensionOf, parameterOf, storedValue, type Parameter } from "./parameters";
import { nameOf } from "./paths";
import { childrenOf, itemOf, type PartReader } from "./reader";

/** An element as it is stored, by itself or in a projection. */
export const elementOf = (part: PartReader, id: Id): SketchElement | undefined =>
  ownerOf(id) === id
    ? itemOf(part, id, "element")?.element
    : itemOf(part, ownerOf(id), "projection")?.traced.find((element) => element.id === id);

type DimensionReader = (dimension: Parameter) => ParameterValue | undefined;

export function constraintOf(
  part: PartReader,
  item: ConstraintItem,
  valueOf: DimensionReader = (dimension) => storedValue(part, dimension),
): SketchConstraint {
  const constraint = { ...item.constraint, id: item.id, name: nameOf(part, item.id) };
  const dimension = parameterOf(part, dimensionOf(item.id));
  if (!dimension || dimension.readOnly) return constraint;
  const value = valueOf(dimension);
  return typeof value === "number" ? { ...constraint, value: toModel(value, dimension.type) } : constraint;
}

/**
 * A sketch as the solver takes it. `valueOf` gives each driving dimension's value in SI: by default, the stored one.
 * `traces` holds its projected elements as they now are, if that is known.
 */
export function sketchOf(
  part: PartReader,
  id: Id,
  valueOf?: DimensionReader,
  traces: readonly SketchElement[] = [],
): Sketch {
  const constraints = childrenOf(part, id, "constraint").map((item) => constraintOf(part, item, valueOf));
  const projected = childrenOf(part, id, "projection").flatMap((projection) => {
    const present = traces.filter((element) => ownerOf(element.id) === projection.id);
    return projectedElements(projection.traced, present.length > 0 ? present : undefined);
  });
  return {
    elements: [...childrenOf(part, id, "element").map((item) => item.element), ...projected],
    constraints,
  };
}
