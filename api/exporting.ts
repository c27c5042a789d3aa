import { extname } from "node:path";
import { macroOfPart } from "@/lib/macro/recorder";
import { writePartFile } from "@/lib/part/file";
import { exportSolid } from "@/lib/update/service";
import type { Update } from "@/lib/update/update";
import { KeywayError } from "./error";

/** Gives nothing for a format that needs a solid, if the part has none. */
type Writer = (update: Update) => string | Uint8Array | undefined;

const WRITERS = new Map<string, Writer>([
  [".step", (update) => exportSolid(update, "step")],
  [".stp", (update) => exportSolid(update, "step")],
  [".stl", (update) => exportSolid(update, "stl")],
  [".keyway", (update) => writePartFile(update.part.fields())],
  [".catscript", (update) => macroOfPart(update.part.fields())],
]);

export function writerFor(path: string): Writer {
  const writer = WRITERS.get(extname(path).toLowerCase());
  if (writer) return writer;
  const known = [...WRITERS.keys()].join(", ");
  throw new KeywayError(path, `There is no export to "${extname(path)}". The endings are ${known}.`, "usage");
}
