import { quotePath } from "@/lib/ekl";
import { englishName } from "@/lib/macro/names";
import type { PartModel } from "@/lib/macro/part-model";
import type { Id } from "@/lib/part/fields";
import { pathOf, resolvePath } from "@/lib/part/paths";
import type { PartReader } from "@/lib/part/reader";

/** A step is translated unless something in the part has that very name. */
export const englishPath = (part: PartReader, path: string): string =>
  path
    .split("\\")
    .map((step) => (part.group("named", step).length > 0 ? step : englishName(step)))
    .join("\\");

/** A recorded path is in CATIA's language, and may start with the name of the part that it was recorded in. */
export function resolveRecorded({ part, run }: PartModel, path: string): Id | undefined {
  const english = englishPath(part, path);
  const whole = resolvePath(part, path) ?? resolvePath(part, english);
  const [first = "", ...rest] = english.split("\\");
  if (whole !== undefined || rest.length === 0 || part.group("named", first).length > 0) return whole;
  const id = resolvePath(part, rest.join("\\"));
  if (id === undefined || pathOf(part, id) !== rest.join("\\")) return undefined;
  run.note(`${first} at the start of a path is taken to be this part's name.`);
  return id;
}

/** Texts and comments, which are passed over, and then paths with and without backticks. */
const PIECE = /"(?:[^"\\]|\\[^])*"?|\/\*[^]*?(?:\*\/|$)|\/\/.*|`([^`\n]*)`|([\p{L}_][\p{L}\p{N}_.\\]*)/gu;

/** A relation's text, with each path that only a recording would know spelled as this part spells it. */
export const withOwnPaths = (model: PartModel, text: string): string =>
  text.replace(PIECE, (piece, quoted?: string, plain?: string) => {
    const path = quoted ?? plain;
    // Without backticks, a path's first step may be the last word of a name with spaces.
    const isOwn = !path?.includes("\\") || (plain && englishPath(model.part, plain) === plain);
    const id = isOwn || resolvePath(model.part, path!) ? undefined : resolveRecorded(model, path!);
    return id === undefined ? piece : quotePath(pathOf(model.part, id));
  });
