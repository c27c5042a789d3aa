import { checkEmbeddedBody } from "@/lib/ekl/check-embedded-body";
import { checkExpression } from "@/lib/ekl/check-expression";
import { Checker } from "@/lib/ekl/checker";
import { EklError } from "@/lib/ekl/diagnostic";
import { LIMITS } from "@/lib/ekl/limits";
import { parseExpression } from "@/lib/ekl/parse-expression";
import type { Local, Word } from "@/lib/ekl/syntax";
import { TokenReader } from "@/lib/ekl/token-reader";
import { tokenize, tokenizeLiteral, type Token } from "@/lib/ekl/tokens";
import { ANY, typeNamed, UNKNOWN, type Type } from "@/lib/ekl/types";
import { argumentsIn } from "./routines";
import type { Source } from "./source";

/** How far an expression is read to find its type. */
const MOST_TOKENS = 400;

const NAME_KINDS: readonly string[] = ["name", "quoted"];

/** What is known at one offset of a program. It is read from the tokens, so the program need not parse. */
export class Place {
  readonly checker: Checker;
  tokens: readonly Token[] = [];
  private readonly blocks = [new Map<string, Local>()];

  constructor(
    readonly source: Source,
    readonly offset: number,
  ) {
    const { scope, text, kind } = source;
    // Faults are not reported from here, so no time goes into suggestions for them.
    this.checker = new Checker(checkEmbeddedBody, { ...scope, paths: () => [] }, kind, text);
    const given = argumentsIn(source.arguments ?? "", scope);
    if (source.forEvery) given.push({ name: "x", type: typeNamed(source.forEvery, scope) });
    for (const { name, type } of given) this.declare({ text: name, from: 0, to: 0 }, type);
    this.read(text.length > LIMITS.programLength ? [] : tokenize(text, scope));
  }

  /** The index of the last token that starts before the offset. */
  get index(): number {
    return this.tokens.findLastIndex(({ from }) => from < this.offset);
  }

  get locals(): Local[] {
    return [...new Map(this.blocks.flatMap((block) => [...block])).values()];
  }

  localNamed(name: string): Local | undefined {
    return this.blocks.findLast((block) => block.has(name))?.get(name);
  }

  typeOfLocal(local: Local): Type {
    return this.checker.localTypes.get(local)?.type ?? UNKNOWN;
  }

  is(index: number, ...symbols: string[]): boolean {
    const token = this.tokens[index];
    return token?.kind === "symbol" && symbols.includes(token.text);
  }

  /** Whether the token is one of the names after `let`, or the name after `for`. */
  declares(index: number): boolean {
    let before = index - 1;
    while (this.is(before, ",") && this.tokens[before - 1]?.kind === "name") before -= 2;
    return this.is(before, "let") || (this.is(index - 1, "for") && !this.is(index + 1, "while"));
  }

  /** Goes on inside code that is written in quotes. */
  enter({ text, offsetOf, from, to }: Token, variables: Readonly<Record<string, Type>>): void {
    this.blocks.push(new Map());
    for (const [name, type] of Object.entries(variables)) this.declare({ text: name, from, to }, type);
    this.read(offsetOf ? tokenizeLiteral({ value: text, offsetOf }, this.source.scope) : []);
  }

  /** The type of the expression that starts at a token, and ends before `end` at the latest. */
  typeFrom(start: number, end = start + MOST_TOKENS): Type {
    const reader = new TokenReader("script", this.source.text, this.tokens.slice(Math.max(0, start), end));
    reader.enter([(name) => this.localNamed(name)], this.checker.localTypes.size);
    try {
      return checkExpression(this.checker.quiet(), parseExpression(reader)).type;
    } catch (error) {
      if (error instanceof EklError) return UNKNOWN;
      throw error;
    }
  }

  /** Where the operand that ends at a token starts: a name, a literal or brackets, with any members and indices. */
  operandStart(last: number): number {
    let at = last;
    for (;;) {
      if (this.is(at, ")", "]")) {
        at = this.openerBefore(at);
        const isCall = this.tokens[at - 1]?.kind === "name" && this.isOnOneLine(at - 1, at);
        if (this.is(at, "[")) {
          at--;
          continue;
        }
        if (isCall) at--;
      } else if (this.tokens[at]?.kind === "unit") at--;
      if (!this.is(at - 1, ".")) return at;
      at -= 2;
    }
  }

  /** The type of what stands before the dot at an index. */
  receiverOf(dot: number): Type {
    return this.typeFrom(this.operandStart(dot - 1), dot);
  }

  /** The bracket that is still open just before a token, or -1. */
  openerBefore(index: number): number {
    let depth = 0;
    for (let at = index - 1; at >= 0 && !this.is(at, "{", "}", "let"); at--) {
      if (this.is(at, ")", "]")) depth++;
      else if (this.is(at, "(", "[") && depth-- === 0) return at;
    }
    return -1;
  }

  isOnOneLine(first: number, second: number): boolean {
    return !this.source.text.slice(this.tokens[first]?.to, this.tokens[second]?.from).includes("\n");
  }

  private declare({ text, from, to }: Word, type: Type): void {
    const local = { text, from, to, slot: this.checker.localTypes.size };
    this.checker.localTypes.set(local, { type, declared: true });
    this.blocks.at(-1)?.set(text, local);
  }

  private declaredType(name: number): Type {
    let after = name + 1;
    while (this.is(after, ",")) after += 2;
    if (this.is(after, "(")) return typeNamed(this.tokens[after + 1]?.text ?? "", this.source.scope);
    return this.is(after, "=") ? this.typeFrom(after + 1) : UNKNOWN;
  }

  private read(tokens: readonly Token[]): void {
    this.tokens = tokens;
    for (const [index, token] of tokens.entries()) {
      if (token.from >= this.offset) break;
      if (this.is(index, "{")) this.blocks.push(new Map());
      else if (this.is(index, "}") && this.blocks.length > 1) this.blocks.pop();
      else if (!NAME_KINDS.includes(token.kind) || !this.declares(index)) continue;
      else if (!this.is(index - 1, "for")) this.declare(token, this.declaredType(index));
      else if (token.kind === "name" && !this.localNamed(token.text)) this.declare(token, ANY);
    }
  }
}
