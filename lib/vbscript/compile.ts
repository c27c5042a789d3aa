import { TypedCell, type Cell } from "./cells";
import { compileExpression } from "./compile-expression";
import { compileStatements } from "./compile-statement";
import { standardError } from "./errors";
import { Frame, type Instruction } from "./machine";
import { Procedure, type Accessors, type CompiledProcedure } from "./procedure";
import { Scope } from "./scope";
import { ScriptObject, type ScriptClass } from "./script-object";
import { cellMaker, storageOf } from "./storage";
import { flatten, type Declaration, type ProcedureSyntax, type Statement } from "./syntax";
import { MISSING, type Variant } from "./values";

function compileProcedure(syntax: ProcedureSyntax, outer: Scope, hasPositions: boolean): CompiledProcedure {
  const scope = new Scope(outer.module, "procedure", outer);
  const parameters = syntax.parameters.map((parameter) => {
    scope.define(parameter.name.key, () => ({ value: undefined }));
    const { convert, initial } = parameter.dimensions ? {} : storageOf(parameter, outer);
    const fallback = parameter.value
      ? compileExpression(parameter.value, outer)
      : (initial ?? (() => MISSING));
    const own = (value: Variant): Cell => (convert ? new TypedCell(convert(value), convert) : { value });
    return { convert, fallback, own };
  });
  const { key } = syntax.result.name;
  const returns = (syntax.role === "function" || syntax.role === "get") && !scope.bindings.has(key);
  const result = returns ? scope.define(key, cellMaker(syntax.result, scope)) : undefined;
  if (result) result.shadows = outer.find(key);
  const code = compile(syntax.body, scope, hasPositions);
  return { code, parameters, result: (frame) => result?.cell(frame).value };
}

function declareProcedure(syntax: ProcedureSyntax, scope: Scope, hasPositions: boolean): Accessors {
  const { key } = syntax.result.name;
  const existing = scope.bindings.get(key);
  const accessors = existing?.kind === "procedure" ? existing.accessors : {};
  const role = syntax.role === "let" || syntax.role === "set" ? syntax.role : "get";
  accessors[role] = new Procedure(syntax, scope.module.machine, () =>
    compileProcedure(syntax, scope, hasPositions),
  );
  scope.bindings.set(key, { kind: "procedure", accessors });
  return accessors;
}

function declareConstant(declaration: Declaration, scope: Scope): void {
  let evaluating = false;
  const create = (frame: Frame): Cell => {
    if (evaluating) throw standardError(5, `the constant ${declaration.name.name} depends on itself`);
    evaluating = true;
    try {
      const value = compileExpression(declaration.value!, scope)(frame);
      return { value: storageOf(declaration, scope).convert?.(value) ?? value };
    } finally {
      evaluating = false;
    }
  };
  scope.define(declaration.name.key, create, true).isConstant = true;
}

function declareClass(syntax: Statement & { kind: "class" }, outer: Scope, hasPositions: boolean): void {
  const { machine, classes } = outer.module;
  const scope = new Scope(outer.module, "class", outer.root);
  const special = (key: string): Procedure | undefined => {
    const binding = scope.bindings.get(key);
    return binding?.kind === "procedure" ? binding.accessors.get : undefined;
  };
  const type: ScriptClass = {
    name: syntax.name.name,
    isRecord: syntax.isRecord,
    fields: [],
    members: new Map(),
    create() {
      const fields = type.fields.map((make) => make());
      const object = new ScriptObject(type, fields, machine);
      special("class_initialize")?.call([], object);
      const terminate = special("class_terminate");
      if (terminate) machine.terminators.push(() => terminate.call([], object));
      return object;
    },
  };
  for (const member of syntax.members) {
    if (member.kind === "const") for (const constant of member.constants) declareConstant(constant, scope);
    if (member.kind === "procedure") {
      const accessors = declareProcedure(member, scope, hasPositions);
      if (!member.isPrivate) type.members.set(member.result.name.key, accessors);
      if (member.isDefault) type.members.set("", accessors);
    }
    if (member.kind !== "dim") continue;
    for (const variable of member.variables) {
      const make = cellMaker(variable, scope);
      const index = type.fields.push(() => make(new Frame())) - 1;
      scope.bindings.set(variable.name.key, { kind: "variable", cell: (frame) => frame.me!.fields[index]! });
      if (!member.isPrivate) type.members.set(variable.name.key, index);
    }
  }
  classes.set(syntax.name.key, type);
}

function declareVariable(declaration: Declaration, scope: Scope, isStatic = false): void {
  if (scope.bindings.has(declaration.name.key)) return;
  scope.define(declaration.name.key, cellMaker(declaration, scope), isStatic).declaration = declaration;
}

function declare(statement: Statement, scope: Scope, hasPositions: boolean): void {
  if (statement.kind === "option") scope.module.options.set(statement.option, statement.value);
  if (statement.kind === "option" && statement.option === "name")
    scope.module.qualifiers.add(statement.value);
  if (statement.kind === "procedure") declareProcedure(statement, scope.root, hasPositions);
  if (statement.kind === "class") declareClass(statement, scope, hasPositions);
  if (statement.kind === "dim") {
    for (const variable of statement.variables) declareVariable(variable, scope, statement.isStatic);
  }
  if (statement.kind === "const") {
    for (const constant of statement.constants) declareConstant(constant, scope);
    if (statement.enumeration) scope.module.qualifiers.add(statement.enumeration.key);
  }
}

/** Assigning declares a variable, even one named as a standard function: VBScript has no `Str` or `Val`. */
function declareImplicitly(statement: Statement, scope: Scope): void {
  const isFree = (key: string): boolean => (scope.find(key)?.kind ?? "standard") === "standard";
  if (statement.kind === "redim") {
    for (const { target, declaration } of statement.arrays) {
      if (target.kind !== "name" || !isFree(target.name.key)) continue;
      declareVariable({ ...declaration, dimensions: [] }, scope);
    }
  }
  const target = statement.kind === "assign" ? statement.target : "counter" in statement && statement.counter;
  if (!target || target.kind !== "name" || !isFree(target.name.key)) return;
  if (scope.module.options.has("explicit") && target.name.key !== "language") return;
  declareVariable({ name: target.name }, scope);
}

/** Declares what the statements name, wherever they do so, and compiles them. */
export function compile(statements: Statement[], scope: Scope, hasPositions: boolean): Instruction[] {
  const all = [...flatten(statements)];
  for (const statement of all) declare(statement, scope, hasPositions);
  for (const statement of all) declareImplicitly(statement, scope);
  return compileStatements(statements, scope, hasPositions);
}
