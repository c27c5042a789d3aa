import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { PART, type Id } from "@/lib/part/fields";
import type { Part } from "@/lib/part/part";
import { isVisible, visibilityField } from "@/lib/part/appearance";
import { OperationError } from "./operation";

export function setVisible(part: Part, id: Id, visible: boolean): void {
  if (!part.item(id) && !ORIGIN_PLANES.has(id)) throw new OperationError("That cannot be shown or hidden.");
  if (isVisible(part, id) === visible) return;
  part.write(ORIGIN_PLANES.has(id) ? PART : id, { [visibilityField(id)]: visible ? undefined : true });
}

/** `colour` is written `#rrggbb`. */
export function setColour(part: Part, id: Id, colour: string | undefined): void {
  if (!part.item(id)) throw new OperationError("That cannot be given a colour.");
  part.write(id, { colour });
}
