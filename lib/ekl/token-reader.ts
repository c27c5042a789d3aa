import { EklError, type Span } from "./diagnostic";
import type { Binding } from "./host";
import { LIMITS } from "./limits";
import type { Enclosing, Local, ProgramKind, Word } from "./syntax";
import type { Token } from "./tokens";

/** A place where a program names something in the part. */
export interface Reference extends Span {
  readonly path: string;
  readonly id: string;
  readonly written: boolean;
}

/** The parser's place in the tokens, with the variables declared and the part's names used so far. */
export class TokenReader {
  readonly references: Reference[] = [];
  /** How many places its variables take in a frame. */
  slots = 0;
  private isAssigning = false;
  private index = 0;
  private outer: Enclosing = [];
  private depth = 0;
  private readonly blocks = [new Map<string, Local>()];
  private readonly end: Token;

  constructor(
    readonly kind: ProgramKind,
    private readonly text: string,
    private readonly tokens: Token[],
  ) {
    const { from = 0, to = 0 } = tokens.at(-1) ?? {};
    this.end = { kind: "end", text: "", from, to, binding: undefined };
  }

  get next(): Token {
    return this.tokens[this.index] ?? this.end;
  }

  get afterNext(): Token {
    return this.tokens[this.index + 1] ?? this.end;
  }

  get enclosing(): Enclosing {
    // Slots are given out in order, so a variable that is declared further on has a higher one.
    const { slots } = this;
    const soFar = (block: ReadonlyMap<string, Local>) => (text: string) => {
      const local = block.get(text);
      return local && local.slot < slots ? local : undefined;
    };
    return [...this.outer, ...this.blocks.map(soFar)];
  }

  /** Reads on as code inside another program, whose variables it sees and whose slots it leaves alone. */
  enter(outer: Enclosing, slots: number): void {
    this.outer = outer;
    this.slots = slots;
  }

  get previous(): Token {
    return this.tokens[this.index - 1] ?? this.end;
  }

  get done(): boolean {
    return this.index >= this.tokens.length;
  }

  take(): Token {
    return this.tokens[this.index++] ?? this.end;
  }

  sees(symbol: string): boolean {
    return this.next.kind === "symbol" && this.next.text === symbol;
  }

  /** A bracket on a new line starts a statement, not the inputs of a call. */
  seesOnSameLine(symbol: string): boolean {
    return this.sees(symbol) && !/[\r\n]/.test(this.text.slice(this.previous.to, this.next.from));
  }

  accept(symbol: string): boolean {
    const seen = this.sees(symbol);
    if (seen) this.index++;
    return seen;
  }

  expect(symbol: string): Token {
    return this.sees(symbol) ? this.take() : this.fail(`“${symbol}”`);
  }

  fail(wanted: string): never {
    const { next } = this;
    const spelling = this.text.slice(next.from, Math.min(next.to, next.from + 40));
    if (next.kind === "fault" && spelling === "^") throw new EklError(next.text, next, { spelling: "**" });
    if (next.kind === "fault") throw new EklError(next.text, next);
    if (this.done) throw new EklError(`Expected ${wanted} after “${spelling}”.`, next);
    const message = `Expected ${wanted}, but found “${spelling}”.`;
    if (this.sees("=")) throw new EklError(`${message} To compare, write ==.`, next, { spelling: "==" });
    throw new EklError(message, next);
  }

  nested<Result>(parse: () => Result): Result {
    if (++this.depth > LIMITS.nesting) {
      throw new EklError(`This is nested deeper than the limit of ${LIMITS.nesting} levels.`, this.next);
    }
    const result = parse();
    this.depth--;
    return result;
  }

  assigning<Result>(parse: () => Result): Result {
    this.isAssigning = true;
    const result = parse();
    this.isAssigning = false;
    return result;
  }

  /** Takes the unit after a number. A script that ends in `s = s + 1 s` gives its variable, not seconds. */
  takeUnit(): Token | undefined {
    const { next } = this;
    if (next.kind !== "unit") return undefined;
    const closes = this.kind === "script" && this.isAssigning && this.index === this.tokens.length - 1;
    if (!closes || next.from === this.previous.to || !this.localNamed(next)) return this.take();
    this.tokens[this.index] = { ...next, kind: "name" };
    return undefined;
  }

  inBlock<Result>(parse: () => Result): Result {
    this.blocks.push(new Map());
    const result = this.nested(parse);
    this.blocks.pop();
    return result;
  }

  declare({ text, from, to }: Word): Local {
    const block = this.blocks.at(-1);
    if (block?.has(text)) throw new EklError(`${text} is already declared.`, { from, to });
    const local = { text, from, to, slot: this.slots++ };
    block?.set(text, local);
    return local;
  }

  localNamed(token: Token): Local | undefined {
    if (token.kind === "quoted") return undefined;
    const { text } = token;
    const own = this.blocks.findLast((block) => block.has(text))?.get(text);
    return own ?? this.outer.findLast((find) => find(text))?.(text);
  }

  /** The function of the part that the token just taken calls, if it calls one. */
  callee(): Binding | undefined {
    const { binding } = this.previous;
    const isCallable =
      binding?.kind === "deleted" || (binding?.kind === "object" && binding.type === "Function");
    return isCallable && this.seesOnSameLine("(") ? binding : undefined;
  }

  /** Notes that the token just taken names something in the part. */
  refer(): void {
    const { from, to, text, binding } = this.previous;
    if (binding) this.references.push({ from, to, path: text, id: binding.id, written: this.sees("=") });
  }

  skipAssignmentTo(id: string): void {
    if (this.next.binding?.id !== id || this.afterNext.kind !== "symbol" || this.afterNext.text !== "=")
      return;
    this.take();
    this.refer();
    this.take();
  }

  /** After a syntax error, finds the remaining references from the tokens alone. */
  referToRest(): void {
    while (!this.done) {
      const declared = this.accept("let");
      const token = this.take();
      if (
        token.kind === "name" &&
        (this.localNamed(token) || (!declared && this.seesOnSameLine("(") && !this.callee()))
      )
        continue;
      if (declared && token.kind === "name") this.declare(token);
      else this.refer();
    }
  }
}
