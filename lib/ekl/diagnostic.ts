/** Offsets into a program's text. `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Diagnostic extends Span {
  readonly severity: "error" | "warning";
  readonly message: string;
}

/** A fault of a program. Without a span, it is placed at the name or call being evaluated. */
export class EklError extends Error {
  readonly span: Span | undefined;

  constructor(message: string, span?: Span) {
    super(message);
    this.name = "EklError";
    this.span = span;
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
