import { toBoolean } from "./coercion";
import { VbError } from "./errors";
import { syntaxError, tokenize } from "./lexer";
import { binaryOperator, unaryOperator } from "./operators";
import { parseExpression } from "./parse-expression";
import type { Expression } from "./syntax";
import { TokenStream } from "./token-stream";
import type { Variant } from "./values";

const DIRECTIVE = /^[ \t]*#[ \t]*(if|elseif|else|end[ \t]*if|const)\b/i;

function evaluate(expression: Expression, constants: Map<string, Variant>): Variant {
  const valueOf = (inner: Expression): Variant => evaluate(inner, constants);
  switch (expression.kind) {
    case "literal":
      return expression.value;
    case "name":
      return constants.get(expression.name.key);
    case "parentheses":
      return valueOf(expression.inner);
    case "unary":
      return unaryOperator(expression.operator)(valueOf(expression.operand));
    case "chain":
      return expression.rest.reduce(
        (left, { operator, operand }) => binaryOperator(operator)(left, valueOf(operand)),
        valueOf(expression.first),
      );
    default:
      throw new VbError(1002, "Syntax error: a directive takes only constants");
  }
}

/** Blanks the lines that `#If` leaves out, as 64-bit VBA 7 would. */
export function applyDirectives(source: string): string {
  if (!/^[ \t]*#/m.test(source)) return source;
  const constants = new Map<string, Variant>(["vba6", "vba7", "win32", "win64"].map((name) => [name, true]));
  const open: { active: boolean; settled: boolean; line: number }[] = [];
  const apply = (text: string, line: number): string => {
    const active = open.at(-1)?.active ?? true;
    if (!DIRECTIVE.test(text)) return active ? text : "";
    const stream = new TokenStream(tokenize(text.replace("#", " "), line));
    const { word } = stream.next();
    if (word === "const") {
      const { key } = stream.name();
      stream.expect("=");
      if (active) constants.set(key, evaluate(parseExpression(stream), constants));
      return "";
    }
    if (word === "if") open.push({ active: false, settled: !active, line });
    const block = word.startsWith("end") ? open.pop() : open.at(-1);
    if (!block) throw syntaxError("this directive has no #If", { line, column: 1 });
    if (word.startsWith("end")) return "";
    block.active =
      !block.settled && (word === "else" || toBoolean(evaluate(parseExpression(stream), constants)));
    block.settled ||= block.active;
    return "";
  };
  const lines = source.split("\n").map((text, index) => {
    try {
      return apply(text, index + 1);
    } catch (error) {
      if (error instanceof VbError) error.position ??= { line: index + 1, column: 1 };
      throw error;
    }
  });
  if (open[0]) throw syntaxError("#If has no #End If", { line: open[0].line, column: 1 });
  return lines.join("\n");
}
