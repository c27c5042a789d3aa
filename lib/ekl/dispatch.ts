import { boxed, typed, type Checker, type Typed } from "./checker";
import type { Span } from "./diagnostic";
import type { Evaluate } from "./frame";
import { ANY, type Type } from "./types";
import type { Item } from "./values";

/**
 * Puts off checking an operation until its operands' types are known. It is then checked by the same code as any
 * other, once for each combination of types that turns up.
 */
export function dispatch(
  checker: Checker,
  operands: readonly Typed[],
  span: Span,
  check: (checker: Checker, operands: readonly Typed[]) => Typed,
  result: Type = ANY,
): Typed {
  const site = checker.fork();
  const evaluators = operands.map(boxed);
  const compiled = new Map<string, Evaluate>();
  const compileFor = (items: readonly Item[]): Evaluate => {
    const late = site.fork(true);
    const known = operands.map((operand, index): Typed => ({
      ...operand,
      type: items[index]?.type ?? operand.type,
      evaluate: (frame) => frame.operands?.[index],
    }));
    const { evaluate } = late.convert(check(late, known), result, "This");
    late.throwFirstError();
    return evaluate;
  };
  return typed(result, span, (frame) => {
    const items = evaluators.map((evaluate) => evaluate(frame));
    const key = items.map(({ type }) => type.name).join();
    const evaluate = compiled.get(key) ?? compileFor(items);
    compiled.set(key, evaluate);
    frame.operands = items.map(({ value }) => value);
    return evaluate(frame);
  });
}
