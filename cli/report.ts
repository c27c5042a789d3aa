import { ownerOf, PART } from "@/lib/part/fields";
import { MASS_PROPERTY_IDS, massPropertyId } from "@/lib/part/mass-properties";
import { resolvePath } from "@/lib/part/paths";
import { reportOf, type Report } from "@/lib/update/report";
import type { Update } from "@/lib/update/update";
import type { Answer } from "./answer";
import { openPart, type PartOptions } from "./open-part";
import { reportLines } from "./report-text";

/** For people, the parameters of features and relations are left out unless `all` is set. */
export function reportAnswer(update: Update, all = false): Answer & { readonly json: Report } {
  const json = reportOf(update);
  const isMain = (path: string): boolean => {
    const id = resolvePath(update.part, path) ?? "";
    // The solid has a section of its own.
    if (MASS_PROPERTY_IDS.has(id)) return id === massPropertyId("mass");
    return ownerOf(id) === id || ownerOf(id) === PART || !path.includes("\\");
  };
  return { json, lines: reportLines(json, all ? () => true : isMain) };
}

export const report = async (path: string, options: PartOptions & { all?: boolean }): Promise<Answer> =>
  reportAnswer(await openPart(path, options), options.all);
