import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { featureOfOrigin, type Reference } from "@/lib/features/reference";
import { PART, type Id } from "@/lib/part/fields";
import type { Part } from "@/lib/part/part";
import { canBePinned, colourField, visibilityField } from "@/lib/part/appearance";
import { OperationError } from "./operation";

export function setVisible(part: Part, id: Id, visible: boolean): void {
  if (!part.item(id) && !ORIGIN_PLANES.has(id)) throw new OperationError("That cannot be shown or hidden.");
  const shown = canBePinned(part, id) ? false : undefined;
  part.write(ORIGIN_PLANES.has(id) ? PART : id, { [visibilityField(id)]: visible ? shown : true });
}

/** Colours an item or a face, or takes its colour away. `colour` is written `#rrggbb`. */
export function paint(part: Part, reference: Reference, colour: string | undefined): void {
  if (reference.kind !== "item" && reference.kind !== "face")
    throw new OperationError("Edges and vertices cannot be given a colour.");
  const places =
    reference.kind === "item"
      ? [[reference.id, "colour"] as const]
      : reference.origins.map((origin) => [featureOfOrigin(origin), colourField(origin)] as const);
  for (const [id, field] of places) {
    if (!part.item(id)) throw new OperationError("That cannot be given a colour.");
    part.write(id, { [field]: colour });
  }
}

/** Brings back a relation or a parameter that was left out of the tree. */
export const listInTree = (part: Part, id: Id): void => part.write(id, { hidden: undefined });
