import { indexAccess, memberAccess, procedureAccess, readOnly, standardAccess } from "./access";
import { undefinedAccess, variableAccess, type Access } from "./access";
import { ArgumentList } from "./arguments";
import { copyOf } from "./cells";
import { standardError, unsupportedError } from "./errors";
import { COSTS, type Evaluate } from "./machine";
import { binaryOperator, unaryOperator, type Operator } from "./operators";
import type { Scope } from "./scope";
import type { Argument, Expression } from "./syntax";
import { isObject, MISSING, NOTHING, type Member, type Variant } from "./values";

const LIBRARY_CONSTANT = /^(cat|vb)[A-Z]/;

/** How an error message refers to an expression. */
function describe(expression: Expression): string {
  if (expression.kind === "call") return `${describe(expression.target)}(...)`;
  if (expression.kind === "with") return "the object of With";
  return "name" in expression ? expression.name.name : "the value";
}

function isQualifier(expression: Expression, member: Member, scope: Scope): boolean {
  if (expression.kind === "member") {
    const { target, name } = expression;
    // A library may stand before an enumeration, as in `PARTITF.CatChamferMode.catTwoLengthChamfer`.
    const isLibrary = target.kind === "name" && !scope.find(target.name.key);
    const isEnumeration = isLibrary && name.key.startsWith("cat") && member.key.startsWith("cat");
    return !scope.find(name.key) && (isEnumeration || isQualifier(target, member, scope));
  }
  if (expression.kind !== "name" || scope.find(expression.name.key)) return false;
  const { key } = expression.name;
  return scope.module.qualifiers.has(key) || (/^(cat|vb)/.test(key) && /^(cat|vb)/.test(member.key));
}

/** `forMacro` is true where the callee is the macro's own, and must not reach an array in parentheses. */
function compileArguments(args: Argument[], scope: Scope, forMacro = false): ArgumentList {
  const items = args.map(({ name, value }) => {
    const access = value ? compileAccess(value, scope) : readOnly(() => MISSING);
    if (!forMacro || value?.kind !== "parentheses") return { read: access.read, cell: access.cell, name };
    return { ...readOnly((frame) => copyOf(access.read(frame), scope.module.machine)), name };
  });
  return new ArgumentList(items);
}

function implicitAccess(name: Member, scope: Scope): Access {
  if (LIBRARY_CONSTANT.test(name.name)) {
    return readOnly(() => {
      scope.module.machine.warn(
        unsupportedError(`The constant ${name.name} is not known, and reads as Empty`),
      );
      return undefined;
    });
  }
  if (scope.module.options.has("explicit")) return undefinedAccess(name, false);
  const variable = scope.define(name.key, () => ({ value: undefined }));
  return variableAccess(variable, name);
}

function nameAccess(name: Member, args: Argument[] | undefined, scope: Scope, from = scope): Access {
  if (name.key === "me" && from.parent?.level === "class" && !args)
    return readOnly((frame) => frame.me, "Me");
  const found = from.find(name.key);
  const calls = found?.kind === "variable" && args ? found.shadows : undefined;
  const binding = calls ?? found;
  if (!binding) return args ? undefinedAccess(name, true) : implicitAccess(name, scope);
  const list = compileArguments(args ?? [], scope, binding.kind === "procedure");
  if (binding.kind === "standard") return standardAccess(binding.function, list, scope);
  const access = binding.kind === "procedure" ? procedureAccess(binding.accessors, name, list) : undefined;
  if (found?.kind !== "variable") return access!;
  const variable = variableAccess(found, name);
  if (!args) return variable;
  const element = indexAccess(variable.read, list, name.name, scope);
  return { ...(access ?? element), write: args.length > 0 ? element.write : variable.write };
}

export function compileAccess(expression: Expression, scope: Scope): Access {
  scope.weight++;
  const [head, args] = expression.kind === "call" ? [expression.target, expression.args] : [expression];
  if (head.kind === "name") return nameAccess(head.name, args, scope);
  if (head.kind === "member") {
    if (isQualifier(head.target, head.name, scope)) {
      const isLibrary = head.target.kind === "name" && head.target.name.key === "vba";
      return nameAccess(head.name, args, scope, (isLibrary && scope.root.parent) || scope.root);
    }
    const target = compileExpression(head.target, scope);
    return memberAccess(target, describe(head.target), head.name, compileArguments(args ?? [], scope), scope);
  }
  const read = compileExpression(head, scope);
  return args ? indexAccess(read, compileArguments(args, scope), describe(head), scope) : readOnly(read);
}

/** Whether only the run can tell the expression's subtype. */
export function isVariant(expression: Expression, scope: Scope): boolean {
  if (expression.kind === "parentheses") return isVariant(expression.inner, scope);
  const head = expression.kind === "call" ? expression.target : expression;
  if (scope.module.typed || head.kind !== "name") return false;
  const binding = scope.find(head.name.key);
  return binding?.kind === "variable" && !binding.isConstant;
}

export function compileOperator(operator: string, scope: Scope, variants = false): Operator {
  const { machine, options } = scope.module;
  const apply = binaryOperator(operator, { ignoreCase: options.get("compare") === "text", variants });
  const joins = operator === "&" || operator === "+";
  return (left, right) => {
    if (typeof left === "string" && typeof right === "string") {
      if (joins) machine.spend((left.length + right.length) >> 12);
      else if (operator === "like") machine.spend(((left.length + 8) * right.length) >> 3);
      else machine.spend((left.length + right.length) >> 8);
    } else if (operator === "&" || typeof left === "string" || typeof right === "string") {
      machine.spend(COSTS.conversion + (typeof left === "string" ? left.length >> 12 : 0));
    }
    return apply(left, right);
  };
}

function compileChain({ first, rest }: Expression & { kind: "chain" }, scope: Scope): Evaluate {
  const start = compileExpression(first, scope);
  const steps = rest.map(({ operator, operand }, index) => {
    const variants = index === 0 && isVariant(first, scope) && isVariant(operand, scope);
    return { apply: compileOperator(operator, scope, variants), right: compileExpression(operand, scope) };
  });
  return (frame) => {
    let value = start(frame);
    for (const { apply, right } of steps) value = apply(value, right(frame));
    return value;
  };
}

export function instantiate(type: Member, { module }: Scope): Variant {
  return module.classes.get(type.key)?.create() ?? module.createObject(type.name);
}

function isOfType(value: Variant, { key }: Member): boolean {
  if (!isObject(value) || value === NOTHING) return false;
  return key === "object" || value.typeName.toLowerCase() === key || (value.isA?.(key) ?? false);
}

export function compileExpression(expression: Expression, scope: Scope): Evaluate {
  scope.weight++;
  switch (expression.kind) {
    case "literal": {
      const { value } = expression;
      return () => value;
    }
    case "with": {
      const slot = scope.withs.at(-1);
      return (frame) => {
        if (slot === undefined) throw standardError(424, "a leading dot needs a With block");
        return frame.held[slot] as Variant;
      };
    }
    case "parentheses":
      return compileExpression(expression.inner, scope);
    case "unary": {
      const [apply, operand] = [
        unaryOperator(expression.operator),
        compileExpression(expression.operand, scope),
      ];
      return (frame) => apply(operand(frame));
    }
    case "chain":
      return compileChain(expression, scope);
    case "new":
      return () => instantiate(expression.type, scope);
    case "typeOf": {
      const target = compileExpression(expression.target, scope);
      return (frame) => isOfType(target(frame), expression.type);
    }
    default:
      return compileAccess(expression, scope).read;
  }
}
