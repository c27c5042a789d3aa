import { withoutNoise, type Scalar, type ValueType } from "@/lib/units";
import { long, toBoolean, toNumber, toText, type Variant } from "@/lib/vbscript";
import { roundHalfEven } from "@/lib/vbscript/coercion";

/** How many of a macro's units make the SI unit. Macros count in millimetres and degrees, and otherwise in SI. */
const PER_SI: ReadonlyMap<ValueType, number> = new Map([
  ["Length", 1000],
  ["Angle", 180 / Math.PI],
]);

const LARGEST_LONG = 2 ** 31 - 1;

export function toMacro(value: Scalar, type: ValueType): Variant {
  if (typeof value !== "number") return value;
  if (type === "Integer" && Math.abs(value) <= LARGEST_LONG) return long(value);
  const factor = PER_SI.get(type);
  return factor ? withoutNoise(value * factor) : value;
}

export function numberFromMacro(value: Variant, type: ValueType): number {
  const number = toNumber(value);
  if (type === "Integer") return roundHalfEven(number);
  if (type === "Length") return withoutNoise(number / 1000);
  return number / (PER_SI.get(type) ?? 1);
}

export function fromMacro(value: Variant, type: ValueType): Scalar {
  if (type === "String") return toText(value);
  return type === "Boolean" ? toBoolean(value) : numberFromMacro(value, type);
}
