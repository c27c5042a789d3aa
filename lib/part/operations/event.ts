import { ownerOf, sameJson, splitKey, type Writes } from "@/lib/part/fields";
import type { Part } from "@/lib/part/part";
import { pathOf } from "@/lib/part/paths";
import { OperationError } from "./operation";

/** Makes the writes of an event that ran on a copy of the part, unless that would overwrite a later edit. */
export function commitEvent(part: Part, writes: Writes, before: Writes): void {
  const overtaken = [...before].find(([key, old]) => !sameJson(part.field(key), old));
  part.apply(overtaken ? new Map() : writes);
  const orphan = [...writes].find(
    ([key, value]) => value !== undefined && !part.item(ownerOf(splitKey(key)[0])),
  );
  const [key] = overtaken ?? orphan ?? [];
  if (key === undefined) return;
  const path = pathOf(part, splitKey(key)[0]);
  const cause = path ? `${path} was changed` : "Something that this changes was deleted";
  throw new OperationError(`${cause} while this was running. Run it again.`);
}
