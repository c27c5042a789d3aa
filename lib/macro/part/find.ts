import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { englishName, madeAs } from "@/lib/macro/names";
import type { Id } from "@/lib/part/fields";
import { exists } from "@/lib/part/parameters";
import { resolvePath } from "@/lib/part/paths";
import type { PartReader } from "@/lib/part/reader";

/** The object with a name anywhere in the part, or else with that path, that translation or that internal name. */
export function findObject(part: PartReader, name: string): Id | undefined {
  const english = englishName(name);
  const named = part.group("named", name).filter((id) => exists(part, id));
  return (
    named.find((id) => part.item(id)?.kind !== "element") ??
    named[0] ??
    [...ORIGIN_PLANES].find(([, plane]) => plane.name === english)?.[0] ??
    resolvePath(part, name.split(/[\\/]/).map(englishName).join("\\")) ??
    madeAs(part, english)
  );
}
