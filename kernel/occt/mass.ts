import type { GeomAbs_SurfaceType, GProp_GProps } from "opencascade.js";
import type { Vec3 } from "@/lib/sketch/space";
import type { SolidProperties } from "@/lib/update/geometry";
import { boundsOf, curveOf, hasFreeSweep, RELATIVE_ERROR, surfaceOf } from "./measure";
import { integratedMass } from "./moments";
import { oc, own } from "./scope";
import { ShapeIndex, subShapes, type Shape } from "./shapes";
import { axis, coordinates } from "./space";

const PLAIN_SURFACES: readonly GeomAbs_SurfaceType[] = [
  "GeomAbs_Plane",
  "GeomAbs_Cylinder",
  "GeomAbs_Cone",
  "GeomAbs_Torus",
];

/** On flat and turned faces between lines and circles, one Gauss pass is exact to rounding and needs no refining. */
const isPlain = (shape: Shape): boolean =>
  subShapes(shape, "FACE").every((face) => PLAIN_SURFACES.includes(surfaceOf(face).type)) &&
  new ShapeIndex(subShapes(shape, "EDGE")).shapes.every((edge) => curveOf(edge) !== "other");

/** The kernel gives moments about axes only. The one about a diagonal holds the product of its two axes. */
function inertiaOf(properties: GProp_GProps, point: Vec3): SolidProperties["inertia"] {
  const about = (...direction: Vec3): number => properties.MomentOfInertia(axis({ point, direction }));
  const [xx, yy, zz] = [about(1, 0, 0), about(0, 1, 0), about(0, 0, 1)];
  const product = (diagonal: number, first: number, second: number): number => {
    const value = diagonal - (first + second) / 2;
    return Math.abs(value) < (xx + yy + zz) * 1e-12 ? 0 : value;
  };
  return {
    ...{ xx, yy, zz },
    xy: product(about(1, 1, 0), xx, yy),
    xz: product(about(1, 0, 1), xx, zz),
    yz: product(about(0, 1, 1), yy, zz),
  };
}

export function massPropertiesOf(shape: Shape): SolidProperties {
  // A body that is not sound is refused when it is built.
  const whole = { solids: subShapes(shape, "SOLID").length, valid: true };
  if (hasFreeSweep(shape)) return { ...integratedMass(shape, boundsOf(shape)), ...whole };
  const [inside, skin] = [own(new oc.GProp_GProps()), own(new oc.GProp_GProps())];
  if (isPlain(shape)) {
    oc.BRepGProp.VolumeProperties(shape, inside, false, false, false);
    oc.BRepGProp.SurfaceProperties(shape, skin, false, false);
  } else {
    oc.BRepGProp.VolumeProperties(shape, inside, RELATIVE_ERROR, false, false);
    oc.BRepGProp.SurfaceProperties(shape, skin, RELATIVE_ERROR, false);
  }
  const centroid = coordinates(inside.CentreOfMass());
  return {
    volume: inside.Mass(),
    area: skin.Mass(),
    centroid,
    inertia: inertiaOf(inside, centroid),
    ...whole,
  };
}
