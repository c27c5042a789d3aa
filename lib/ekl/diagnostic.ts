/** Offsets into a program's text. `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** What a quick fix needs to know of a fault. */
export interface Advice {
  /** What was probably meant. */
  readonly spelling?: string;
  /** The magnitude that a bare number is taken for. */
  readonly magnitude?: string;
  /** A name that nothing has. */
  readonly missing?: string;
}

export interface Diagnostic extends Span {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly advice?: Advice;
}

/** A fault of a program. Without a span, it is placed at the name or call being evaluated. */
export class EklError extends Error {
  constructor(
    message: string,
    readonly span?: Span,
    readonly advice?: Advice,
  ) {
    super(message);
    this.name = "EklError";
  }
}

export function spanning(first: Span, last: Span): Span {
  return { from: first.from, to: last.to };
}

/** Both count from 1. */
export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
