import { EklError, spanning } from "./diagnostic";
import { nameTaken, parseExpression } from "./parse-expression";
import type { Branch, Statement } from "./syntax";
import type { TokenReader } from "./token-reader";
import type { Token } from "./tokens";

/** Throws an `EklError` at the first fault of syntax. */
export function parseProgram(reader: TokenReader): Statement[] {
  const statements: Statement[] = [];
  const isOneValue = reader.kind === "formula" || reader.kind === "check";
  while (!reader.done) {
    const statement = isOneValue && !reader.sees("let") ? parseValue(reader) : parseStatement(reader);
    statements.push(statement);
  }
  return statements;
}

/** The expression with which a formula or a check ends. */
function parseValue(reader: TokenReader): Statement {
  const expression = parseExpression(reader);
  reader.accept(";");
  if (reader.kind === "formula" && reader.sees("=")) {
    throw new EklError("A formula is only what follows the =. To compare, write ==.", reader.next);
  }
  if (!reader.done) reader.fail(`an operator or the end of the ${reader.kind}`);
  return { kind: "expression", expression, from: expression.from, to: expression.to };
}

function parseStatement(reader: TokenReader): Statement {
  const statement = parseBareStatement(reader);
  while (reader.accept(";"));
  return statement;
}

function parseBareStatement(reader: TokenReader): Statement {
  if (reader.sees("let")) return parseLet(reader);
  if (reader.sees("if")) return parseIf(reader);
  if (reader.sees("{")) return parseBlock(reader);
  if (reader.sees("return")) return parseReturn(reader);
  if (reader.sees("for") || reader.sees("while")) return reader.inBlock(() => parseLoop(reader));
  const shares = reader.accept("set");
  const target = parseExpression(reader);
  if (!reader.accept("=")) return { kind: "expression", expression: target, ...spanning(target, target) };
  const value = reader.assigning(() => parseExpression(reader));
  return { kind: "assignment", target, value, shares, ...spanning(target, value) };
}

function parseReturn(reader: TokenReader): Statement {
  const start = reader.take();
  if (reader.kind !== "function" && reader.kind !== "action")
    throw new EklError("Only a function or an action can return.", start);
  const value = reader.kind === "function" ? parseExpression(reader) : undefined;
  return { kind: "return", value, ...spanning(start, reader.previous) };
}

function parseLet(reader: TokenReader): Statement {
  const start = reader.take();
  const names: Token[] = [];
  do {
    if (reader.next.kind !== "name") reader.fail("a name for the variable");
    names.push(reader.take());
  } while (reader.accept(","));

  let type: Token | undefined;
  if (reader.accept("(")) {
    if (reader.next.kind !== "name") reader.fail("a type, such as Length");
    type = reader.take();
    reader.expect(")");
  }
  if (!type && !reader.sees("=")) reader.fail("a type in brackets, or = and a value,");
  const value = reader.accept("=") ? reader.assigning(() => parseExpression(reader)) : undefined;
  const locals = names.map((name) => reader.declare(name));
  return { kind: "let", locals, type, value, ...spanning(start, reader.previous) };
}

function parseIf(reader: TokenReader): Statement {
  const start = reader.next;
  const branches: Branch[] = [];
  const parseBody = () => reader.inBlock(() => parseStatement(reader));
  while (reader.accept("if")) {
    const condition = parseExpression(reader);
    if (reader.sees("=")) reader.fail("the end of the condition");
    reader.accept("then");
    branches.push({ condition, body: parseBody() });
    if (!reader.accept("else")) return { kind: "if", branches, ...spanning(start, reader.previous) };
  }
  return { kind: "if", branches, otherwise: parseBody(), ...spanning(start, reader.previous) };
}

function parseLoop(reader: TokenReader): Statement {
  const start = reader.next;
  const ending = () => {
    const body = reader.inBlock(() => parseStatement(reader));
    return { body, ...spanning(start, body) };
  };
  if (reader.accept("while")) return { kind: "while", condition: parseExpression(reader), ...ending() };
  reader.take();
  if (reader.next.kind !== "name" && reader.next.kind !== "quoted")
    reader.fail("a variable, as in for x inside list,");
  const name = reader.take();
  if (reader.sees("while")) {
    const counter = nameTaken(reader);
    reader.take();
    return { kind: "while", counter, condition: parseExpression(reader), ...ending() };
  }
  const named = name.kind === "quoted" || reader.localNamed(name) ? nameTaken(reader) : undefined;
  const isIn = reader.next.kind === "name" && reader.next.text.toLowerCase() === "in";
  if (!isIn && !reader.sees("inside")) reader.fail("“inside” and a list, or “while” and a condition,");
  reader.take();
  const list = parseExpression(reader);
  if (named) return { kind: "each", variable: named, list, ...ending() };
  const local = reader.declare(name);
  const variable = { kind: "local", local, ...spanning(name, name) } as const;
  return { kind: "each", variable, declares: local, list, ...ending() };
}

function parseBlock(reader: TokenReader): Statement {
  const start = reader.take();
  const statements: Statement[] = [];
  reader.inBlock(() => {
    while (!reader.sees("}") && !reader.done) statements.push(parseStatement(reader));
  });
  if (reader.done) throw new EklError("This { has no closing }.", start);
  return { kind: "block", statements, ...spanning(start, reader.take()) };
}
