import type { EmbeddedSite } from "./check-embedded";
import { checkCondition, checkExpression } from "./check-expression";
import { checkStatements } from "./check-statement";
import { boxed, typed, type Checker, type Typed } from "./checker";
import type { Span } from "./diagnostic";
import type { Frame } from "./frame";
import type { Local, Statement } from "./syntax";
import { ANY } from "./types";
import { initialValue, itemOf } from "./values";

/** Checks the statements of code that is written in text, and what they yield. */
export function checkEmbeddedBody(
  checker: Checker,
  statements: Statement[],
  site: EmbeddedSite,
  locals: Local[],
  span: Span,
): { execute: (frame: Frame) => unknown; result: ReturnType<typeof boxed> } {
  const last = statements.at(-1);
  const closing = site.kind !== "statements" && last?.kind === "expression" ? last.expression : undefined;
  const execute = checkStatements(checker, closing ? statements.slice(0, -1) : statements);
  const outcome = (): Typed => {
    if (site.kind === "condition") {
      return closing
        ? checkCondition(checker, closing)
        : checker.error("This needs a condition, such as x > 0.", span);
    }
    const local = site.kind === "value" ? locals.at(-1) : locals[0];
    if (!local) return typed(ANY, span, () => itemOf(ANY, initialValue(ANY)));
    const variable = checkExpression(checker, { kind: "local", local, ...span });
    return closing ? checker.convert(checkExpression(checker, closing), variable.type, local.text) : variable;
  };
  return { execute, result: boxed(outcome()) };
}
