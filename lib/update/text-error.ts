import { lineAndColumn } from "@/lib/ekl";
import { codeText } from "@/lib/part/code";
import type { Id } from "@/lib/part/fields";
import type { Update } from "./update";

/** The first error in a relation's text, after its line and column. The relation is not run. */
export function textErrorOf({ part, context }: Update, id: Id): string | undefined {
  const compiled = context.compiled(id);
  const error = compiled?.diagnostics.find(({ severity }) => severity === "error");
  if (!compiled || !error) return undefined;
  const { line, column } = lineAndColumn(codeText(part, compiled.item.code), error.from ?? 0);
  return `Line ${line}, column ${column}: ${error.message}`;
}
