import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { PART, type Id } from "./fields";
import type { PartReader } from "./reader";

/** The origin planes are no items, so the part keeps their fields. */
export const visibilityField = (id: Id): string => (ORIGIN_PLANES.has(id) ? `${id}Invisible` : "invisible");

export const isVisible = (part: PartReader, id: Id): boolean =>
  part.entry(ORIGIN_PLANES.has(id) ? PART : id)[visibilityField(id)] !== true;

/** Whether neither an item nor a geometrical set around it is hidden. */
export function isShown(part: PartReader, id: Id): boolean {
  const holder = part.item(part.item(id)?.parent ?? "");
  return isVisible(part, id) && (holder?.kind !== "geometricalSet" || isShown(part, holder.id));
}

/** An item's own colour, as `#rrggbb`. */
export function colourOf(part: PartReader, id: Id): string | undefined {
  const { colour } = part.entry(id);
  return typeof colour === "string" && /^#[0-9a-f]{6}$/.test(colour) ? colour : undefined;
}
