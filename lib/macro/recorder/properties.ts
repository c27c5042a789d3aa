import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { colourOf, isVisible, visibilityField } from "@/lib/part/appearance";
import { PART } from "@/lib/part/fields";
import { quote } from "./literals";
import type { Script } from "./script";
import { select, writeName } from "./tree";

const PRODUCT_MEMBERS = {
  revision: "Revision",
  definition: "Definition",
  nomenclature: "Nomenclature",
  description: "DescriptionRef",
};

export function writeProduct(script: Script): void {
  writeName(script, PART);
  for (const [field, member] of Object.entries(PRODUCT_MEMBERS)) {
    if (!script.differs(PART, field)) continue;
    script.listing.assign(
      `partDocument.Product.${member}`,
      quote(String(script.goal.entry(PART)[field] ?? "")),
    );
    script.reach(PART, field);
  }
}

export function writeAppearance(script: Script): void {
  const { now, goal, listing } = script;
  const items = [...script.touched].filter((id) => goal.item(id));
  const all = [...ORIGIN_PLANES.keys(), ...items];
  for (const shown of [false, true]) {
    const ids = all.filter((id) => isVisible(goal, id) === shown && isVisible(now, id) !== shown);
    const state = shown ? "catVisPropertyShowAttr" : "catVisPropertyNoShowAttr";
    if (ids.length > 0) listing.call(`${select(script, ids)}.VisProperties.SetShow`, state);
    for (const id of ids) script.reach(ORIGIN_PLANES.has(id) ? PART : id, visibilityField(id));
  }
  for (const id of items) {
    const colour = colourOf(goal, id);
    if (!colour || colour === colourOf(now, id)) continue;
    const channels = colour.match(/\w\w/g)!.map((hex) => String(parseInt(hex, 16)));
    listing.call(`${select(script, [id])}.VisProperties.SetRealColor`, ...channels, "1");
    script.reach(id, "colour");
  }
}
