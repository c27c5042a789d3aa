import { expect } from "vitest";
import { runMacro } from "@/lib/macro/run";
import { cold, emptyPart, errorsOf, kernel, solver } from "@/tests/support/model";

const OPENING = `Set part = CATIA.ActiveDocument.Part : Set params = part.Parameters : Set rels = part.Relations`;

/** Runs lines that may use `part`, `params` and `rels`. */
export const attempt = (lines, part = emptyPart()) =>
  runMacro({ source: `${OPENING}\n${lines}`, fileName: "test.CATScript", part, solver, geometry: kernel });

/** For lines that must succeed, and leave a sound part. */
export function inPart(lines, part = emptyPart()) {
  const result = attempt(lines, part);
  expect(errorsOf(result)).toBe("");
  const report = cold(result.part);
  expect(errorsOf(report)).toBe("");
  return { ...result, report };
}
