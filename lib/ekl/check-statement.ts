import { checkCondition, checkExpression, checkTypeName } from "./check-expression";
import { checkReturn } from "./check-routine";
import { typed, type Checker, type Typed } from "./checker";
import { countStep, countSteps, STEPS_PER, type Evaluate } from "./frame";
import { checkAssignment, copied } from "./places";
import type { Expression, Statement, StatementOf } from "./syntax";
import { ANY, isPlain, LIST, NOTHING, NULL, REAL, UNKNOWN } from "./types";
import { initialValue, type List } from "./values";

type Execute = Evaluate<unknown>;

function checkLet(checker: Checker, node: StatementOf<"let">): Execute {
  const declared = node.type && checkTypeName(checker, node.type);
  let value = node.value && checkExpression(checker, node.value);
  if (value?.type === NOTHING) value = checker.error("This gives no value.", value);
  const type = declared ?? (value?.type === NULL ? ANY : value?.type) ?? UNKNOWN;
  if (value && (declared || value.type === NULL))
    value = checker.narrow(value, type, node.locals[0]?.text ?? "");
  for (const local of node.locals) checker.localTypes.set(local, { type, declared: declared !== undefined });
  const evaluate = value?.evaluate ?? (() => initialValue(type));
  const copy = copied(typed(type, node, (frame) => frame.operands?.[0])).evaluate;
  return (frame) => {
    frame.operands = [evaluate(frame)];
    for (const { slot } of node.locals) frame.locals[slot] = copy(frame);
  };
}

/** A condition that counts as a step each time that it is tested. */
function checkTest(checker: Checker, node: Expression): Evaluate {
  const { evaluate } = checkCondition(checker, node);
  return (frame) => {
    countStep(frame, node);
    return evaluate(frame);
  };
}

function checkEach(checker: Checker, node: StatementOf<"each">): Execute {
  const list = checker.convert(checkExpression(checker, node.list), LIST, "A loop")
    .evaluate as Evaluate<List>;
  if (node.declares) checker.localTypes.set(node.declares, { type: ANY, declared: true });
  const item = typed(ANY, node.variable, (frame) => frame.operands?.[0]);
  const assign = checkAssignment(checker, checkExpression(checker, node.variable), item);
  const body = checkStatements(checker, [node.body]);
  return (frame) => {
    const items = [...list(frame).items];
    countSteps(frame, items.length * STEPS_PER.item, node.list);
    for (const next of items) {
      frame.operands = [next];
      assign(frame);
      body(frame);
    }
  };
}

/** Wraps a loop's body so that the counter goes up by one, unless the body changed it. */
function counting(checker: Checker, node: Expression, checkBody: () => Execute): Execute {
  const counter = checkExpression(checker, node);
  const read = checker.convert(counter, REAL, "A loop's counter").evaluate as Evaluate<number>;
  const type = isPlain(counter.type) ? counter.type : REAL;
  const step = checkAssignment(
    checker.quiet(),
    counter,
    typed(type, node, (frame) => read(frame) + 1),
  );
  if (!counter.assign && counter.type !== UNKNOWN) checker.error("A loop counts with a variable.", node);
  const body = checkBody();
  return (frame) => {
    const before = read(frame);
    body(frame);
    if (read(frame) === before) step(frame);
  };
}

function checkWhile(checker: Checker, node: StatementOf<"while">): Execute {
  const holds = checkTest(checker, node.condition);
  const checkBody = () => checkStatements(checker, [node.body]);
  const turn = node.counter ? counting(checker, node.counter, checkBody) : checkBody();
  return (frame) => {
    while (holds(frame)) turn(frame);
  };
}

function checkIf(checker: Checker, node: StatementOf<"if">): Execute {
  const branches = node.branches.map(({ condition, body }) => ({
    holds: checkTest(checker, condition),
    execute: checkStatements(checker, [body]),
  }));
  const otherwise = node.otherwise && checkStatements(checker, [node.otherwise]);
  return (frame) => (branches.find(({ holds }) => holds(frame))?.execute ?? otherwise)?.(frame);
}

function checkDiscarded(checker: Checker, node: StatementOf<"expression">): Typed {
  const value = checkExpression(checker, node.expression);
  if (
    value.type !== NOTHING &&
    value.type !== UNKNOWN &&
    !(value.type === ANY && node.expression.kind === "call")
  ) {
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
      return checkAssignment(
        checker,
        checkExpression(checker, node.target),
        checkExpression(checker, node.value),
        node.shares,
      );
    case "each":
      return checkEach(checker, node);
    case "while":
      return checkWhile(checker, node);
    case "if":
      return checkIf(checker, node);
    case "return":
      return checkReturn(checker, node.value && checkExpression(checker, node.value));
    case "block":
      return checkStatements(checker, node.statements);
    case "expression":
      return checkDiscarded(checker, node).evaluate;
  }
}

/** These count the steps of their parts as they run them. */
const COMPOUND = new Set(["if", "block", "each", "while"]);

export function checkStatements(checker: Checker, nodes: readonly Statement[]): Execute {
  const steps = nodes.map((node) => ({
    node,
    isCompound: COMPOUND.has(node.kind),
    execute: checkStatement(checker, node),
  }));
  return (frame) => {
    for (const { node, isCompound, execute } of steps) {
      if (isCompound) countSteps(frame, 1, node);
      else countStep(frame, node);
      execute(frame);
    }
  };
}
