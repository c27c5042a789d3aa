import { flattened, frameAt, PARALLEL } from "@/lib/features/form";
import type { SketchSettings } from "@/lib/part/items";
import { cross3, dot3, length3, scale3, toPlane, toWorld, unit3 } from "@/lib/sketch/space";
import type { Frame } from "@/lib/sketch/space";
import type { Plane } from "./geometry";

/**
 * Axes for a face. They depend on its plane alone, so what is drawn there stays put when the face changes shape:
 * the origin is the part's origin projected, and V points up, or H along X on a level face.
 */
export const frameOn = ({ point, normal }: Plane): Frame =>
  frameAt(scale3(normal, dot3(point, normal)), normal);

/** A sketch's own axes, projected onto its support. */
export function withAxes(support: Frame, axes: SketchSettings["axes"]): Frame {
  if (!axes) return support;
  const normal = scale3(support.normal, dot3(cross3(axes.h, axes.v), support.normal) < 0 ? -1 : 1);
  const along = flattened(axes.h, normal);
  const h = length3(along) < PARALLEL ? support.h : unit3(along);
  return { origin: toWorld(support, toPlane(support, axes.origin)), h, v: cross3(normal, h), normal };
}
