import type { Id } from "@/lib/part/fields";
import { OperationError } from "@/lib/part/operations/operation";
import { demandWritable, setValue } from "@/lib/part/operations/parameters";
import { formulaOf, setFormula } from "@/lib/part/operations/relations";
import type { Part } from "@/lib/part/part";
import { displayUnit, dimensionOf, isMagnitude, parseList, parseValue, withArticle } from "@/lib/units";
import type { ParameterValue, ValueType } from "@/lib/units";
import { textErrorOf } from "@/lib/update/text-error";
import type { Update } from "@/lib/update/update";
import { KeywayError } from "./error";
import type { Value } from "./types";

export function refusing<T>(where: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof OperationError ? new KeywayError(where, error.message) : error;
  }
}

/** Runs operations as one: if any is refused, none has happened. */
export const edit = <T>(part: Part, where: string, operation: () => T): T =>
  refusing(where, () => part.record(operation).result);

/** For use inside `edit`. */
export function refuse(reason: string): never {
  throw new OperationError(reason);
}

/** Reads a value as a field of the workbench does: a bare number is in the unit in which its type is shown. */
export function valueFrom(value: Value, type: ValueType): ParameterValue {
  if (type === "List") return parseList(String(value));
  if (typeof value !== "string" && type === "String") refuse(`${value} is not text, but a String is needed.`);
  if (typeof value === "number" && !dimensionOf(type)) refuse(`${value} is not ${withArticle(type)}.`);
  const parsed = parseValue(String(value), type, "mm");
  return parsed.ok ? parsed.value : refuse(parsed.message);
}

export const shownNumber = (si: number, type: ValueType): number =>
  isMagnitude(type) ? Number((si / displayUnit(type, "mm").factor).toPrecision(15)) : si;

/** Refuses a relation whose text has an error. */
export function demandSound(update: Update, id: Id): void {
  const error = textErrorOf(update, id);
  if (error) refuse(error);
}

/** The text of a String is never taken for a formula. */
export const isFormula = (value: Value, type: ValueType | undefined): value is `=${string}` =>
  typeof value === "string" && value.startsWith("=") && type !== "String";

export function assign(update: Update, id: Id, value: Value): void {
  const { part } = update;
  const { type } = demandWritable(part, id);
  if (isFormula(value, type)) return demandSound(update, setFormula(part, id, value.slice(1).trim()));
  const driver = formulaOf(part, id)?.name;
  if (driver !== undefined)
    refuse(
      `${driver} drives this parameter. Set what it reads instead, or set Relations\\${driver}\\Activity to false.`,
    );
  setValue(part, id, valueFrom(value, type));
}
