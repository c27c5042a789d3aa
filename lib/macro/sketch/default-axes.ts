import type { Reference } from "@/lib/features/reference";
import type { SketchSettings } from "@/lib/part/items";
import { MAX_DEPTH } from "@/lib/part/paths";
import { itemOf, type PartReader } from "@/lib/part/reader";

/** CATIA's sketcher turns the zx plane so that Z is up, as ours does. A macro gets the plane's own axes. */
export const ZX_AXES: NonNullable<SketchSettings["axes"]> = { origin: [0, 0, 0], h: [0, 0, 1], v: [1, 0, 0] };

/** Whether a support is the zx plane, or takes its axes from that. */
export function followsZx(part: PartReader, support: Reference | undefined, depth = 0): boolean {
  if (support?.kind !== "item" || depth > MAX_DEPTH) return false;
  if (support.id === "zx") return true;
  const plane = itemOf(part, support.id, "feature");
  const isParallel =
    plane?.declaration.type === "plane" && ["offset", "parallel"].includes(String(plane.options.method));
  return isParallel && followsZx(part, plane.inputs.support?.[0], depth + 1);
}
