import type { Id } from "@/lib/part/fields";
import { parameterOf, storedValue, type Parameter } from "@/lib/part/parameters";
import type { Part } from "@/lib/part/part";
import { pathOf } from "@/lib/part/paths";
import { exceededBound, NUMERIC_SETTINGS, rankOf, settingsOf, type Settings } from "@/lib/part/settings";
import { dimensionOf, fitsType, isMagnitude, withArticle, type Scalar } from "@/lib/units";
import { OperationError } from "./operation";
import { OutOfRange, setValue } from "./parameters";

export const MAX_COMMENT_LENGTH = 2000;
export const MAX_VALUES = 1000;

function valuesProblem(
  parameter: Parameter,
  values: readonly Scalar[],
  settings: Settings,
): string | undefined {
  const { type, readOnly, declaration } = parameter;
  if (readOnly || declaration?.values || (type !== "String" && !dimensionOf(type)))
    return "It cannot have multiple values.";
  if (values.length === 0 || values.length > MAX_VALUES)
    return `Give from 1 to ${MAX_VALUES} allowed values.`;
  if (!values.every((each) => fitsType(each, type)))
    return `Each allowed value must be ${withArticle(type)}.`;
  if (values.some((each, index) => rankOf(values, each) !== index + 1))
    return "An allowed value is given twice.";
  if (values.some((each) => exceededBound(settings, each) !== undefined))
    return "An allowed value lies outside the range.";
  return undefined;
}

function problemOf(parameter: Parameter, settings: Settings): string | undefined {
  const { type } = parameter;
  const { comment = "", min = -Infinity, max = Infinity, step = 1, toleranceMin, toleranceMax } = settings;
  const numbers = NUMERIC_SETTINGS.flatMap((key) => settings[key] ?? []);
  if (comment.length > MAX_COMMENT_LENGTH) return `A comment has at most ${MAX_COMMENT_LENGTH} characters.`;
  if (numbers.length > 0 && !dimensionOf(type)) return "Only a number has a range, a step or a tolerance.";
  if ((toleranceMin ?? toleranceMax) !== undefined && !isMagnitude(type))
    return "Only a magnitude, such as a Length, has a tolerance.";
  if (!numbers.every((each) => fitsType(each, type)))
    return `A bound or a step must be ${withArticle(type)}.`;
  if (min > max) return "The minimum is above the maximum.";
  if (step <= 0) return "A step must be above zero.";
  if ((toleranceMin ?? -Infinity) > (toleranceMax ?? Infinity))
    return "The lower tolerance is above the upper one.";
  return settings.values && valuesProblem(parameter, settings.values, settings);
}

/**
 * Writes the settings that are named, and removes those given as `undefined`. A range that leaves out the stored
 * value is refused with `OutOfRange`, unless `fit` lets the value go to the nearest bound. A value that is not among
 * new allowed values becomes the first of them.
 */
export function changeSettings(part: Part, id: Id, changes: Settings, { fit = false } = {}): void {
  const parameter = parameterOf(part, id);
  if (!parameter) throw new OperationError("That parameter no longer exists.");
  const settings = { ...settingsOf(part, parameter), ...changes };
  const problem = problemOf(parameter, settings);
  if (problem) throw new OperationError(`${pathOf(part, id)}: ${problem}`);
  const fields = Object.entries(changes) as [string, Settings[keyof Settings]][];
  part.write(
    id,
    Object.fromEntries(fields.map(([key, to]) => [key, to === "" || to === false ? undefined : to])),
  );
  if (parameter.readOnly) return;

  const value = storedValue(part, parameter);
  const [first] = changes.values ?? [];
  const bound = "min" in changes || "max" in changes ? exceededBound(settings, value) : undefined;
  if (first !== undefined && rankOf(changes.values ?? [], value) === 0) setValue(part, id, first);
  else if (bound !== undefined && fit) setValue(part, id, bound);
  else if (bound !== undefined) throw new OutOfRange(part, parameter, bound);
}

/** Chooses among a parameter's allowed values by rank, counted from 1. */
export function setRank(part: Part, id: Id, rank: number): void {
  const value = parameterOf(part, id)?.values?.[rank - 1];
  if (value === undefined) throw new OperationError(`${pathOf(part, id)} has no value of rank ${rank}.`);
  setValue(part, id, value);
}
