import type { VbError } from "./errors";
import { syntaxError, type Token } from "./lexer";
import { exceeded, LIMITS } from "./limits";
import type { Member } from "./values";

const RESERVED_WORDS =
  `And As ByRef ByVal Call Case Const Dim Do Each Else ElseIf Empty End Eqv Exit False For
  Function GoTo If Imp Is Like Loop Mod New Next Not Nothing Null On Or Private Public ReDim Select Set Sub Then
  To True TypeOf Until Wend While With Xor`.split(/\s+/);
const CONTEXTUAL_WORDS =
  `Base Class Compare Declare Default Enum Erase Error Explicit Friend Get Global GoSub In
  Let Me Option Optional ParamArray Preserve Property Rem Resume Return Static Step Stop Type`.split(/\s+/);

export const KEYWORDS: readonly string[] = [...RESERVED_WORDS, ...CONTEXTUAL_WORDS].sort();
const RESERVED = new Set(RESERVED_WORDS.map((word) => word.toLowerCase()));

export class TokenStream {
  index = 0;
  /** The blocks that enclose this point, such as "for" and "with". */
  readonly blocks: string[] = [];
  private depth = 0;

  constructor(readonly tokens: Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)]!;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.index++;
    return token;
  }

  at(...words: string[]): boolean {
    return words.includes(this.peek().word);
  }

  /** Takes these words if they come next, in this order. */
  accept(...words: string[]): boolean {
    if (this.peek().word !== words[0]) return false;
    if (!words.every((word, ahead) => this.peek(ahead).word === word)) return false;
    this.index += words.length;
    return true;
  }

  expect(phrase: string): void {
    if (!this.accept(...phrase.toLowerCase().split(" "))) throw this.expected(`"${phrase}"`);
  }

  expected(what: string): VbError {
    const token = this.peek();
    const ending = token.kind === "end" ? "the end of the file" : "the end of the line";
    const found = token.word === "\n" ? ending : `"${token.text.slice(0, 40)}"`;
    return syntaxError(`expected ${what}, found ${found}`, token);
  }

  atName(ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.kind === "name" && !RESERVED.has(token.word);
  }

  /** After a dot, a keyword is a name like any other. */
  name(allowKeyword = false): Member {
    if (!(allowKeyword ? this.peek().kind === "name" : this.atName())) throw this.expected("a name");
    const { text } = this.next();
    return { name: text, key: text.toLowerCase() };
  }

  /** The library in `INFITF.Document` is dropped. */
  typeName(): Member {
    let name = this.name();
    while (this.accept(".")) name = this.name(true);
    return name;
  }

  list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return items;
  }

  atStatementEnd(): boolean {
    return this.at("\n", ":", "else", "end");
  }

  skipLine(): void {
    while (!this.at("\n")) this.next();
  }

  skipSeparators(): void {
    while (this.peek().kind === "newline" || this.at(":")) this.next();
  }

  checkNesting(extra: number): void {
    if (this.depth + extra <= LIMITS.nesting) return;
    const { line, column } = this.peek();
    throw Object.assign(exceeded("levels of nesting", LIMITS.nesting), { position: { line, column } });
  }

  nested<Result>(parse: () => Result): Result {
    this.checkNesting(1);
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }
}
