import { ORIGIN_ELEMENTS, ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { featureOfOrigin, originsOf, type Reference } from "@/lib/features/reference";
import { isAxisSystem } from "@/lib/macro/datums/axis-systems";
import { internalNameOf } from "@/lib/macro/names";
import { axisMemberName } from "@/lib/macro/references/axis-names";
import { readName } from "@/lib/macro/references/read-name";
import { NameWriter } from "@/lib/macro/references/write-name";
import { objectIdOf } from "@/lib/macro/sketch/state";
import { ownerOf, type Id } from "@/lib/part/fields";
import type { RegionName } from "@/lib/sketch/profile/types";
import { coordinate, quote } from "./literals";
import { isThere, objectOf } from "./objects";
import type { Script } from "./script";

export const EMPTY_REFERENCE = 'part.CreateReferenceFromName("")';

/** The features that a reference names, its tie-breaks and the sources of its faces included. */
function namedBy(reference: Reference): Id[] {
  if (reference.kind === "item")
    return [reference.id, ...(reference.region?.left ?? []), ...(reference.region?.right ?? [])].map(ownerOf);
  const hints =
    reference.kind === "face"
      ? reference.neighbours
      : reference.kind === "edge"
        ? reference.ends?.flat()
        : [];
  return [...originsOf(reference), ...(hints ?? []), ...(reference.context ? [reference.context] : [])]
    .flatMap((origin) => origin.split(/[(),]/))
    .map((piece) => (piece.includes(":") ? featureOfOrigin(piece) : piece));
}

/** The origin's axes and the members of an axis system have no objects, so they go by name. */
function axisNameOf({ now }: Script, id: Id): string | undefined {
  const system = ownerOf(id);
  if (system !== id && isAxisSystem(now.item(system)))
    return axisMemberName(internalNameOf(now, system), id.slice(system.length + 1));
  return ORIGIN_PLANES.has(id) ? undefined : ORIGIN_ELEMENTS.get(id)?.name;
}

/** Whether the macro has made all that a reference names. */
export const isReady = (script: Script, reference: Reference): boolean =>
  namedBy(reference).every((id) => isThere(script, id) || !script.goal.item(id));

function regionIn(script: Script, sketch: Id, { left, right, place }: RegionName): string {
  const curves = [left, right].map((ids) => ids.map((id) => objectOf(script, objectIdOf(sketch, id))));
  const lists = place ? [...curves, [place.among, ...place.offset].map(coordinate)] : curves;
  return `${objectOf(script, sketch)}.Region(${lists.map((list) => `Array(${list.join(", ")})`).join(", ")})`;
}

/**
 * An edge is given no context feature unless it stores one. With one it would be picked anew in a solid that the part's relations, which
 * come later, have yet to shape.
 */
export function referenceOf(script: Script, owner: Id, reference: Reference): string {
  const { now, listing } = script;
  if (reference.kind === "item" && reference.region) return regionIn(script, reference.id, reference.region);
  if (reference.kind === "item") {
    const name = axisNameOf(script, reference.id);
    return name
      ? `part.CreateReferenceFromName(${quote(name)})`
      : listing.referenceTo(objectOf(script, reference.id));
  }
  const names = new NameWriter(now);
  const isSelection = reference.kind === "face" || now.item(reference.context ?? "") !== undefined;
  const name = isSelection ? names.selectionName(reference) : names.brepName(reference);
  if (name.includes("Brp:(Deleted;"))
    script.refuse(owner, `Its ${reference.kind} came from something that is gone.`);
  const read = readName(now, name).reference;
  const meant = new Set(originsOf(reference));
  if (read.kind === "item" || !originsOf(read).some((origin) => meant.has(origin)))
    script.refuse(owner, `The name of its ${reference.kind} would be read as that of another.`);
  return `part.${isSelection ? "CreateReferenceFromName" : "CreateReferenceFromBRepName"}(${quote(name)})`;
}
