import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { colourOf, isVisible, originColouredBy, visibilityField } from "@/lib/part/appearance";
import { PART, type Id } from "@/lib/part/fields";
import { quote } from "./literals";
import { selectionOf } from "./objects";
import { referenceOf } from "./references";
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
    const ids = all.filter(
      (id) =>
        isVisible(goal, id) === shown &&
        script.differs(ORIGIN_PLANES.has(id) ? PART : id, visibilityField(id)),
    );
    const state = shown ? "catVisPropertyShowAttr" : "catVisPropertyNoShowAttr";
    if (ids.length > 0) listing.call(`${select(script, ids)}.VisProperties.SetShow`, state);
    for (const id of ids) script.reach(ORIGIN_PLANES.has(id) ? PART : id, visibilityField(id));
  }
  for (const id of items) {
    for (const field of Object.keys({ ...now.entry(id), ...goal.entry(id) }))
      if (field === "colour" || originColouredBy(id, field))
        script.about(id, () => writeColour(script, id, field));
  }
}

function selectFace(script: Script, id: Id, origin: string): string {
  const face = referenceOf(script, id, { kind: "face", origins: [origin] });
  const selection = selectionOf(script);
  script.listing.call(`${selection}.Clear`);
  script.listing.call(`${selection}.Add`, face);
  return selection;
}

function writeColour(script: Script, id: Id, field: string): void {
  const { now, goal, listing } = script;
  const colour = colourOf(goal, id, field);
  if (colour === colourOf(now, id, field)) return;
  const origin = originColouredBy(id, field);
  const properties = `${origin ? selectFace(script, id, origin) : select(script, [id])}.VisProperties`;
  const channels = colour?.match(/\w\w/g)?.map((hex) => String(parseInt(hex, 16)));
  if (channels) listing.call(`${properties}.SetRealColor`, ...channels, "1");
  else listing.call(`${properties}.ResetColor`);
  script.reach(id, field);
}
