import type { Diagnostic, Span } from "@/lib/ekl";
import { checkSyntax } from "@/lib/vbscript";

const MOST_PROBLEMS = 50;

/** A line, counted from 1, without its indentation. */
export function lineSpan(text: string, line: number): Span {
  const lines = text.split("\n", line);
  const last = lines.at(-1) ?? "";
  const to = lines.reduce((length, each) => length + each.length + 1, -1);
  return { from: to - last.trimStart().length, to };
}

/** Each syntax error, from its place to the end of its line. One at the very end marks the whole line. */
export function syntaxProblems(text: string): Diagnostic[] {
  return checkSyntax(text)
    .slice(0, MOST_PROBLEMS)
    .map(({ line, column, cause }) => {
      const whole = lineSpan(text, line);
      const at = text.slice(0, whole.to).lastIndexOf("\n") + column;
      return { severity: "error", message: cause, from: at < whole.to ? at : whole.from, to: whole.to };
    });
}
