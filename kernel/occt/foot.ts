import { cross3, length3, scale3, unit3, type Vec3 } from "@/lib/sketch/space";
import type { Plane } from "@/lib/update/geometry";
import { oc, own, reused } from "./scope";
import type { Shape } from "./shapes";
import { coordinates, point, TOLERANCE } from "./space";

const projector = reused(() => new oc.GeomAPI_ProjectPointOnSurf());

/** How far to step aside, in the surface's parameters, from a pole that has no normal. */
const ASIDE = [0, 1e-9, -1e-9];

/** The point of a face's surface that is nearest to another, with the face's normal. A point on an axis has none. */
export function footOn(shape: Shape, near: Vec3): Plane | undefined {
  const face = own(oc.TopoDS.Face(shape));
  projector().Init(point(near), own(oc.BRep_Tool.Surface(face)), TOLERANCE, "Extrema_ExtAlgo_Grad");
  if (projector().NbPoints() === 0) return undefined;
  const { U: u, V: v } = projector().LowerDistanceParameters(0, 0);
  const surface = own(new oc.BRepAdaptor_Surface(face, false));
  const upward = ASIDE.map((step) =>
    cross3(coordinates(surface.EvalDN(u, v + step, 1, 0)), coordinates(surface.EvalDN(u, v + step, 0, 1))),
  ).find((normal) => length3(normal) > 1e-11);
  const outward = face.Orientation() === "TopAbs_REVERSED" ? -1 : 1;
  return upward && { point: coordinates(surface.Value(u, v)), normal: scale3(unit3(upward), outward) };
}
