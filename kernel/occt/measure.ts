import type { GeomAbs_SurfaceType, GProp_GProps } from "opencascade.js";
import { cross3, dot3, scale3, type Vec3 } from "@/lib/sketch/space";
import type { Plane } from "@/lib/update/geometry";
import { integratedArea } from "./moments";
import { oc, own, reused } from "./scope";
import { subShapes, type Shape } from "./shapes";
import { coordinates, type Axis } from "./space";

/** A length, an area or a volume, and its centre. */
export interface Measure {
  readonly amount: number;
  readonly centre: Vec3;
}

export const RELATIVE_ERROR = 1e-10;

function measure(integrate: (properties: GProp_GProps) => void): Measure {
  const properties = own(new oc.GProp_GProps());
  integrate(properties);
  return { amount: properties.Mass(), centre: coordinates(properties.CentreOfMass()) };
}

export const lengthOf = (shape: Shape): Measure =>
  measure((properties) => oc.BRepGProp.LinearProperties(shape, properties, false, false));

/** Whether a shape has a face that was swept from an ellipse or a spline. */
export const hasFreeSweep = (shape: Shape): boolean =>
  subShapes(shape, "FACE").some((face) => /SurfaceOf/.test(surfaceOf(face).type));

const hasFreeBorder = (face: Shape): boolean =>
  surfaceOf(face).plane !== undefined && subShapes(face, "EDGE").some((edge) => curveOf(edge) === "other");

export const areaOf = (shape: Shape): Measure =>
  hasFreeSweep(shape) || subShapes(shape, "FACE").some(hasFreeBorder)
    ? integratedArea(shape, boundsOf(shape))
    : measure((properties) => oc.BRepGProp.SurfaceProperties(shape, properties, RELATIVE_ERROR, false));

export const volumeOf = (shape: Shape): Measure =>
  measure((properties) => oc.BRepGProp.VolumeProperties(shape, properties, RELATIVE_ERROR, false, false));

export const positionOf = (vertex: Shape): Vec3 =>
  coordinates(oc.BRep_Tool.Pnt(own(oc.TopoDS.Vertex(vertex))));

/** A box that holds the shape, perhaps loosely. */
export function boundsOf(shape: Shape): readonly [Vec3, Vec3] {
  const box = own(new oc.Bnd_Box());
  oc.BRepBndLib.Add(shape, box, false);
  return [coordinates(box.CornerMin()), coordinates(box.CornerMax())];
}

export interface Surface {
  readonly type: GeomAbs_SurfaceType;
  readonly plane?: Plane;
}

const ROUND: readonly GeomAbs_SurfaceType[] = [
  "GeomAbs_Cylinder",
  "GeomAbs_Cone",
  "GeomAbs_Torus",
  "GeomAbs_SurfaceOfRevolution",
];

/** Whether its first parameter turns about an axis. */
export const isRound = (type: GeomAbs_SurfaceType): boolean => ROUND.includes(type);

export function surfaceOf(face: Shape): Surface {
  const surface = own(new oc.BRepAdaptor_Surface(own(oc.TopoDS.Face(face)), false));
  const type = surface.GetType();
  if (type !== "GeomAbs_Plane") return { type };
  const position = own(own(surface.Plane()).Position());
  const upward = cross3(coordinates(position.XDirection()), coordinates(position.YDirection()));
  const normal = scale3(upward, face.Orientation() === "TopAbs_REVERSED" ? -1 : 1);
  const height = dot3(coordinates(position.Location()), normal);
  return {
    type,
    plane: { point: withoutNegativeZero(scale3(normal, height)), normal: withoutNegativeZero(normal) },
  };
}

/** A circular edge gives its centre and axis. */
export function curveOf(shape: Shape): Axis | "line" | "other" {
  const edge = own(oc.TopoDS.Edge(shape));
  if (oc.BRep_Tool.Degenerated(edge)) return "other";
  const curve = own(new oc.BRepAdaptor_Curve(edge));
  const type = curve.GetType();
  if (type !== "GeomAbs_Circle") return type === "GeomAbs_Line" ? "line" : "other";
  const axis = own(own(curve.Circle()).Axis());
  return { point: coordinates(axis.Location()), direction: coordinates(axis.Direction()) };
}

const withoutNegativeZero = ([x, y, z]: Vec3): Vec3 => [x + 0, y + 0, z + 0];

const analyzer = reused(() => {
  const vertex = own(own(new oc.BRepBuilderAPI_MakeVertex(own(new oc.gp_Pnt()))).Shape());
  return new oc.BRepCheck_Analyzer(vertex, true, false, false);
});

export function isValid(shape: Shape): boolean {
  analyzer().Init(shape, true);
  return analyzer().IsValid();
}
