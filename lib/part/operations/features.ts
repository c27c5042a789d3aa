import { FEATURES } from "@/lib/features";
import { pickParameters } from "@/lib/features/pick-parameters";
import type { Reference } from "@/lib/features/reference";
import { MAIN_BODY, parameterId, type Id } from "@/lib/part/fields";
import { fitsOption } from "@/lib/part/items";
import type { Part } from "@/lib/part/part";
import { mapInputs, needsContext, withContext } from "@/lib/part/pick-context";
import type { Scalar } from "@/lib/units/value";
import { addItem, freshName, type Position } from "./items";
import { demandItem, OperationError } from "./operation";
import { setValue } from "./parameters";

/** Each is keyed as in the feature's declaration. */
export interface FeatureChanges {
  readonly inputs?: Readonly<Record<string, readonly Reference[]>>;
  readonly options?: Readonly<Record<string, string | boolean>>;
  /** In SI. */
  readonly values?: Readonly<Record<string, Scalar>>;
}

export interface NewFeature extends FeatureChanges {
  readonly name?: string;
  readonly body?: Id;
  readonly position?: Position;
}

/** A feature may be made empty and filled in later: the update says what it still lacks. */
export function addFeature(part: Part, type: string, feature: NewFeature = {}): Id {
  const declaration = FEATURES.get(type);
  if (!declaration) throw new OperationError(`There is no feature type ${type}.`);
  const parent = feature.body ?? MAIN_BODY;
  const id = addItem(
    part,
    { kind: "feature", name: feature.name ?? freshName(part, declaration.name), parent, type },
    feature.position,
  );
  // Defaults are stored, so that a part does not change if a default does.
  const defaults = <T>(declared: Readonly<Record<string, { default: T }>>): Record<string, T> =>
    Object.fromEntries(Object.entries(declared).map(([key, field]) => [key, field.default]));
  changeFeature(part, id, {
    options: defaults<string | boolean>(declaration.options),
    values: defaults(declaration.parameters),
  });
  changeFeature(part, id, feature);
  return id;
}

export function changeFeature(
  part: Part,
  id: Id,
  { inputs = {}, options = {}, values = {} }: FeatureChanges,
): void {
  const feature = demandItem(part, id, "feature");
  const { name, declaration } = feature;
  for (const key of Object.keys(inputs)) {
    if (!Object.hasOwn(declaration.inputs, key)) throw new OperationError(`${name} has no input ${key}.`);
  }
  for (const [key, value] of Object.entries(options)) {
    const option = Object.hasOwn(declaration.options, key) ? declaration.options[key] : undefined;
    if (!option) throw new OperationError(`${name} has no option ${key}.`);
    if (!fitsOption(option, value))
      throw new OperationError(`${option.label} of ${name} cannot be ${value}.`);
  }
  const picks = needsContext(part, feature)
    ? inputs
    : mapInputs(inputs, (each) => withContext(each, undefined));
  part.write(id, { ...picks, ...options });
  for (const [key, value] of Object.entries(values)) setValue(part, parameterId(id, key), value);
  // A new pick starts with the value of the parameter that it is a copy of.
  const start = declaration.perPick && part.stored(parameterId(id, declaration.perPick.parameter));
  if (typeof start !== "number") return;
  for (const key in pickParameters(declaration, inputs)) {
    if (part.stored(parameterId(id, key)) === undefined) setValue(part, parameterId(id, key), start);
  }
}
