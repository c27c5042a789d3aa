import { syntaxError } from "./lexer";
import { parseRedim } from "./parse-declaration";
import { parseArguments, parseExpression, parsePath, precedenceAt } from "./parse-expression";
import type { Expression, StatementBody } from "./syntax";
import type { TokenStream } from "./token-stream";

const FILE_STATEMENTS = ["close", "print", "write", "input", "line", "get", "put", "seek", "lock", "unlock"];
const DEFAULT_TYPES = /^def(bool|byte|int|lng|cur|sng|dbl|date|str|obj|var)$/;

function parseLabel(stream: TokenStream): string {
  if (stream.accept("-")) return `-${stream.next().text}`;
  return stream.peek().kind === "literal" ? stream.next().text : stream.name().key;
}

function parseOnError(stream: TokenStream): StatementBody {
  stream.accept("local");
  stream.expect("Error");
  if (stream.accept("resume", "next")) return { kind: "onError", label: "next" };
  stream.expect("GoTo");
  return { kind: "onError", label: parseLabel(stream) };
}

function parseExit(stream: TokenStream): StatementBody {
  if (!stream.at("for", "do", "sub", "function", "property"))
    throw stream.expected("For, Do, Sub or Function");
  const token = stream.next();
  const from = token.word === "for" || token.word === "do" ? token.word : "procedure";
  if (!stream.blocks.includes(from))
    throw syntaxError(`Exit ${token.text} is outside a ${token.text}`, token);
  return { kind: "exit", from };
}

function parseOption(stream: TokenStream): StatementBody {
  if (!stream.at("explicit", "base", "compare", "private"))
    throw stream.expected("Explicit, Base or Compare");
  const option = stream.next().word;
  return { kind: "option", option, value: stream.atStatementEnd() ? "" : stream.next().text.toLowerCase() };
}

function parsePrint(stream: TokenStream): StatementBody {
  const items: (Expression | string)[] = [];
  while (!stream.atStatementEnd()) {
    if (stream.accept(",")) items.push("\t");
    else if (!stream.accept(";")) items.push(parseExpression(stream));
  }
  return { kind: "print", items };
}

function parseAssignment(
  stream: TokenStream,
  withSet: boolean,
  target = parsePath(stream).path,
): StatementBody {
  if (!["name", "member", "call"].includes(target.kind)) throw stream.expected("a variable before this");
  stream.expect("=");
  return { kind: "assign", target, value: parseExpression(stream), withSet };
}

function parseCallOrAssignment(stream: TokenStream): StatementBody {
  if (!stream.atName() && !stream.at(".")) throw stream.expected("a statement");
  const { path, lastList } = parsePath(stream, true);
  if (stream.at("=")) return parseAssignment(stream, false, path);
  if (path.kind === "call" && (stream.at(",") || precedenceAt(stream) >= 0)) {
    // In `Draw (a + b) / 2, c` the parentheses belong to the first argument.
    stream.index = lastList;
    return { kind: "call", call: { ...path, args: parseArguments(stream) } };
  }
  if (path.kind !== "call" || !stream.atStatementEnd()) {
    const args = stream.atStatementEnd() ? [] : parseArguments(stream);
    return { kind: "call", call: { kind: "call", target: path, args } };
  }
  const [only] = path.args;
  if (path.args.length === 1 && only?.value) only.value = { kind: "parentheses", inner: only.value };
  return { kind: "call", call: path };
}

function atFileStatement(stream: TokenStream): boolean {
  if (stream.at(...FILE_STATEMENTS)) return stream.peek(stream.at("line") ? 2 : 1).word === "#";
  if (!stream.at("open", "name")) return false;
  let ahead = 1;
  while (!["\n", ":", "as"].includes(stream.peek(ahead).word)) ahead++;
  return stream.peek(ahead).word === "as";
}

/** A statement that holds no others. */
export function parseSimpleStatement(stream: TokenStream): StatementBody {
  const beforeName = stream.peek(1).kind === "name";
  const alone = ["\n", ":", "else"].includes(stream.peek(1).word);
  if (stream.accept("set")) return parseAssignment(stream, true);
  if (beforeName && stream.accept("let")) return parseAssignment(stream, false);
  if (stream.accept("call")) {
    const { path } = parsePath(stream);
    if (path.kind === "call") return { kind: "call", call: path };
    const args = stream.atStatementEnd() ? [] : parseArguments(stream);
    return { kind: "call", call: { kind: "call", target: path, args } };
  }
  if (stream.accept("redim")) return parseRedim(stream);
  if (stream.accept("erase")) return { kind: "erase", targets: stream.list(() => parsePath(stream).path) };
  if (stream.accept("on")) return parseOnError(stream);
  if (stream.accept("exit")) return parseExit(stream);
  if (stream.accept("goto")) return { kind: "goto", label: parseLabel(stream) };
  if (stream.accept("gosub")) return { kind: "gosub", label: parseLabel(stream) };
  if (stream.accept("resume", "next")) return { kind: "resume", label: "next" };
  if (stream.accept("resume")) return { kind: "resume", label: alone ? "" : parseLabel(stream) };
  if (alone && stream.accept("return")) return { kind: "return" };
  if (alone && stream.accept("end")) return { kind: "end" };
  if (alone && stream.accept("stop")) return { kind: "nothing" };
  if (beforeName && stream.accept("option")) return parseOption(stream);
  if (stream.accept("debug", ".", "print")) return parsePrint(stream);
  if (stream.accept("debug", ".", "assert")) return { kind: "call", call: parseExpression(stream) };
  if (stream.accept("attribute", "vb_name", "=")) {
    return { kind: "option", option: "name", value: String(stream.next().value).toLowerCase() };
  }
  if (beforeName && (stream.at("attribute") || DEFAULT_TYPES.test(stream.peek().word))) {
    stream.skipLine();
    return { kind: "nothing" };
  }
  if (!atFileStatement(stream)) return parseCallOrAssignment(stream);
  const cause = `The ${stream.peek().text} statement is not supported: macros cannot reach files`;
  while (!stream.atStatementEnd()) stream.next();
  return { kind: "unsupported", cause };
}
