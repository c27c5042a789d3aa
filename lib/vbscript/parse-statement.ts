import { VbError } from "./errors";
import { parseDeclaration } from "./parse-declaration";
import { parseExpression, parsePath } from "./parse-expression";
import { parseSimpleStatement } from "./parse-simple";
import type { CaseTest, LoopTest, Statement, StatementBody } from "./syntax";
import type { TokenStream } from "./token-stream";

const MOST_ERRORS = 50;

/** Parses blocks. After an error it goes on at the next line, so that an editor can show several. */
export class StatementParser {
  readonly errors: VbError[] = [];

  constructor(private readonly stream: TokenStream) {}

  program(): Statement[] {
    const { stream } = this;
    const statements = this.block("program");
    if (stream.peek().kind !== "end" && this.errors.length === 0) {
      this.errors.push(stream.expected("a statement"));
    }
    return statements;
  }

  private atBlockEnd(): boolean {
    const { stream } = this;
    if (stream.at("end")) return !["\n", ":", "else"].includes(stream.peek(1).word);
    return (
      stream.peek().kind === "end" || stream.at("else", "elseif", "endif", "case", "next", "loop", "wend")
    );
  }

  private block(kind: string): Statement[] {
    const { stream } = this;
    const statements: Statement[] = [];
    stream.blocks.push(kind);
    for (stream.skipSeparators(); !this.atBlockEnd(); stream.skipSeparators()) {
      try {
        const statement = this.statement();
        statements.push(statement);
        if (statement.kind !== "label" && !stream.atStatementEnd()) {
          throw stream.expected("the end of the statement");
        }
      } catch (error) {
        if (!(error instanceof VbError)) throw error;
        if (this.errors.length < MOST_ERRORS) this.errors.push(error);
        else stream.index = stream.tokens.length;
        stream.skipLine();
      }
    }
    stream.blocks.pop();
    return statements;
  }

  private statement(): Statement {
    const { line, column } = this.stream.peek();
    return Object.assign(
      this.stream.nested(() => this.statementBody()),
      { line, column },
    );
  }

  private statementBody(): StatementBody {
    const { stream } = this;
    const startsLine = stream.index === 0 || stream.peek(-1).kind === "newline";
    const { text, word } = stream.peek();
    const named = stream.atName() && stream.peek(1).word === ":" && word !== "resume" && word !== "return";
    if (startsLine && (named || /^\d+$/.test(text))) {
      stream.next();
      return { kind: "label", name: { name: text, key: text.toLowerCase() } };
    }
    if (stream.accept("if")) return this.ifStatement();
    if (stream.accept("select")) return this.selectStatement();
    if (stream.accept("for")) return this.forStatement();
    if (stream.accept("do")) {
      const before = this.loopTest();
      const body = this.block("do");
      stream.expect("Loop");
      return { kind: "loop", before, body, after: this.loopTest(), isDo: true };
    }
    if (stream.at("while")) {
      const before = this.loopTest();
      const body = this.block("while");
      if (!stream.accept("end", "while")) stream.expect("Wend");
      return { kind: "loop", before, body, isDo: false };
    }
    if (stream.accept("with")) {
      const subject = parseExpression(stream);
      const body = this.block("with");
      stream.expect("End With");
      return { kind: "with", subject, body };
    }
    return parseDeclaration(stream, (kind) => this.block(kind)) ?? parseSimpleStatement(stream);
  }

  private loopTest(): LoopTest | undefined {
    if (!this.stream.at("while", "until")) return undefined;
    const { word, line, column } = this.stream.next();
    return { until: word === "until", condition: parseExpression(this.stream), line, column };
  }

  private restOfLine(): Statement[] {
    const { stream } = this;
    const statements: Statement[] = [];
    for (;;) {
      while (stream.at(":")) stream.next();
      if (stream.at("\n") || this.atBlockEnd()) return statements;
      statements.push(this.statement());
      if (!stream.atStatementEnd() && !this.atBlockEnd()) throw stream.expected("the end of the statement");
    }
  }

  private ifStatement(): StatementBody {
    const { stream } = this;
    const branches = [];
    let inline: boolean | undefined;
    const body = (): Statement[] => (inline ? this.restOfLine() : this.block("if"));
    do {
      const { line, column } = stream.peek();
      const condition = parseExpression(stream);
      stream.expect("Then");
      inline ??= !stream.at("\n");
      branches.push({ condition, body: body(), line, column });
    } while (stream.accept("elseif"));
    const { line, column } = stream.peek();
    if (stream.accept("else")) branches.push({ body: body(), line, column });
    if (!stream.accept("end", "if") && !stream.accept("endif") && !inline) throw stream.expected('"End If"');
    return { kind: "if", branches };
  }

  private caseTest(): CaseTest {
    const { stream } = this;
    stream.accept("is");
    if (stream.at("=", "<>", "<", ">", "<=", ">=")) {
      return { operator: stream.next().word, value: parseExpression(stream) };
    }
    const value = parseExpression(stream);
    return stream.accept("to") ? { from: value, to: parseExpression(stream) } : { operator: "=", value };
  }

  private selectStatement(): StatementBody {
    const { stream } = this;
    stream.expect("Case");
    const subject = parseExpression(stream);
    const branches = [];
    stream.skipSeparators();
    while (stream.at("case")) {
      const { line, column } = stream.next();
      const tests = stream.accept("else") ? undefined : stream.list(() => this.caseTest());
      branches.push({ tests, body: this.block("select"), line, column });
    }
    stream.expect("End Select");
    return { kind: "select", subject, branches };
  }

  private forStatement(): StatementBody {
    const { stream } = this;
    const isEach = stream.accept("each");
    if (!stream.atName()) throw stream.expected("a variable");
    const counter = parsePath(stream).path;
    if (stream.accept("as")) stream.typeName();
    stream.expect(isEach ? "In" : "=");
    const from = parseExpression(stream);
    if (isEach) return { kind: "each", counter, group: from, body: this.forBody() };
    stream.expect("To");
    const to = parseExpression(stream);
    const step = stream.accept("step") ? parseExpression(stream) : undefined;
    return { kind: "for", counter, from, to, step, body: this.forBody() };
  }

  private forBody(): Statement[] {
    const { stream } = this;
    const body = this.block("for");
    stream.expect("Next");
    if (!stream.atName()) return body;
    stream.next();
    if (stream.at(",")) {
      // `Next j, i` is read on as `: Next i`.
      stream.tokens[stream.index] = { ...stream.peek(), word: "next" };
      stream.tokens[--stream.index] = { ...stream.peek(), word: ":" };
    }
    return body;
  }
}
