import { combineDimensions, DIMENSIONLESS } from "@/lib/units";
import { describe, typed, unknown, type Checker, type Typed } from "./checker";
import { EklError, type Span } from "./diagnostic";
import { checkStringLength, finite, type Evaluate, type PartObject, type Value } from "./frame";
import { nearlyEqual } from "./numbers";
import { BOOLEAN, INTEGER, isPlain, numberType, REAL, STRING, type Type } from "./types";

interface Operands {
  readonly left: Typed;
  readonly right: Typed;
  readonly span: Span;
}

/** Checks an operation and compiles it. Returns nothing when it does not apply to the operands' types. */
type Operator = (operands: Operands, checker: Checker) => Typed | undefined;

function arithmetic(
  type: Type,
  { left, right, span }: Operands,
  apply: (a: number, b: number) => number,
): Typed {
  const first = left.evaluate as Evaluate<number>;
  const second = right.evaluate as Evaluate<number>;
  const known = left.constant !== undefined && right.constant !== undefined;
  const constant = known ? apply(left.constant, right.constant) : undefined;
  return typed(type, span, (frame) => finite(apply(first(frame), second(frame)), span), constant);
}

function sum(apply: (a: number, b: number) => number): Operator {
  return (operands, checker) => {
    const type = checker.commonType([operands.left, operands.right]);
    return type?.kind === "number" ? arithmetic(type, operands, apply) : undefined;
  };
}

const addNumbers = sum((a, b) => a + b);

const add: Operator = (operands, checker) => {
  const { left, right, span } = operands;
  if (left.type !== STRING || right.type !== STRING) return addNumbers(operands, checker);
  return typed(STRING, span, (frame) => {
    const joined = (left.evaluate(frame) as string) + (right.evaluate(frame) as string);
    checkStringLength(joined.length, span);
    return joined;
  });
};

function productType(left: Type, right: Type, power: 1 | -1): Type | undefined {
  if (left.kind !== "number" || right.kind !== "number") return undefined;
  if (left === INTEGER && right === INTEGER && power === 1) return INTEGER;
  if (isPlain(right)) return isPlain(left) ? REAL : left;
  if (isPlain(left) && power === 1) return right;
  return numberType(combineDimensions(left.dimension, right.dimension, power));
}

const multiply: Operator = (operands) => {
  const type = productType(operands.left.type, operands.right.type, 1);
  return type && arithmetic(type, operands, (a, b) => a * b);
};

const divide: Operator = (operands) => {
  const { left, right, span } = operands;
  const type = productType(left.type, right.type, -1);
  const { evaluate } = right;
  const divisor = typed(
    right.type,
    right,
    (frame) => {
      const value = evaluate(frame);
      if (value === 0) throw new EklError("This divides by zero.", span);
      return value;
    },
    right.constant,
  );
  return type && arithmetic(type, { left, right: divisor, span }, (a, b) => a / b);
};

const raise: Operator = (operands, checker) => {
  const { left, right } = operands;
  if (left.type.kind !== "number" || !isPlain(right.type)) return undefined;
  if (isPlain(left.type)) {
    const whole = left.type === INTEGER && right.type === INTEGER && (right.constant ?? -1) >= 0;
    return arithmetic(whole ? INTEGER : REAL, operands, Math.pow);
  }
  if (right.constant === undefined || !Number.isFinite(right.constant)) {
    return checker.error(`The power of ${describe(left.type)} must be a constant, such as 2.`, right);
  }
  const dimension = combineDimensions(DIMENSIONLESS, left.type.dimension, right.constant);
  return arithmetic(numberType(dimension), operands, Math.pow);
};

/** Negative, zero or positive. Values that have no order are zero when equal. */
function compare(left: Value, right: Value, exactly: boolean): number {
  if (typeof left === "number" && typeof right === "number") {
    return !exactly && nearlyEqual(left, right) ? 0 : left - right;
  }
  if (typeof left === "object") return left.id === (right as PartObject | undefined)?.id ? 0 : 1;
  if (left === right) return 0;
  return String(left) < String(right) ? -1 : 1;
}

function comparison(holds: (order: number) => boolean, needsOrder = true): Operator {
  return ({ left, right, span }, checker) => {
    const type = checker.commonType([left, right]);
    if (!type || (needsOrder && type.kind !== "number" && type !== STRING)) return undefined;
    const [first, second] = [left.evaluate, right.evaluate];
    return typed(BOOLEAN, span, (frame) => holds(compare(first(frame), second(frame), type === INTEGER)));
  };
}

/** When the left side is `decisive` the result is `outcome`, and the right side is not evaluated. */
function logical(decisive: boolean, outcome: boolean): Operator {
  return ({ left, right, span }) => {
    if (left.type !== BOOLEAN || right.type !== BOOLEAN) return undefined;
    const [first, second] = [left.evaluate, right.evaluate];
    return typed(BOOLEAN, span, (frame) => (first(frame) === decisive ? outcome : second(frame)));
  };
}

const cannot = (verb: string, joint: string) => (left: string, right: string) =>
  `Cannot ${verb} ${left} ${joint} ${right}.`;
const cannotCompare = cannot("compare", "with");
const needsConditions = (left: string, right: string) =>
  `Both sides must be true or false, but these are ${left} and ${right}.`;

const OPERATORS = new Map<string, readonly [Operator, (left: string, right: string) => string]>([
  ["+", [add, cannot("add", "and")]],
  ["-", [sum((a, b) => a - b), cannot("take the difference of", "and")]],
  ["*", [multiply, cannot("multiply", "by")]],
  ["/", [divide, cannot("divide", "by")]],
  ["**", [raise, cannot("raise", "to the power of")]],
  ["==", [comparison((order) => order === 0, false), cannotCompare]],
  ["<>", [comparison((order) => order !== 0, false), cannotCompare]],
  ["<", [comparison((order) => order < 0), cannotCompare]],
  ["<=", [comparison((order) => order <= 0), cannotCompare]],
  [">", [comparison((order) => order > 0), cannotCompare]],
  [">=", [comparison((order) => order >= 0), cannotCompare]],
  ["and", [logical(false, false), needsConditions]],
  ["or", [logical(true, true), needsConditions]],
  ["=>", [logical(false, true), needsConditions]],
]);

export function checkBinary(checker: Checker, symbol: string, operands: Operands): Typed {
  const { left, right, span } = operands;
  const entry = OPERATORS.get(symbol);
  if (!entry || left.type.kind === "unknown" || right.type.kind === "unknown") return unknown(span);
  const [operator, refusal] = entry;
  const result = operator(operands, checker);
  if (result) return result;
  const hint =
    symbol === "+" && [left.type, right.type].includes(STRING) ? " Use ToString to make text." : "";
  return checker.error(refusal(describe(left.type), describe(right.type)) + hint, span);
}

export function checkUnary(checker: Checker, symbol: string, operand: Typed, span: Span): Typed {
  const { type, evaluate, constant } = operand;
  if (symbol === "not") {
    checker.convert(operand, BOOLEAN, "not");
    return typed(BOOLEAN, span, (frame) => !evaluate(frame));
  }
  if (type.kind !== "number") return checker.convert(operand, REAL, "A sign");
  if (symbol === "+") return typed(type, span, evaluate, constant);
  return typed(type, span, (frame) => 0 - (evaluate(frame) as number), constant && -constant);
}
