import type { gp_Ax1, gp_Ax2, gp_Dir, gp_Pnt, gp_Vec } from "opencascade.js";
import type { Vec3 } from "@/lib/sketch/space";
import { oc, own } from "./scope";

/** Lengths closer than this are equal, in millimetres. */
export const TOLERANCE = 1e-6;

export interface Axis {
  readonly point: Vec3;
  readonly direction: Vec3;
}

export const point = (at: Vec3): gp_Pnt => own(new oc.gp_Pnt(...at));
export const vector = (along: Vec3): gp_Vec => own(new oc.gp_Vec(...along));
export const direction = (along: Vec3): gp_Dir => own(new oc.gp_Dir(...along));
export const axis = (line: Axis): gp_Ax1 => own(new oc.gp_Ax1(point(line.point), direction(line.direction)));

export const axes = (origin: Vec3, normal: Vec3, x: Vec3): gp_Ax2 =>
  own(new oc.gp_Ax2(point(origin), direction(normal), direction(x)));

/** Reads and frees a point or direction that a call returned. */
export function coordinates(value: gp_Pnt | gp_Dir | gp_Vec): Vec3 {
  own(value);
  return [value.X() + 0, value.Y() + 0, value.Z() + 0];
}
