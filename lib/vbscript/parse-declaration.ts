import { syntaxError } from "./lexer";
import { parseExpression } from "./parse-expression";
import type { Declaration, Dimension, Expression, Parameter, ProcedureSyntax } from "./syntax";
import type { Statement, StatementBody } from "./syntax";
import type { TokenStream } from "./token-stream";
import { long } from "./values";

/** Parses statements up to the words that close a block, and leaves those. */
export type BlockParser = (block: string) => Statement[];

const MODIFIERS = ["public", "private", "friend", "global", "static", "default"];
const MEMBER_KINDS = ["dim", "const", "procedure", "nothing"];

function parseDimensions(stream: TokenStream): Dimension[] | undefined {
  if (!stream.accept("(")) return undefined;
  if (stream.accept(")")) return [];
  const dimensions = stream.list((): Dimension => {
    const first = parseExpression(stream);
    return stream.accept("to") ? { lower: first, upper: parseExpression(stream) } : { upper: first };
  });
  stream.expect(")");
  return dimensions;
}

function parseName(stream: TokenStream, allowKeyword = false): Declaration {
  const { suffix } = stream.peek();
  return { name: stream.name(allowKeyword), type: suffix ? { name: suffix, key: suffix } : undefined };
}

function parseType(stream: TokenStream, declaration: Declaration): Declaration {
  if (!stream.accept("as")) return declaration;
  declaration.asNew = stream.accept("new");
  declaration.type = stream.typeName();
  if (stream.accept("(", ")")) declaration.dimensions ??= [];
  if (stream.accept("*")) declaration.width = parseExpression(stream);
  return declaration;
}

function parseVariable(stream: TokenStream, allowKeyword = false): Declaration {
  if (stream.atName(1)) stream.accept("withevents");
  const declaration = { ...parseName(stream, allowKeyword), dimensions: parseDimensions(stream) };
  parseType(stream, declaration);
  return stream.accept("=") ? { ...declaration, value: parseExpression(stream) } : declaration;
}

export function parseRedim(stream: TokenStream): StatementBody {
  const preserve = stream.accept("preserve");
  const arrays = stream.list(() => {
    let target: Expression = stream.at(".") ? { kind: "with" } : { kind: "name", name: stream.name() };
    for (let length = 0; ; length++) {
      stream.checkNesting(length);
      if (stream.accept(".")) {
        target = { kind: "member", target, name: stream.name(true) };
        continue;
      }
      const dimensions = parseDimensions(stream);
      if (!dimensions?.length) throw stream.expected("the array's bounds");
      if (stream.at(".")) {
        target = { kind: "call", target, args: dimensions.map(({ upper }) => ({ value: upper })) };
        continue;
      }
      const name = "name" in target ? target.name : { name: "", key: "" };
      return { target, declaration: parseType(stream, { name, dimensions }) };
    }
  });
  return { kind: "redim", preserve, arrays };
}

function parseParameters(stream: TokenStream): Parameter[] {
  if (!stream.accept("(") || stream.accept(")")) return [];
  const parameters = stream.list(() => {
    const optional = stream.accept("optional");
    const byValue = stream.accept("byval");
    stream.accept("byref");
    const rest = stream.accept("paramarray");
    return { ...parseVariable(stream), optional, byValue, rest };
  });
  stream.expect(")");
  return parameters;
}

function parseProcedure(stream: TokenStream, modifiers: string[], block: BlockParser): ProcedureSyntax {
  if (stream.blocks.includes("procedure")) throw stream.expected('"End Sub" or "End Function"');
  const external = stream.accept("declare");
  stream.accept("ptrsafe");
  if (!stream.at("sub", "function", "property")) throw stream.expected('"Sub" or "Function"');
  const opening = stream.next();
  if (opening.word === "property" && !stream.at("get", "let", "set"))
    throw stream.expected("Get, Let or Set");
  const role = (opening.word === "property" ? stream.next() : opening).word as ProcedureSyntax["role"];
  const result = parseName(stream, stream.blocks.includes("class"));
  const [isPrivate, isDefault] = [modifiers.includes("private"), modifiers.includes("default")];
  if (external) while (!stream.at("(", "\n")) stream.next();
  const parameters = parseParameters(stream);
  parseType(stream, result);
  const header = { kind: "procedure", role, result, parameters, isPrivate, isDefault } as const;
  if (external) {
    const cause = `${result.name.name} is declared in a Windows library, which macros cannot call`;
    return { ...header, body: [{ kind: "unsupported", cause, line: 0, column: 0 }] };
  }
  const body = block("procedure");
  stream.expect(`End ${opening.text}`);
  if (modifiers.includes("static")) for (const line of body) if (line.kind === "dim") line.isStatic = true;
  return { ...header, body };
}

function parseLines<Line>(stream: TokenStream, closing: string, line: () => Line): Line[] {
  const lines = [];
  for (stream.skipSeparators(); !stream.accept("end", closing); stream.skipSeparators()) lines.push(line());
  return lines;
}

function parseEnum(stream: TokenStream): StatementBody {
  const enumeration = stream.name();
  let [first, offset]: [Expression, number] = [{ kind: "literal", value: long(0) }, 0];
  const constants = parseLines(stream, "enum", (): Declaration => {
    const name = stream.name();
    if (stream.accept("=")) [first, offset] = [parseExpression(stream), 0];
    const operand: Expression = { kind: "literal", value: long(offset++) };
    return { name, value: { kind: "chain", first, rest: [{ operator: "+", operand }] } };
  });
  return { kind: "const", constants, enumeration };
}

function parseRecord(stream: TokenStream): StatementBody {
  const name = stream.name();
  const members = parseLines(stream, "type", (): Statement => {
    const { line, column } = stream.peek();
    const variables = [parseVariable(stream, true)];
    return { kind: "dim", variables, isStatic: false, isPrivate: false, line, column };
  });
  return { kind: "class", name, isRecord: true, members };
}

function parseClass(stream: TokenStream, block: BlockParser): StatementBody {
  const name = stream.name();
  const members = block("class");
  const stray = members.find(({ kind }) => !MEMBER_KINDS.includes(kind));
  if (stray) throw syntaxError("a class holds only variables, constants and procedures", stray);
  stream.expect("End Class");
  return { kind: "class", name, isRecord: false, members };
}

/** Gives nothing where the statement is not a declaration. */
export function parseDeclaration(stream: TokenStream, block: BlockParser): StatementBody | undefined {
  const modifiers = [];
  while (stream.at(...MODIFIERS) && stream.peek(1).kind === "name" && stream.peek(1).word !== "as") {
    modifiers.push(stream.next().word);
  }
  const beforeName = stream.peek(1).kind === "name" && stream.peek(1).word !== "as";
  if (stream.at("sub", "function") || (beforeName && stream.at("property", "declare"))) {
    return parseProcedure(stream, modifiers, block);
  }
  if (stream.accept("const")) {
    const constants = stream.list(() => parseVariable(stream));
    if (constants.some(({ value }) => !value)) throw stream.expected("the constant's value");
    return { kind: "const", constants };
  }
  if (beforeName && stream.accept("enum")) return parseEnum(stream);
  if (beforeName && stream.accept("type")) return parseRecord(stream);
  if (beforeName && stream.accept("class")) return parseClass(stream, block);
  if (!stream.accept("dim") && modifiers.length === 0) return undefined;
  const variables = stream.list(() => parseVariable(stream));
  const [isStatic, isPrivate] = [modifiers.includes("static"), modifiers.includes("private")];
  return { kind: "dim", variables, isStatic, isPrivate };
}
