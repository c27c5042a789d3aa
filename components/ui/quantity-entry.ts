import { text } from "@/components/messages";
import {
  displayUnit,
  displayValue,
  parseValue,
  type Scalar,
  type UnitSystem,
  type ValueType,
} from "@/lib/units";

/** What a field accepts. Bounds and the step are in SI. */
export interface QuantityRules {
  type: ValueType;
  system: UnitSystem;
  min?: number;
  max?: number;
  step?: number;
}

export type QuantityEntry =
  | { kind: "value"; value: Scalar }
  | { kind: "formula"; expression: string }
  | { kind: "error"; message: string; /** The nearest value in range. */ bound?: number };

/** Lets a bound be typed in another unit than it was given in. */
const ROUNDING = 1e-12;

/** Reads what a person typed: a value within its range, or a formula after an equals sign. */
export function readEntry(typed: string, { type, system, min, max }: QuantityRules): QuantityEntry {
  if (typed.trimStart().startsWith("=")) {
    const expression = typed.trimStart().slice(1).trim();
    return expression
      ? { kind: "formula", expression }
      : { kind: "error", message: text.ui.quantity.emptyFormula };
  }
  const parsed = parseValue(typed, type, system);
  if (!parsed.ok) return { kind: "error", message: parsed.message };
  const { value } = parsed;
  if (typeof value !== "number") return { kind: "value", value };
  const slack = Math.abs(value) * ROUNDING;
  if (min !== undefined && value + slack < min) {
    return { kind: "error", message: text.ui.quantity.atLeast(displayValue(min, type, system)), bound: min };
  }
  if (max !== undefined && value - slack > max) {
    return { kind: "error", message: text.ui.quantity.atMost(displayValue(max, type, system)), bound: max };
  }
  return { kind: "value", value: clamp(value, min, max) };
}

const clamp = (value: number, min = -Infinity, max = Infinity) => Math.min(max, Math.max(min, value));

/** Moves a value by some steps, within its range. A step is one display unit, or a tenth of an inch. */
export function stepValue(
  value: number,
  steps: number,
  { type, system, min, max, step }: QuantityRules,
): number {
  const { symbol, factor } = displayUnit(type, system);
  const size = step ?? (symbol === "in" ? factor / 10 : factor);
  const change = type === "Integer" ? Math.sign(steps) * Math.ceil(Math.abs(steps * size)) : steps * size;
  const moved = Math.abs(value + change) < size * ROUNDING ? 0 : value + change;
  return clamp(type === "Integer" ? moved : Number(moved.toPrecision(14)), min, max);
}
