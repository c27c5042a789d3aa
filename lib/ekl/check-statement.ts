import { defaultValue, type Scalar } from "@/lib/units";
import { checkCondition, checkExpression } from "./check-expression";
import type { Checker, Typed } from "./checker";
import { countStep, type Evaluate } from "./frame";
import { closest, didYouMean } from "./suggest";
import type { Statement, StatementOf, Word } from "./syntax";
import { INTEGER, NOTHING, REAL, TYPE_NAMES, typeNamed, UNKNOWN, type Type } from "./types";

type Execute = Evaluate<unknown>;

function checkTypeName(checker: Checker, word: Word): Type {
  const type = typeNamed(word.text);
  if (type !== UNKNOWN) return type;
  return checker.error(
    `There is no type named ${word.text}.${didYouMean(closest(word.text, TYPE_NAMES))}`,
    word,
  ).type;
}

function checkLet(checker: Checker, node: StatementOf<"let">): Execute {
  const declared = node.type && checkTypeName(checker, node.type);
  let value = node.value && checkExpression(checker, node.value);
  if (value && declared) value = checker.convert(value, declared, node.locals[0]?.text ?? "");
  if (value?.type === NOTHING) value = checker.error("This gives no value.", value);
  const type = declared ?? value?.type ?? UNKNOWN;
  if (!value && type.kind === "object") checker.error(`A ${type.name} variable needs a value.`, node);
  for (const local of node.locals) checker.localTypes.set(local, { type, declared: declared !== undefined });
  const evaluate = value?.evaluate ?? (() => defaultValue(type.name));
  return (frame) => {
    const initial = evaluate(frame);
    for (const { slot } of node.locals) frame.locals[slot] = initial;
  };
}

function checkAssignment(checker: Checker, { target, value }: StatementOf<"assignment">): Execute {
  const current = checkExpression(checker, target);
  const given = checkExpression(checker, value);
  if (target.kind === "local") {
    const { slot, text } = target.local;
    const local = checker.localTypes.get(target.local);
    // `let sum = 0` does not mean that fractions are to be dropped.
    if (local?.type === INTEGER && !local.declared && given.type === REAL) local.type = REAL;
    const { evaluate } = checker.convert(given, local?.type ?? UNKNOWN, text);
    return (frame) => (frame.locals[slot] = evaluate(frame));
  }
  if (current.type === UNKNOWN) return current.evaluate;
  if (target.kind !== "path" || target.binding?.kind !== "parameter") {
    return checker.error("Only a parameter or a variable can be given a value.", target).evaluate;
  }
  const { id, readOnly } = target.binding;
  if (readOnly) checker.error(`${target.path} is read-only.`, target);
  const { evaluate } = checker.convert(given, current.type, target.path);
  return (frame) => {
    const result = evaluate(frame) as Scalar;
    frame.at = target;
    frame.host.write(id, result);
  };
}

function checkIf(checker: Checker, node: StatementOf<"if">): Execute {
  const branches = node.branches.map(({ condition, body }) => ({
    holds: checkCondition(checker, condition).evaluate,
    execute: checkStatement(checker, body),
  }));
  const otherwise = node.otherwise && checkStatement(checker, node.otherwise);
  return (frame) => (branches.find(({ holds }) => holds(frame))?.execute ?? otherwise)?.(frame);
}

function checkDiscarded(checker: Checker, node: StatementOf<"expression">): Typed {
  const value = checkExpression(checker, node.expression);
  if (value.type !== NOTHING && value.type !== UNKNOWN) {
    const compares = node.expression.kind === "binary" && node.expression.operator === "==";
    checker.warn(`This value is not used.${compares ? " To give a value, write a single =." : ""}`, node);
  }
  return value;
}

function checkStatement(checker: Checker, node: Statement): Execute {
  switch (node.kind) {
    case "let":
      return checkLet(checker, node);
    case "assignment":
      return checkAssignment(checker, node);
    case "if":
      return checkIf(checker, node);
    case "block":
      return checkStatements(checker, node.statements);
    case "expression":
      return checkDiscarded(checker, node).evaluate;
  }
}

export function checkStatements(checker: Checker, nodes: readonly Statement[]): Execute {
  const steps = nodes.map((node) => ({ node, execute: checkStatement(checker, node) }));
  return (frame) => {
    for (const { node, execute } of steps) {
      countStep(frame, node);
      execute(frame);
    }
  };
}
