import { displayUnit } from "./magnitudes";
import { isList, type ItemData, type ParameterValue, type UnitSystem, type ValueType } from "./value";

const MOST_ITEMS_SHOWN = 20;

/** Four decimals, or four significant digits where those say more. Trailing zeros are dropped. */
export function formatNumber(number: number): string {
  return String(Number(Math.abs(number) < 0.1 ? number.toPrecision(4) : number.toFixed(4)));
}

/** Shows a value with its unit, in a form that `parseValue` reads: `12.5 mm`. */
export function formatValue(value: ParameterValue, type: ValueType, system: UnitSystem | "si"): string {
  if (isList(value)) {
    const shown = value.slice(0, MOST_ITEMS_SHOWN).map((item) => formatItem(item, system));
    return [...shown, ...(value.length > shown.length ? ["…"] : [])].join("; ");
  }
  if (typeof value !== "number") return String(value);
  const { symbol, factor } = displayUnit(type, system);
  const number = formatNumber(value / factor);
  return symbol ? `${number} ${symbol}` : number;
}

const TYPESET: Readonly<Record<string, string>> = { _: "/", x: "·", 2: "²", 3: "³", 4: "⁴" };

/** As `formatValue`, with the unit as print has it: `kg/m³`. `parseValue` reads that too, but EKL does not. */
export function displayValue(value: ParameterValue, type: ValueType, system: UnitSystem | "si"): string {
  const shown = formatValue(value, type, system);
  if (typeof value !== "number") return shown;
  return shown.replace(/ .+/, (unit) => unit.replace(/[_x234]/g, (mark) => TYPESET[mark]!));
}

export function formatItem({ type, value }: ItemData, system: UnitSystem | "si"): string {
  if (value === null) return "NULL";
  if (isList(value)) return `(${formatValue(value, type, system)})`;
  return typeof value === "object" ? value.path : formatValue(value, type, system);
}
