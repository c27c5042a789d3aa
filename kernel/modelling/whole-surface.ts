import { oc, own } from "@/kernel/occt/scope";
import type { Shape } from "@/kernel/occt/shapes";
import { TOLERANCE } from "@/kernel/occt/space";

/** A curved face carried on round its axis, and by `margin` along it. A free-form one stays as it is. */
export function wholeSurface(shape: Shape, margin: number): Shape {
  const face = own(oc.TopoDS.Face(shape));
  const adaptor = own(new oc.BRepAdaptor_Surface(face, true));
  const [low, high] = [adaptor.FirstVParameter(), adaptor.LastVParameter()];
  const surface = own(oc.BRep_Tool.Surface(face));
  const patch = (...bounds: [number, number, number, number]): Shape =>
    own(own(new oc.BRepBuilderAPI_MakeFace(surface, ...bounds, TOLERANCE)).Shape());
  switch (adaptor.GetType()) {
    case "GeomAbs_Cylinder":
      return patch(0, 2 * Math.PI, low - margin, high + margin);
    case "GeomAbs_SurfaceOfExtrusion":
      return patch(adaptor.FirstUParameter(), adaptor.LastUParameter(), low - margin, high + margin);
    case "GeomAbs_Sphere":
    case "GeomAbs_Torus":
      return own(own(new oc.BRepBuilderAPI_MakeFace(surface, TOLERANCE)).Shape());
    default:
      return shape;
  }
}
