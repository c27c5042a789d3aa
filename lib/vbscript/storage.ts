import {
  CONVERSIONS,
  emptyArray,
  resize,
  SelfCreatingCell,
  TypedCell,
  type Cell,
  type Storage,
} from "./cells";
import { toInteger, toText } from "./coercion";
import { compileExpression, instantiate } from "./compile-expression";
import { checkStringLength } from "./limits";
import { Frame } from "./machine";
import type { Scope } from "./scope";
import type { Declaration, Dimension, Expression } from "./syntax";
import { NOTHING, type Bounds } from "./values";

const UNCONVERTED_TYPES = /^(variant|any|decimal|longptr|longlong|cat\w+|vb\w+)$/;

export function storageOf({ type, asNew, width }: Declaration, scope: Scope): Storage {
  const { typed, classes, qualifiers, machine } = scope.module;
  if (!type) return {};
  if (asNew || classes.get(type.key)?.isRecord) return { initial: () => instantiate(type, scope) };
  if (!typed || UNCONVERTED_TYPES.test(type.key)) return {};
  let convert = CONVERSIONS.get(qualifiers.has(type.key) ? "long" : type.key);
  if (width) {
    const length = toInteger(compileExpression(width, scope)(new Frame()));
    checkStringLength(length);
    convert = (value) => {
      machine.spend(length >> 4);
      return toText(value).slice(0, length).padEnd(length);
    };
  }
  const initial = convert ? convert(undefined) : NOTHING;
  return { convert, initial: () => initial };
}

function isConstant(expression: Expression, scope: Scope): boolean {
  if (expression.kind === "parentheses") return isConstant(expression.inner, scope);
  if (expression.kind === "unary") return isConstant(expression.operand, scope);
  if (expression.kind === "chain") {
    return (
      isConstant(expression.first, scope) &&
      expression.rest.every(({ operand }) => isConstant(operand, scope))
    );
  }
  const binding = expression.kind === "name" ? scope.find(expression.name.key) : undefined;
  return expression.kind === "literal" || (binding?.kind === "variable" && binding.isConstant === true);
}

export function hasConstantBounds(dimensions: Dimension[], scope: Scope): boolean {
  return dimensions.every(
    ({ lower, upper }) => isConstant(upper, scope) && isConstant(lower ?? upper, scope),
  );
}

export function compileBounds(dimensions: Dimension[], scope: Scope): (frame: Frame) => Bounds[] {
  const base = scope.module.options.get("base") === "1" ? 1 : 0;
  const compiled = dimensions.map(({ lower, upper }) => ({
    lower: lower ? compileExpression(lower, scope) : () => base,
    upper: compileExpression(upper, scope),
  }));
  return (frame) =>
    compiled.map(({ lower, upper }) => ({ lower: toInteger(lower(frame)), upper: toInteger(upper(frame)) }));
}

function compileCell(declaration: Declaration, scope: Scope): (frame: Frame) => Cell {
  const storage = storageOf(declaration, scope);
  const { convert, initial } = storage;
  const { dimensions, asNew } = declaration;
  if (dimensions?.length && hasConstantBounds(dimensions, scope)) {
    const bounds = compileBounds(dimensions, scope);
    return (frame) => {
      const array = resize(emptyArray(storage), bounds(frame), false, scope.module.machine);
      return { value: Object.assign(array, { fixed: true }) };
    };
  }
  if (dimensions) return () => ({ value: emptyArray(storage) });
  if (asNew && initial) return () => new SelfCreatingCell(initial);
  return () => (convert ? new TypedCell(initial?.(), convert) : { value: initial?.() });
}

/** Makes a declared variable's cell. The types and constants that it names may be declared further down. */
export function cellMaker(declaration: Declaration, scope: Scope): (frame: Frame) => Cell {
  let make: ((frame: Frame) => Cell) | undefined;
  return (frame) => (make ??= compileCell(declaration, scope))(frame);
}
