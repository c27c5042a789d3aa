import { extname } from "node:path";
import { writePartFile } from "@/lib/part/file";
import { reportOf } from "@/lib/update/report";
import { exportSolid } from "@/lib/update/service";
import type { Update } from "@/lib/update/update";
import { EXIT, Refusal, type Answer } from "./answer";
import { writeOutput } from "./files";
import { openPart, type PartOptions } from "./open-part";

const WRITERS = new Map<string, (update: Update) => string | Uint8Array | undefined>([
  [".step", (update) => exportSolid(update, "step")],
  [".stp", (update) => exportSolid(update, "step")],
  [".stl", (update) => exportSolid(update, "stl")],
  [".keyway", (update) => writePartFile(update.part.fields())],
]);

/** A part with errors is not written: its solid would lack features, and look right. */
export async function exportPart(path: string, options: PartOptions & { output: string }): Promise<Answer> {
  const { output } = options;
  const write = WRITERS.get(extname(output).toLowerCase());
  if (!write) {
    const known = [...WRITERS.keys()].join(", ");
    throw new Refusal(
      EXIT.usage,
      output,
      `There is no export to "${extname(output)}". The endings are ${known}.`,
    );
  }
  const update = await openPart(path, options);
  const report = reportOf(update);
  if (report.errors.length > 0)
    return { json: report, lines: [`${output} was not written, as the part has errors.`] };
  const content = write(update);
  if (content === undefined) throw new Refusal(EXIT.error, path, "The part has no solid to export.");
  await writeOutput(output, content);
  const json = { ...report, file: output };
  return { json, lines: [`Wrote ${output}`] };
}
