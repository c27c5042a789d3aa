import { dateText, fromSerial, parseDate } from "./calendar";
import { standardError, type VbError } from "./errors";
import { DEFAULT_MEMBER, isObject, NOTHING, TypedNumber, typeNameOf, VbArray } from "./values";
import type { Variant, VbObject } from "./values";

export type Scalar = Exclude<Variant, VbArray | VbObject>;

const RANGES = { Byte: [0, 255], Integer: [-32768, 32767], Long: [-2147483648, 2147483647] } as const;

function mismatch(value: Variant, wanted: string): VbError {
  if (value === null) return standardError(94);
  const shown = typeof value === "string" ? `"${value.slice(0, 60)}"` : typeNameOf(value);
  return standardError(13, `${shown} is not ${wanted}`);
}

/** An object stands for its default member. */
export function toScalar(value: Variant): Scalar {
  if (typeof value !== "object" || value === null || value instanceof TypedNumber) return value;
  let current: Variant = value;
  for (let depth = 0; depth < 16 && isObject(current); depth++) current = current.get(DEFAULT_MEMBER, []);
  if (current instanceof VbArray || isObject(current)) throw mismatch(current, "a single value");
  return current;
}

export function parseNumber(text: string): number | undefined {
  if (text.length > 400) return undefined;
  const trimmed = text.trim();
  const based = /^&(?:h([\da-f]{1,8})|o?([0-7]{1,11}))$/i.exec(trimmed);
  if (based) return (based[1] ? parseInt(based[1], 16) : parseInt(based[2]!, 8)) | 0;
  // A comma that cannot be a thousands separator is refused: reading "2,5" as 25 would make a wrong part.
  if (!/^[+-]?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i.test(trimmed)) return undefined;
  const value = Number(trimmed.replaceAll(",", "").replace(/d/i, "e"));
  return Number.isFinite(value) ? value : undefined;
}

/** As `CDbl`. */
export function toNumber(value: Variant): number {
  if (typeof value === "number") return value;
  const scalar = toScalar(value);
  if (scalar instanceof TypedNumber) {
    if (scalar.type === "Error") throw standardError(449);
    return scalar.value;
  }
  if (typeof scalar === "number") return scalar;
  if (scalar === true) return -1;
  if (scalar === false || scalar === undefined) return 0;
  const parsed = scalar === null ? undefined : parseNumber(scalar);
  if (parsed === undefined) throw mismatch(scalar, "a number");
  return parsed;
}

export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return (rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded) + 0;
}

/** As `CLng`, or `CInt` or `CByte`. */
export function toInteger(value: Variant, type: keyof typeof RANGES = "Long"): number {
  const rounded = roundHalfEven(toNumber(value));
  const range = RANGES[type];
  if (!(rounded >= range[0] && rounded <= range[1]))
    throw standardError(6, `${rounded} does not fit ${type}`);
  return rounded;
}

/** As `CBool`, which reads "True" and "False". */
export function toBoolean(value: Variant): boolean {
  const scalar = toScalar(value);
  if (typeof scalar === "boolean") return scalar;
  if (typeof scalar === "string") {
    const word = scalar.trim().toLowerCase();
    if (word === "true" || word === "false") return word === "true";
  }
  return toNumber(scalar) !== 0;
}

function numberText(value: number, digits: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e7) return String(value);
  const [mantissa = "", power = ""] = value.toExponential(digits - 1).split("e");
  const exponent = Number(power);
  const short = String(Number(Number(mantissa).toFixed(digits - 1)));
  const decimals = short.replace(/\D/g, "").length - 1 - exponent;
  if (exponent < digits && (exponent >= -4 || decimals <= digits)) {
    return Number(`${mantissa}e${power}`).toFixed(Math.max(0, decimals));
  }
  return `${short}E${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

/** As `CStr`. */
export function toText(value: Variant): string {
  const scalar = toScalar(value);
  if (typeof scalar === "string") return scalar;
  if (typeof scalar === "number") return numberText(scalar, 15);
  if (typeof scalar === "boolean") return scalar ? "True" : "False";
  if (scalar === undefined) return "";
  if (scalar === null) throw standardError(94);
  if (scalar.type === "Date") return dateText(scalar.value);
  return numberText(toNumber(scalar), scalar.type === "Single" ? 7 : 15);
}

/** As `CDate`, giving the serial number. */
export function toDate(value: Variant): number {
  const scalar = toScalar(value);
  const serial = typeof scalar === "string" ? (parseDate(scalar) ?? parseNumber(scalar)) : toNumber(scalar);
  if (serial === undefined) throw mismatch(scalar, "a date");
  fromSerial(serial);
  return serial;
}

export function toArray(value: Variant): VbArray {
  if (value instanceof VbArray) return value;
  throw mismatch(value, "an array");
}

/** Refuses values and `Nothing`. `what` names the value in the message. */
export function toObject(value: Variant, what = "the value"): VbObject {
  if (isObject(value) && value !== NOTHING) return value;
  throw standardError(value === NOTHING ? 91 : 424, `${what} is ${typeNameOf(value)}`);
}

/** `value(args)`: an array's element, or an object's default member. Without arguments, the value itself. */
export function applyArguments(value: Variant, args: Variant[]): Variant {
  if (args.length === 0) return value;
  if (isObject(value)) return value.get(DEFAULT_MEMBER, args);
  const array = toArray(value);
  return array.items[array.offsetOf(args.map((index) => toInteger(index)))];
}
