import { displayUnit } from "./magnitudes";
import type { Scalar, UnitSystem, ValueType } from "./value";

/** Four decimals, or four significant digits where those say more. Trailing zeros are dropped. */
export function formatNumber(number: number): string {
  return String(Number(Math.abs(number) < 0.1 ? number.toPrecision(4) : number.toFixed(4)));
}

/** Shows a value with its unit, in a form that `parseValue` reads: `12.5 mm`. */
export function formatValue(value: Scalar, type: ValueType, system: UnitSystem | "si"): string {
  if (typeof value !== "number") return String(value);
  const { symbol, factor } = displayUnit(type, system);
  const number = formatNumber(value / factor);
  return symbol ? `${number} ${symbol}` : number;
}
