import type { Assembler, Label } from "./assembler";
import { copyOf } from "./cells";
import { toNumber, toScalar } from "./coercion";
import { compileAccess, compileExpression, compileOperator } from "./compile-expression";
import { standardError } from "./errors";
import type { Frame } from "./machine";
import { binaryOperator, isTrue } from "./operators";
import type { Scope } from "./scope";
import type { CaseTest, LoopTest, Statement } from "./syntax";
import { integer, isObject, typeNameOf, VbArray, type Variant } from "./values";

type Of<Kind> = Statement & { kind: Kind };
type CompileBlock = (body: Statement[]) => void;

const add = binaryOperator("+");

function compileCaseTest(test: CaseTest, scope: Scope): (subject: Variant, frame: Frame) => boolean {
  if ("from" in test) {
    const above = compileCaseTest({ operator: ">=", value: test.from }, scope);
    const below = compileCaseTest({ operator: "<=", value: test.to }, scope);
    return (subject, frame) => above(subject, frame) && below(subject, frame);
  }
  const [apply, value] = [compileOperator(test.operator, scope), compileExpression(test.value, scope)];
  return (subject, frame) => isTrue(apply(subject, value(frame)));
}

/** Under `On Error Resume Next`, a test that fails enters its branch, as it does in VBScript. */
export function compileBranches(statement: Of<"if" | "select">, out: Assembler, block: CompileBlock): void {
  const { scope } = out;
  const end = out.label();
  const slot = statement.kind === "select" ? scope.hold() : 0;
  if (statement.kind === "select") {
    const subject = compileExpression(statement.subject, scope);
    out.emit((frame) => void (frame.held[slot] = subject(frame)));
  }
  for (const branch of statement.branches) {
    const next = out.label();
    out.position = branch;
    if ("condition" in branch && branch.condition) {
      const condition = compileExpression(branch.condition, scope);
      out.emit((frame) => (isTrue(condition(frame)) ? undefined : next.index));
    } else if ("tests" in branch && branch.tests) {
      const tests = branch.tests.map((test) => compileCaseTest(test, scope));
      out.emit((frame) =>
        tests.some((test) => test(frame.held[slot] as Variant, frame)) ? undefined : next.index,
      );
    }
    block(branch.body);
    if (branch !== statement.branches.at(-1)) out.jump(end);
    out.place(next);
  }
  out.place(end);
}

function compileBody(
  statement: Of<"for" | "each" | "loop">,
  end: Label,
  out: Assembler,
  block: CompileBlock,
): void {
  const from = statement.kind !== "loop" ? "for" : statement.isDo ? "do" : "while";
  out.exits.push({ from, label: end });
  block(statement.body);
  out.exits.pop();
  out.position = statement;
}

export function compileLoop(statement: Of<"loop">, out: Assembler, block: CompileBlock): void {
  const [start, end] = [out.place(), out.label()];
  const leaveUnless = (test: LoopTest): void => {
    const condition = compileExpression(test.condition, out.scope);
    out.position = test;
    out.emit((frame) => (isTrue(condition(frame)) === test.until ? end.index : undefined));
  };
  if (statement.before) leaveUnless(statement.before);
  compileBody(statement, end, out, block);
  if (statement.after) leaveUnless(statement.after);
  out.jump(start);
  out.place(end);
}

export function compileFor(statement: Of<"for">, out: Assembler, block: CompileBlock): void {
  const { scope } = out;
  const [slot, end] = [scope.hold(), out.label()];
  const counter = compileAccess(statement.counter, scope);
  const numeric = (expression = statement.step) => {
    const evaluate = expression ? compileExpression(expression, scope) : () => integer(1);
    return (frame: Frame) => add(toScalar(evaluate(frame)), integer(0));
  };
  const [from, to, by] = [numeric(statement.from), numeric(statement.to), numeric()];
  type Range = { last: number; step: Variant; sign: number };
  const goesOn = (frame: Frame, { last, sign }: Range): boolean =>
    (toNumber(counter.read(frame)) - last) * sign <= 0;
  out.emit((frame) => {
    frame.held[slot] = undefined;
    const [first, last, step] = [from(frame), toNumber(to(frame)), by(frame)];
    const range: Range = { last, step, sign: toNumber(step) < 0 ? -1 : 1 };
    counter.write(frame, first, false);
    frame.held[slot] = range;
    return goesOn(frame, range) ? undefined : end.index;
  });
  const start = out.place();
  compileBody(statement, end, out, block);
  out.emit((frame) => {
    const range = frame.held[slot] as Range | undefined;
    if (!range) return undefined;
    counter.write(frame, add(counter.read(frame), range.step), false);
    return goesOn(frame, range) ? start.index : undefined;
  });
  out.place(end);
}

function itemsOf(group: Variant): Iterable<Variant> {
  if (group instanceof VbArray) return group.items;
  if (isObject(group) && group.enumerate) return group.enumerate();
  throw standardError(451, typeNameOf(group));
}

export function compileForEach(statement: Of<"each">, out: Assembler, block: CompileBlock): void {
  const { scope } = out;
  const [slot, end] = [scope.hold(), out.label()];
  const counter = compileAccess(statement.counter, scope);
  const group = compileExpression(statement.group, scope);
  const advance = (frame: Frame): boolean => {
    const next = (frame.held[slot] as Iterator<Variant> | undefined)?.next();
    if (!next || next.done) return false;
    counter.write(frame, copyOf(next.value, scope.module.machine), true);
    return true;
  };
  out.emit((frame) => {
    frame.held[slot] = undefined;
    frame.held[slot] = itemsOf(group(frame))[Symbol.iterator]();
    return advance(frame) ? undefined : end.index;
  });
  const start = out.place();
  compileBody(statement, end, out, block);
  out.emit((frame) => (advance(frame) ? start.index : undefined));
  out.place(end);
}

export function compileJump(statement: Of<"goto" | "gosub" | "onError" | "resume">, out: Assembler): void {
  const { kind, label: name } = statement;
  const label = out.label(name);
  const { err } = out.scope.module.machine;
  const following = out.code.length + 1;
  if (kind === "goto") return out.jump(label);
  out.emit((frame) => {
    if (kind === "gosub") {
      out.scope.module.machine.spend(10);
      (frame.returns ??= []).push(following);
      return label.index;
    }
    const { failedAt } = frame;
    err.clear();
    if (kind === "onError") {
      if (name === "-1") frame.failedAt = undefined;
      else frame.handler = name === "next" ? "next" : name === "0" ? "stop" : label.index;
      return undefined;
    }
    if (failedAt === undefined) throw standardError(20);
    frame.failedAt = undefined;
    return name === "next" ? failedAt + 1 : name === "" || name === "0" ? failedAt : label.index;
  });
}
