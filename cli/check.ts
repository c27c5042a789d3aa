import { writeOutput } from "@/api/files";
import { PART } from "@/lib/part/fields";
import { nameOf } from "@/lib/part/paths";
import { reportOf } from "@/lib/update/report";
import { EXIT, Refusal, type Answer } from "./answer";
import { junitOf } from "./junit";
import { openPart, type PartOptions } from "./open-part";
import { checkLines } from "./report-text";

export interface CheckOptions extends PartOptions {
  readonly junit?: string;
  readonly allConfigurations?: boolean;
}

export async function check(path: string, options: CheckOptions): Promise<Answer> {
  if (options.allConfigurations) {
    throw new Refusal(
      EXIT.usage,
      "--all-configurations",
      "This version has no design tables, so no configurations.",
    );
  }
  const update = await openPart(path, options);
  const json = reportOf(update);
  if (options.junit) await writeOutput(options.junit, junitOf(new Map([[nameOf(update.part, PART), json]])));
  const checks = Object.values(json.checks);
  const passed = checks.filter(({ ok }) => ok).length;
  const lines = [...checkLines(json), `${passed} of ${checks.length} checks passed`];
  return { json, lines, exit: passed < checks.length ? EXIT.error : undefined };
}
