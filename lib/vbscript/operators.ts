import { parseDate } from "./calendar";
import { parseNumber, roundHalfEven, toBoolean, toInteger, toNumber, toScalar, toText } from "./coercion";
import type { Scalar } from "./coercion";
import { standardError } from "./errors";
import { isLike } from "./like";
import { checkStringLength } from "./limits";
import {
  identityOf,
  integer,
  isObject,
  long,
  NOTHING,
  TypedNumber,
  typeNameOf,
  type Variant,
} from "./values";

export type Operator = (left: Variant, right: Variant) => Variant;

export interface Comparing {
  /** `Option Compare Text`. */
  ignoreCase?: boolean;
  /** Both sides are variants, so that any number is less than any string. Otherwise the string is converted. */
  variants?: boolean;
}

/** A result has the higher rank of its operands, and moves up when it does not fit. */
const RANKS = { Byte: 0, Integer: 1, Long: 2, Single: 3, Error: 4, Currency: 5, Date: 6 };
const DOUBLE = 4;

function rankOf(value: Scalar): number {
  if (value instanceof TypedNumber) return RANKS[value.type];
  return typeof value === "number" || typeof value === "string" ? DOUBLE : RANKS.Integer;
}

export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw standardError(Number.isNaN(value) ? 5 : 6);
}

export function currency(value: number): TypedNumber {
  if (Math.abs(value) > 922_337_203_685_477.6) throw standardError(6);
  return new TypedNumber("Currency", roundHalfEven(value * 10_000) / 10_000);
}

function ranked(value: number, rank: number): Variant {
  if (rank === RANKS.Byte && value >= 0 && value <= 255) return new TypedNumber("Byte", value);
  if (rank <= RANKS.Integer && value >= -32768 && value <= 32767) return integer(value);
  if (rank <= RANKS.Long && value >= -2147483648 && value <= 2147483647) return long(value);
  if (rank === RANKS.Single && Math.abs(value) < 3.4e38) return new TypedNumber("Single", Math.fround(value));
  if (rank === RANKS.Currency) return currency(value);
  return rank === RANKS.Date ? new TypedNumber("Date", finite(value)) : finite(value);
}

/** Applies `calculate` and keeps the subtype, as `Abs` and `Int` do. */
export function keepingType(value: Variant, calculate: (value: number) => number): Variant {
  const scalar = toScalar(value);
  return scalar === null ? null : ranked(calculate(toNumber(scalar)), rankOf(scalar));
}

function operandOf(value: Scalar, other: Scalar): number {
  return (typeof value === "string" && rankOf(other) === RANKS.Date && parseDate(value)) || toNumber(value);
}

function arithmetic(
  calculate: (left: number, right: number) => number,
  resultRank: (left: number, right: number) => number,
): (left: Scalar, right: Scalar) => Variant {
  return (left, right) => {
    if (typeof left === "number" && typeof right === "number") return finite(calculate(left, right));
    if (left === null || right === null) return null;
    const value = calculate(operandOf(left, right), operandOf(right, left));
    return ranked(value, resultRank(rankOf(left), rankOf(right)));
  };
}

function widest(left: number, right: number): number {
  const rank = Math.max(left, right);
  return rank === RANKS.Single && Math.min(left, right) === RANKS.Long ? DOUBLE : rank;
}

function divisor(value: number): number {
  if (value === 0) throw standardError(11);
  return value;
}

function whole(calculate: (left: number, right: number) => number) {
  return (left: Scalar, right: Scalar): Variant => {
    if (left === null || right === null) return null;
    const rank = Math.min(RANKS.Long, Math.max(rankOf(left), rankOf(right)));
    return ranked(calculate(toInteger(left), toInteger(right)), rank);
  };
}

function logical(value: Scalar): Scalar {
  return typeof value === "string" && parseNumber(value) === undefined ? toBoolean(value) : value;
}

function bitwise(calculate: (left: number, right: number) => number) {
  const onNumbers = whole(calculate);
  const apply = (left: Scalar, right: Scalar): Variant => {
    if (typeof left === "boolean" && typeof right === "boolean") return calculate(-left, -right) !== 0;
    if (left !== null && right !== null) return onNumbers(left, right);
    // Null is unknown: there is a result only if it does not depend on it.
    const [low, high] = [false, true].map((guess) =>
      apply(left === null ? guess : left, right === null ? guess : right),
    );
    return left !== right && toNumber(low) === toNumber(high) ? low : null;
  };
  return (left: Scalar, right: Scalar): Variant => apply(logical(left), logical(right));
}

function concatenate(left: Scalar, right: Scalar): Variant {
  if (left === null && right === null) return null;
  const text = toText(left ?? "") + toText(right ?? "");
  checkStringLength(text.length);
  return text;
}

const add = arithmetic((left, right) => left + right, widest);
const isTextual = (value: Scalar): boolean => typeof value === "string" || value === undefined;

