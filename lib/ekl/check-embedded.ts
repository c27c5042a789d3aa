import { typed, type Checker, type Typed } from "./checker";
import { EklError, type Span } from "./diagnostic";
import { countStep, countSteps, type Evaluate, type Frame } from "./frame";
import type { EmbeddedCode, EmbeddedInput } from "./functions/declaration";
import { LIMITS } from "./limits";
import { parseProgram } from "./parse-statement";
import type { Enclosing, Literal } from "./syntax";
import { TokenReader } from "./token-reader";
import { tokenize, tokenizeLiteral } from "./tokens";
import { ANY, type Type } from "./types";
import { initialValue, type Item } from "./values";

/** A place where a call takes code as text. */
export interface EmbeddedSite {
  readonly kind: EmbeddedInput["kind"];
  readonly variables: Readonly<Record<string, Type>>;
  readonly enclosing: Enclosing;
}

function compileText(checker: Checker, site: EmbeddedSite, reader: TokenReader, span: Span): EmbeddedCode {
  if (++checker.embedding > LIMITS.embeddedExpressions) {
    throw new EklError(
      `Expressions in text are nested past the limit of ${LIMITS.embeddedExpressions}.`,
      span,
    );
  }
  reader.enter(site.enclosing, checker.slots);
  const variables = Object.entries(site.variables).map(([text, type], index) => {
    const local = reader.declare({ text, ...span });
    checker.localTypes.set(local, { type, declared: true });
    const given = typed(ANY, span, (frame) => frame.operands?.[index]);
    return { local, type, bind: checker.convert(given, type, text).evaluate };
  });
  const statements = reader.inBlock(() => parseProgram(reader));
  checker.slots = reader.slots;
  const locals = variables.map(({ local }) => local);
  const { execute, result } = checker.checkEmbeddedBody(checker, statements, site, locals, span);
  return (frame, ...items) => {
    const { at } = frame;
    countStep(frame, span);
    frame.operands = items;
    variables.forEach(({ local, type, bind }, index) => {
      frame.locals[local.slot] = index < items.length ? bind(frame) : initialValue(type);
    });
    execute(frame);
    const item = result(frame);
    frame.at = at;
    return item;
  };
}

const kindOf = ({ kind }: EmbeddedSite) => (kind === "condition" ? "check" : "script");

/** Compiles code written out in quotes as part of the program, so its errors and names have their own places. */
export function checkLiteralCode(
  checker: Checker,
  site: EmbeddedSite,
  literal: Literal,
  span: Span,
): EmbeddedCode | undefined {
  const tokens = tokenizeLiteral(literal, checker.scope);
  if (tokens.length === 0) return undefined;
  const reader = new TokenReader(kindOf(site), checker.text, tokens);
  try {
    return compileText(checker.fork(), site, reader, span);
  } catch (error) {
    if (!(error instanceof EklError)) throw error;
    checker.error(error.message, error.span ?? span, error.advice);
    reader.referToRest();
    return undefined;
  } finally {
    for (const reference of reader.references) checker.references.push(reference);
  }
}

/** Faults in text that is not in the program are shown at the input that gave it. */
function within<Result>(text: string, span: Span, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof EklError)) throw error;
    const quoted = text.length > 60 ? `${text.slice(0, 60)}…` : text;
    throw new EklError(
      error.message.startsWith("In “") ? error.message : `In “${quoted}”: ${error.message}`,
      span,
    );
  }
}

/** Compiles code that is made while the program runs, once for each text in a run. */
export function checkComputedCode(checker: Checker, site: EmbeddedSite, input: Typed): Evaluate<unknown> {
  const outer = checker.fork();
  const compile = (frame: Frame, text: string): EmbeddedCode | undefined => {
    if (text.length > LIMITS.programLength) {
      throw new EklError(`This is longer than the limit of ${LIMITS.programLength} characters.`);
    }
    countSteps(frame, 20 + text.length * 2);
    const late = outer.forText(text, frame.host.scope?.() ?? outer.scope);
    const tokens = tokenize(text, late.scope);
    if (tokens.length === 0) return undefined;
    const code = compileText(late, site, new TokenReader(kindOf(site), text, tokens), {
      from: 0,
      to: text.length,
    });
    late.throwFirstError();
    if (late.kind === "rule" && late.written.size > 0) {
      throw new EklError("A rule can only set a parameter in an expression that is written out in the call.");
    }
    return (current, ...items: Item[]) => within(text, input, () => code(current, ...items));
  };
  return (frame) => {
    const text = input.evaluate(frame) as string;
    const known = (frame.expressions ??= new Map()).get(site) ?? new Map<string, unknown>();
    frame.expressions.set(site, known);
    if (!known.has(text))
      known.set(
        text,
        within(text, input, () => compile(frame, text)),
      );
    return known.get(text);
  };
}
