import { combineDimensions, DIMENSIONLESS } from "@/lib/units";
import { boxed, describe, typed, unknown, type Checker, type Typed } from "./checker";
import { EklError, type Span } from "./diagnostic";
import { dispatch } from "./dispatch";
import { checkStringLength, countSteps, finite, STEPS_PER, type Evaluate, type Frame } from "./frame";
import { copyOf, itemsAmong, sameItem, sameValue } from "./lists";
import { ANY, BOOLEAN, INTEGER, isPlain, LIST, numberType, REAL, STRING, type Type } from "./types";
import type { Item, List, Value } from "./values";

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

const subtractNumbers = sum((a, b) => a - b);

function ofLists(
  { left, right, span }: Operands,
  combine: (frame: Frame, first: Item[], second: Item[]) => List,
) {
  if (left.type !== LIST || right.type !== LIST) return undefined;
  return typed(LIST, span, (frame) => {
    const [first, second] = [left.evaluate(frame) as List, right.evaluate(frame) as List];
    frame.at = span;
    return combine(frame, first.items, second.items);
  });
}

const subtract: Operator = (operands, checker) =>
  ofLists(operands, (frame, first, second) => itemsAmong(frame, first, second, false)) ??
  subtractNumbers(operands, checker);

const add: Operator = (operands, checker) => {
  const lists = ofLists(operands, (frame, first, second) => copyOf(frame, first.concat(second)));
  if (lists) return lists;
  const { left, right, span } = operands;
  if (left.type !== STRING || right.type !== STRING) return addNumbers(operands, checker);
  return typed(STRING, span, (frame) => {
    const joined = (left.evaluate(frame) as string) + (right.evaluate(frame) as string);
    checkStringLength(joined.length, span);
    countSteps(frame, joined.length * STEPS_PER.characterRead, span);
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
function compare(frame: Frame, left: Value, right: Value, span: Span, exactly: boolean): number {
  if (exactly && Number.isInteger(left) && Number.isInteger(right)) return Number(left) - Number(right);
  frame.at = span;
  if (sameValue(frame, left, right)) return 0;
  if (typeof left === "object") return 1;
  return (left as number | string) < (right as number | string) ? -1 : 1;
}

function comparison(holds: (order: number) => boolean, needsOrder = true): Operator {
  return ({ left, right, span }, checker) => {
    const type = checker.commonType([left, right]);
    if (!type || (needsOrder && type.kind !== "number" && type !== STRING)) return undefined;
    if (type === ANY) {
      const [first, second] = [boxed(left), boxed(right)];
      return typed(BOOLEAN, span, (frame) => holds(sameItem(frame, first(frame), second(frame)) ? 0 : 1));
    }
    const [first, second] = [left.evaluate as Evaluate<Value>, right.evaluate as Evaluate<Value>];
    return typed(BOOLEAN, span, (frame) =>
      holds(compare(frame, first(frame), second(frame), span, type === INTEGER)),
    );
  };
}

/** When the left side is `decisive` the result is `outcome`, and the right side is not evaluated. */
function logical(decisive: boolean, outcome: boolean): Operator {
  return ({ left, right, span }, checker) => {
    if ([left, right].some(({ type }) => type !== BOOLEAN && type !== ANY)) return undefined;
    const side = (operand: Typed) => checker.convert(operand, BOOLEAN, "A condition").evaluate;
    const [first, second] = [side(left), side(right)];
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
  ["-", [subtract, cannot("take the difference of", "and")]],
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

const ARITHMETIC = new Set(["+", "-", "*", "/", "**"]);
const LOGIC = new Set(["and", "or", "=>"]);

export function checkBinary(checker: Checker, symbol: string, operands: Operands): Typed {
  const { left, right, span } = operands;
  const entry = OPERATORS.get(symbol);
  if (!entry || left.type.kind === "unknown" || right.type.kind === "unknown") return unknown(span);
  if ((left.type === ANY || right.type === ANY) && !LOGIC.has(symbol)) {
    const check = (late: Checker, [first = left, second = right]: readonly Typed[]) =>
      checkBinary(late, symbol, { left: first, right: second, span });
    return dispatch(checker, [left, right], span, check, ARITHMETIC.has(symbol) ? ANY : BOOLEAN);
  }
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
    const holds = checker.convert(operand, BOOLEAN, "not").evaluate;
    return typed(BOOLEAN, span, (frame) => !holds(frame));
  }
  if (type === ANY)
    return dispatch(checker, [operand], span, (late, [known = operand]) =>
      checkUnary(late, symbol, known, span),
    );
  if (type.kind !== "number") return checker.convert(operand, REAL, "A sign");
  if (symbol === "+") return typed(type, span, evaluate, constant);
  return typed(type, span, (frame) => 0 - (evaluate(frame) as number), constant && -constant);
}
