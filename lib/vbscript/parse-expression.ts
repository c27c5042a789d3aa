import type { Argument, Expression } from "./syntax";
import type { TokenStream } from "./token-stream";
import { NOTHING, type Variant } from "./values";

const LEVELS = "imp,eqv,xor,or,and,not,= <> < > <= >= is like,&,+ -,mod,\\,* /,sign,^".split(",");
const PRECEDENCE = new Map(LEVELS.flatMap((words, level) => words.split(" ").map((word) => [word, level])));
const [NOT, SIGN] = [LEVELS.indexOf("not"), LEVELS.indexOf("sign")];
const LITERALS = new Map<string, Variant>([
  ["true", true],
  ["false", false],
  ["empty", undefined],
  ["null", null],
  ["nothing", NOTHING],
]);

/** -1 where the next token is no binary operator. */
export function precedenceAt(stream: TokenStream): number {
  return stream.at("not", "sign") ? -1 : (PRECEDENCE.get(stream.peek().word) ?? -1);
}

export function parseArguments(stream: TokenStream): Argument[] {
  return stream.list((): Argument => {
    if (stream.at(",", ")") || stream.atStatementEnd()) return {};
    const name = stream.peek(1).word === ":=" ? stream.name(true) : undefined;
    if (name) stream.next();
    if (stream.accept("byval"))
      return { name, value: { kind: "parentheses", inner: parseExpression(stream) } };
    return { name, value: parseExpression(stream) };
  });
}

function parsePrimary(stream: TokenStream): Expression {
  const { kind, word } = stream.peek();
  if (kind === "literal") return { kind: "literal", value: stream.next().value };
  if (LITERALS.has(word)) return { kind: "literal", value: LITERALS.get(stream.next().word) };
  if (stream.accept(".")) return { kind: "member", target: { kind: "with" }, name: stream.name(true) };
  if (stream.accept("new")) return { kind: "new", type: stream.typeName() };
  if (stream.accept("(")) {
    const inner = parseExpression(stream);
    stream.expect(")");
    return { kind: "parentheses", inner };
  }
  if (!stream.atName()) throw stream.expected("an expression");
  return { kind: "name", name: stream.name() };
}

/** A name with its members and argument lists. `lastList` is where the last list opens. */
export function parsePath(
  stream: TokenStream,
  startsStatement = false,
): { path: Expression; lastList: number } {
  let path = parsePrimary(stream);
  let lastList = 0;
  // Inside With, `Draw .Width` passes an argument.
  const spaceEnds = startsStatement && stream.blocks.includes("with");
  for (let length = 0; path.kind !== "literal"; length++) {
    stream.checkNesting(length);
    if (stream.at(".") && !(spaceEnds && stream.peek().spaced)) {
      stream.next();
      path = { kind: "member", target: path, name: stream.name(true) };
    } else if (stream.accept("!")) {
      path = {
        kind: "call",
        target: path,
        args: [{ value: { kind: "literal", value: stream.name().name } }],
      };
    } else if (stream.accept("(")) {
      lastList = stream.index - 1;
      path = { kind: "call", target: path, args: stream.at(")") ? [] : parseArguments(stream) };
      stream.expect(")");
    } else break;
  }
  return { path, lastList };
}

function parseOperand(stream: TokenStream, lowest: number): Expression {
  if (stream.at("not", "-", "+")) {
    const operator = stream.next().word;
    const level = operator === "not" ? NOT : Math.max(SIGN, lowest);
    return { kind: "unary", operator, operand: parseExpression(stream, level) };
  }
  if (!stream.accept("typeof")) return parsePath(stream).path;
  const target = parsePath(stream).path;
  stream.expect("Is");
  return { kind: "typeOf", target, type: stream.typeName() };
}

export function parseExpression(stream: TokenStream, lowest = 0): Expression {
  return stream.nested(() => {
    const first = parseOperand(stream, lowest);
    const rest = [];
    for (let level = precedenceAt(stream); level >= lowest; level = precedenceAt(stream)) {
      rest.push({ operator: stream.next().word, operand: parseExpression(stream, level + 1) });
    }
    return rest.length > 0 ? { kind: "chain", first, rest } : first;
  });
}
