import { cross, directionOf } from "@/lib/sketch/geometry/plane";
import type { SketchElement } from "@/lib/sketch/model";
import { placeIn, spanIn, type Values, type Variable } from "./equations";
import { NEGLIGIBLE, type NullSpace } from "./null-space";
import type { Operand } from "./operands";
import type { System } from "./system";

/** The variables that place an element. */
function variablesOf({ kind, variables }: Operand): readonly Variable[] {
  if (kind === "point" || kind === "line") return variables.flat();
  if (kind === "spline") return variables.through.flat();
  if (kind === "round") return [...variables.centre, variables.radius];
  return [...variables.centre, ...variables.major, variables.minorRadius];
}

/** The ids of the elements that can still move. A line or an arc whose ends can only slide along it is not among them. */
export function freeElements(
  system: System,
  elements: readonly SketchElement[],
  values: Values,
  space: NullSpace,
): string[] {
  // In one motion, two freedoms might happen to cancel.
  const motions = [space.motion(1), space.motion(Math.SQRT2)];
  const moves = (id: string, motion: Values): boolean => {
    const operand = system.operandNamed(id);
    if (!operand) return false;
    if (operand.kind !== "line")
      return variablesOf(operand).some((variable) => Math.abs(motion[variable]!) > NEGLIGIBLE);
    const along = directionOf(spanIn(values, operand.variables));
    return operand.variables.some((end) => Math.abs(cross(along, placeIn(motion, end))) > NEGLIGIBLE);
  };
  return elements.filter(({ id }) => motions.some((motion) => moves(id, motion))).map(({ id }) => id);
}