const OPERATORS: Record<string, (left: Scalar, right: Scalar) => Variant> = {
  "+": (left, right) =>
    isTextual(left) && isTextual(right) && (left ?? right) !== undefined
      ? concatenate(left, right)
      : add(left, right),
  "-": arithmetic(
    (left, right) => left - right,
    (left, right) => (left === RANKS.Date && right === RANKS.Date ? DOUBLE : widest(left, right)),
  ),
  "*": arithmetic(
    (left, right) => left * right,
    (left, right) => (Math.max(left, right) === RANKS.Date ? DOUBLE : widest(left, right)),
  ),
  "/": arithmetic(
    (left, right) => (left === 0 && right === 0 ? Infinity : left / divisor(right)),
    (left, right) => (widest(left, right) === RANKS.Single ? RANKS.Single : DOUBLE),
  ),
  "^": arithmetic(Math.pow, () => DOUBLE),
  "\\": whole((left, right) => Math.trunc(left / divisor(right))),
  mod: whole((left, right) => left % divisor(right)),
  "&": concatenate,
  and: bitwise((left, right) => left & right),
  or: bitwise((left, right) => left | right),
  xor: bitwise((left, right) => left ^ right),
  eqv: bitwise((left, right) => ~(left ^ right)),
  imp: bitwise((left, right) => ~left | right),
};

const ORDERS: Record<string, (order: number) => boolean> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  ">": (order) => order > 0,
  "<=": (order) => order <= 0,
  ">=": (order) => order >= 0,
};

export function compareText(left: string, right: string, ignoreCase = false): number {
  if (ignoreCase) return compareText(left.toLowerCase(), right.toLowerCase());
  return left === right ? 0 : left < right ? -1 : 1;
}

function compareWithText(value: Scalar, text: string, { ignoreCase, variants }: Comparing): number {
  if (isTextual(value)) return compareText(toText(value), text, ignoreCase);
  if (variants && typeof value !== "boolean") return -1;
  const number = rankOf(value) === RANKS.Date ? parseDate(text) : parseNumber(text);
  return number === undefined ? compareText(toText(value), text, true) : toNumber(value) - number;
}

function compare(left: Scalar, right: Scalar, comparing: Comparing): number {
  if (typeof right === "string") return compareWithText(left, right, comparing);
  if (typeof left === "string") return -compareWithText(right, left, comparing);
  return toNumber(left) - toNumber(right);
}

/** Empty counts as Nothing, which a variable declared with an object type holds in VBA. */
function identity(value: Variant): unknown {
  if (value === undefined) return NOTHING;
  if (!isObject(value)) throw standardError(424, `Is cannot compare a ${typeNameOf(value)}`);
  return identityOf(value);
}

function plainNumber(value: Variant): number | undefined {
  if (typeof value === "number") return value;
  return value instanceof TypedNumber && (value.type === "Integer" || value.type === "Long")
    ? value.value
    : undefined;
}

/** The commonest operators on the commonest subtypes, which is most of what a loop does. */
function quickly(operator: string, left: Variant, right: Variant): Variant {
  const first = plainNumber(left);
  const second = plainNumber(right);
  if (first === undefined || second === undefined) return undefined;
  let value: number;
  if (operator === "+") value = first + second;
  else if (operator === "-") value = first - second;
  else if (operator === "*") value = first * second;
  else return ORDERS[operator]?.(first - second);
  if (!(left instanceof TypedNumber && right instanceof TypedNumber)) return finite(value);
  return ranked(value, left.type === "Long" || right.type === "Long" ? RANKS.Long : RANKS.Integer);
}

export function binaryOperator(operator: string, comparing: Comparing = {}): Operator {
  if (operator === "is") return (left, right) => identity(left) === identity(right);
  const fold = (value: Scalar): string =>
    comparing.ignoreCase ? toText(value).toLowerCase() : toText(value);
  const holds = ORDERS[operator];
  const apply =
    OPERATORS[operator] ??
    ((left: Scalar, right: Scalar): Variant => {
      if (left === null || right === null) return null;
      return holds ? holds(compare(left, right, comparing)) : isLike(fold(left), fold(right));
    });
  return (left, right) => quickly(operator, left, right) ?? apply(toScalar(left), toScalar(right));
}

function not(value: Variant): Variant {
  const scalar = logical(toScalar(value));
  if (scalar === null) return null;
  if (typeof scalar === "boolean") return !scalar;
  const rank = Math.min(rankOf(scalar), RANKS.Long);
  return ranked(rank === RANKS.Byte ? 255 - toInteger(scalar) : ~toInteger(scalar), rank);
}

export function unaryOperator(operator: string): (value: Variant) => Variant {
  if (operator === "not") return not;
  return operator === "-" ? (value) => keepingType(value, (number) => 0 - number) : toScalar;
}

/** A condition that is Null is not met. */
export function isTrue(value: Variant): boolean {
  return typeof value === "boolean" ? value : toBoolean(toScalar(value) ?? false);
}
