import { Assembler } from "./assembler";
import { copyOf, emptyArray, resize } from "./cells";
import { toArray, toScalar, toText } from "./coercion";
import { compileAccess, compileExpression } from "./compile-expression";
import { compileBranches, compileFor, compileForEach, compileJump, compileLoop } from "./compile-flow";
import { standardError, unsupportedError } from "./errors";
import { COSTS, EndOfRun, type Instruction } from "./machine";
import type { Scope } from "./scope";
import { compileBounds, hasConstantBounds, storageOf } from "./storage";
import { flatten, type Declaration, type Expression, type Statement } from "./syntax";
import { isObject, typeNameOf, VbArray } from "./values";

function compileAssignment(target: Expression, source: Expression, withSet: boolean, out: Assembler): void {
  const { write } = compileAccess(target, out.scope);
  const evaluate = compileExpression(source, out.scope);
  const { machine } = out.scope.module;
  out.emit((frame) => {
    const value = evaluate(frame);
    if (withSet && !isObject(value)) throw standardError(424, `Set was given ${typeNameOf(value)}`);
    write(frame, copyOf(value, machine), withSet);
  });
}

function compileResize(
  target: Expression,
  declaration: Declaration,
  preserve: boolean,
  out: Assembler,
): void {
  const { scope } = out;
  const { cell } = compileAccess(target, scope);
  const bounds = compileBounds(declaration.dimensions ?? [], scope);
  const storage = storageOf(declaration, scope);
  out.emit((frame) => {
    const variable = cell(frame);
    const array = variable.value instanceof VbArray ? variable.value : emptyArray(storage);
    variable.value = resize(array, bounds(frame), preserve, scope.module.machine);
  });
}

/** A `Dim` has work to do only if its bounds are computed, it repeats a name, or it gives a value. */
function compileDim(declaration: Declaration, out: Assembler): void {
  const { name, dimensions, value } = declaration;
  const target: Expression = { kind: "name", name };
  const binding = out.scope.find(name.key);
  const repeats = binding?.kind === "variable" && binding.declaration !== declaration;
  if (dimensions?.length && (repeats || !hasConstantBounds(dimensions, out.scope))) {
    compileResize(target, declaration, false, out);
  }
  if (value) compileAssignment(target, value, false, out);
}

function compileErase(target: Expression, out: Assembler): void {
  const read = compileExpression(target, out.scope);
  out.emit((frame) => {
    const array = toArray(read(frame));
    if (array.fixed) resize(array, array.bounds, false, out.scope.module.machine);
    else Object.assign(array, { items: [], bounds: [] });
  });
}

function compilePrint(items: (Expression | string)[], out: Assembler): void {
  const { machine } = out.scope.module;
  const parts = items.map((item) =>
    typeof item === "string" ? () => item : compileExpression(item, out.scope),
  );
  out.emit((frame) => {
    const texts = parts
      .map((part) => toScalar(part(frame)))
      .map((value) => (value === null ? "Null" : toText(value)));
    machine.spend(texts.reduce((cost, text) => cost + text.length, COSTS.print));
    machine.services.print?.(texts.join(""));
  });
}

function compileCall(call: Expression, out: Assembler): void {
  const evaluate = compileExpression(call, out.scope);
  out.emit((frame) => void evaluate(frame));
}

function compileStatement(statement: Statement, out: Assembler): void {
  const { scope } = out;
  const block = (body: Statement[]): void => body.forEach((inner) => compileStatement(inner, out));
  out.position = statement;
  switch (statement.kind) {
    case "assign":
      return compileAssignment(statement.target, statement.value, statement.withSet, out);
    case "call":
      return compileCall(statement.call, out);
    case "dim":
      return statement.variables.forEach((variable) => compileDim(variable, out));
    case "redim":
      for (const { target, declaration } of statement.arrays)
        compileResize(target, declaration, statement.preserve, out);
      return;
    case "erase":
      return statement.targets.forEach((target) => compileErase(target, out));
    case "print":
      return compilePrint(statement.items, out);
    case "if":
    case "select":
      return compileBranches(statement, out, block);
    case "for":
      return compileFor(statement, out, block);
    case "each":
      return compileForEach(statement, out, block);
    case "loop":
      return compileLoop(statement, out, block);
    case "with": {
      const [subject, slot] = [compileExpression(statement.subject, scope), scope.hold()];
      out.emit((frame) => {
        frame.held[slot] = undefined;
        frame.held[slot] = subject(frame);
      });
      scope.withs.push(slot);
      block(statement.body);
      return void scope.withs.pop();
    }
    case "exit":
      return out.jump(out.exits.findLast(({ from }) => from === statement.from)!.label);
    case "label": {
      // `Setup : Draw` begins with a call, unless something jumps there.
      const { name } = statement;
      out.place(out.label(name.key));
      const binding = scope.find(name.key);
      const callable =
        binding?.kind === "standard" ? binding.function.required === 0 : binding?.kind === "procedure";
      if (!callable || out.targets.has(name.key)) return;
      return compileCall({ kind: "name", name }, out);
    }
    case "goto":
    case "gosub":
    case "onError":
    case "resume":
      return compileJump(statement, out);
    case "return":
      return out.emit((frame) => {
        if (!frame.returns?.length) throw standardError(3);
        return frame.returns.pop();
      });
    case "end":
      return out.emit(() => {
        throw new EndOfRun();
      });
    case "unsupported":
      return out.emit(() => {
        throw unsupportedError(statement.cause, 453);
      });
  }
}

/** The names that the statements declare must be in `scope` already. */
export function compileStatements(
  statements: Statement[],
  scope: Scope,
  hasPositions: boolean,
): Instruction[] {
  const out = new Assembler(scope, hasPositions);
  const end = out.label();
  out.exits.push({ from: "procedure", label: end });
  for (const statement of flatten(statements)) if ("label" in statement) out.targets.add(statement.label);
  for (const statement of statements) compileStatement(statement, out);
  out.place(end);
  return out.code;
}
