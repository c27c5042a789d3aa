import { spanning } from "./diagnostic";
import type { Expression } from "./syntax";
import type { TokenReader } from "./token-reader";

const COMPARISON = 4;
const SIGN = 7;
const PRECEDENCE = new Map(
  [["=>"], ["or"], ["and"], ["==", "<>", "<", "<=", ">", ">="], ["+", "-"], ["*", "/"], [], ["**"]].flatMap(
    (operators, index) => operators.map((operator): [string, number] => [operator, index + 1]),
  ),
);
const RIGHT_TO_LEFT = new Set(["=>", "**"]);

export function parseExpression(reader: TokenReader): Expression {
  return reader.nested(() => {
    if (reader.sees("if")) return parseIfThen(reader);
    const condition = parseBinary(reader, 1);
    if (!reader.accept("?")) return condition;
    const whenTrue = parseExpression(reader);
    if (!reader.accept(";")) reader.fail("“;”, as in condition ? a ; b");
    const whenFalse = parseExpression(reader);
    return { kind: "conditional", condition, whenTrue, whenFalse, ...spanning(condition, whenFalse) };
  });
}

/** `if a then b` is an implication, and with `else` a choice. */
function parseIfThen(reader: TokenReader): Expression {
  const start = reader.take();
  const condition = parseExpression(reader);
  reader.accept("then");
  const whenTrue = parseBranchValue(reader);
  if (!reader.accept("else")) {
    if (reader.kind === "formula") reader.fail("“else” and the value for the other case");
    return { kind: "binary", operator: "=>", left: condition, right: whenTrue, ...spanning(start, whenTrue) };
  }
  const whenFalse = parseBranchValue(reader);
  return { kind: "conditional", condition, whenTrue, whenFalse, ...spanning(start, whenFalse) };
}

function parseBranchValue(reader: TokenReader): Expression {
  const braced = reader.accept("{");
  const value = parseExpression(reader);
  if (braced) reader.expect("}");
  return value;
}

function parseBinary(reader: TokenReader, weakest: number): Expression {
  let left = parseUnary(reader);
  for (;;) {
    const { kind, text: operator } = reader.next;
    const precedence = kind === "symbol" ? PRECEDENCE.get(operator) : undefined;
    if (precedence === undefined || precedence < weakest) return left;
    reader.take();
    const right = RIGHT_TO_LEFT.has(operator)
      ? reader.nested(() => parseBinary(reader, precedence))
      : parseBinary(reader, precedence + 1);
    left = { kind: "binary", operator, left, right, from: left.from, to: right.to };
  }
}

function parseUnary(reader: TokenReader): Expression {
  if (!reader.sees("-") && !reader.sees("+") && !reader.sees("not")) return parseMembers(reader);
  const start = reader.take();
  const weakest = start.text === "not" && !reader.sees("(") ? COMPARISON : SIGN;
  const operand = reader.nested(() => parseBinary(reader, weakest));
  return { kind: "unary", operator: start.text, operand, ...spanning(start, operand) };
}

function parseMember(reader: TokenReader, receiver: Expression): Expression {
  if (reader.next.kind !== "name") reader.fail("the name of a method");
  const name = reader.take();
  const inputs = reader.seesOnSameLine("(") ? parseInputs(reader) : undefined;
  const span = spanning(receiver, reader.previous);
  return inputs
    ? { kind: "call", name, receiver, inputs, enclosing: reader.enclosing, ...span }
    : { kind: "attribute", name, receiver, ...span };
}

function parseMembers(reader: TokenReader): Expression {
  let receiver = parsePrimary(reader);
  for (;;) {
    if (reader.accept(".")) {
      receiver = parseMember(reader, receiver);
    } else if (reader.accept("[")) {
      const index = parseExpression(reader);
      receiver = { kind: "index", receiver, index, ...spanning(receiver, reader.expect("]")) };
    } else if (reader.sees(":") && reader.afterNext.kind === "name") {
      reader.take();
      const type = reader.take();
      receiver = { kind: "cast", operand: receiver, type, ...spanning(receiver, type) };
    } else {
      return receiver;
    }
  }
}

function parseInputs(reader: TokenReader): Expression[] {
  reader.expect("(");
  const inputs: Expression[] = [];
  if (reader.accept(")")) return inputs;
  do inputs.push(parseExpression(reader));
  while (reader.accept(","));
  reader.expect(")");
  return inputs;
}

function parseName(reader: TokenReader): Expression {
  const name = reader.take();
  const { from } = name;
  const callee = reader.callee();
  if (callee || (name.kind === "name" && reader.seesOnSameLine("("))) {
    if (callee) reader.refer();
    const inputs = parseInputs(reader);
    return {
      kind: "call",
      name,
      callee,
      receiver: undefined,
      inputs,
      enclosing: reader.enclosing,
      from,
      to: reader.previous.to,
    };
  }
  return nameTaken(reader);
}

/** The variable or the path that the token just taken names. */
export function nameTaken(reader: TokenReader): Expression {
  const name = reader.previous;
  const { from, to } = name;
  const local = reader.localNamed(name);
  if (local) return { kind: "local", local, from, to };
  reader.refer();
  return {
    kind: "path",
    path: name.text,
    quoted: name.kind === "quoted",
    binding: name.binding,
    start: from,
    from,
    to,
  };
}

function parsePrimary(reader: TokenReader): Expression {
  const { kind, text, from, to } = reader.next;
  if (kind === "name" || kind === "quoted") return parseName(reader);
  if (kind === "number") {
    reader.take();
    const unit = reader.takeUnit();
    return { kind: "number", digits: text, unit, from, to: unit?.to ?? to };
  }
  if (kind === "string")
    return { kind, value: text, offsetOf: reader.take().offsetOf ?? (() => from), from, to };
  if (reader.accept("true") || reader.accept("false"))
    return { kind: "boolean", value: text === "true", from, to };
  if (!reader.accept("(")) reader.fail("a value");
  const inner = parseExpression(reader);
  return { ...inner, from, to: reader.expect(")").to };
}
