import { applyDirectives } from "./directives";
import { LimitError, VbError } from "./errors";
import { syntaxError, tokenize } from "./lexer";
import { exceeded, LIMITS } from "./limits";
import { StatementParser } from "./parse-statement";
import { flatten, SPECIAL_LABELS, type Statement } from "./syntax";
import { TokenStream } from "./token-stream";

function missingLabels(body: Statement[]): VbError[] {
  const statements = [...flatten(body)];
  const labels = new Set(statements.map((statement) => statement.kind === "label" && statement.name.key));
  return statements.flatMap((statement) => {
    if (statement.kind === "procedure") return missingLabels(statement.body);
    if (statement.kind === "class") return missingLabels(statement.members);
    if (!("label" in statement) || labels.has(statement.label)) return [];
    const special =
      ["onError", "resume"].includes(statement.kind) && SPECIAL_LABELS.includes(statement.label);
    return special ? [] : [syntaxError(`the label ${statement.label} is not defined`, statement)];
  });
}

export function parse(source: string): { statements: Statement[]; errors: (VbError | LimitError)[] } {
  try {
    if (source.length > LIMITS.sourceLength) throw exceeded("characters of source", LIMITS.sourceLength);
    // Editors of the DOS era end a file with Ctrl+Z.
    const text = source.replace(/\r\n?/g, "\n").replaceAll("\x1a", " ");
    const parser = new StatementParser(new TokenStream(tokenize(applyDirectives(text))));
    const statements = parser.program();
    return { statements, errors: parser.errors.length > 0 ? parser.errors : missingLabels(statements) };
  } catch (error) {
    if (error instanceof VbError || error instanceof LimitError) return { statements: [], errors: [error] };
    throw error;
  }
}
