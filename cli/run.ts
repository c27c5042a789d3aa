import { basename } from "node:path";
import { loadNodeKernel } from "@/kernel/node";
import { runMacro } from "@/lib/macro/run";
import { writePartFile } from "@/lib/part/file";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { decodeMacro } from "@/lib/vbscript";
import type { Answer } from "./answer";
import { readInput, writeOutput } from "./files";
import { filesBeside } from "./macro-files";
import { readPart } from "./open-part";
import { reportAnswer } from "./report";

const MAX_MACRO_BYTES = 32 * 1024 * 1024;

/** A macro that fails, or leaves errors in its part, is still reported, but the part is not written. */
export async function run(path: string, options: { in?: string; output?: string }): Promise<Answer> {
  const { output } = options;
  const source = decodeMacro(await readInput(path, MAX_MACRO_BYTES));
  const [part, solver, geometry] = await Promise.all([
    readPart(options.in),
    loadSketchSolver(),
    loadNodeKernel(),
  ]);
  const services = { files: filesBeside(path) };
  const result = runMacro({ source, fileName: basename(path), part, solver, geometry, services });
  result.update.run();
  const { json: report, lines } = reportAnswer(result.update);
  const errors = [...result.errors, ...report.errors];
  const isWritten = output !== undefined && errors.length === 0;
  if (isWritten) await writeOutput(output, writePartFile(result.part.fields()));
  const json = {
    ...report,
    messages: [...result.messages, ...report.messages],
    printed: result.printed,
    errors,
    warnings: [...result.warnings, ...report.warnings],
    file: isWritten ? output : undefined,
  };
  const said = [...result.printed, ...result.messages];
  const ending =
    output === undefined
      ? []
      : [isWritten ? `Wrote ${output}` : `${output} was not written, as there are errors.`];
  return {
    json,
    lines: [said, lines, ending]
      .filter((group) => group.length > 0)
      .map((group) => group.join("\n").trim() + "\n"),
  };
}
