import { PARAMETERS, type Id } from "@/lib/part/fields";
import { activityOf, parameterOf, type Parameter } from "@/lib/part/parameters";
import type { Part } from "@/lib/part/part";
import { pathOf } from "@/lib/part/paths";
import { defaultValue, fitsType, valueTypeNamed } from "@/lib/units";
import type { Scalar, ValueType } from "@/lib/units/value";
import { addItem, checkedName, demandFreeName, freshName } from "./items";
import { OperationError } from "./operation";

export interface NewParameter {
  readonly type: ValueType;
  readonly name?: string;
  readonly value?: Scalar;
}

export function addParameter(part: Part, parameter: NewParameter): Id {
  const type = valueTypeNamed(parameter.type);
  if (!type) throw new OperationError(`There is no parameter type ${parameter.type}.`);
  const name = parameter.name ? checkedName(parameter.name) : freshName(part, type);
  demandFreeName(part, PARAMETERS, name);
  const id = addItem(part, { kind: "parameter", name, parent: PARAMETERS, type });
  setValue(part, id, parameter.value ?? defaultValue(type));
  return id;
}

export function demandWritable(part: Part, id: Id): Parameter {
  const parameter = parameterOf(part, id);
  if (!parameter) throw new OperationError("That parameter no longer exists.");
  if (parameter.readOnly) throw new OperationError(`${pathOf(part, id)} is measured, so it cannot be set.`);
  return parameter;
}

/** Stores a value, in SI. It counts whenever no relation drives the parameter. */
export function setValue(part: Part, id: Id, value: Scalar): void {
  const { type, values } = demandWritable(part, id);
  if (!fitsType(value, type)) throw new OperationError(`${pathOf(part, id)} needs a value of type ${type}.`);
  if (values && !values.includes(value)) {
    throw new OperationError(`${pathOf(part, id)} must be one of: ${values.join(", ")}.`);
  }
  part.write(id, { value });
}

/** Switches a feature or relation on or off. */
export const setActive = (part: Part, id: Id, active: boolean): void =>
  setValue(part, activityOf(id), active);
