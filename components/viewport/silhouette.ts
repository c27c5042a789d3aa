import { subtract3, unit3, type Vec3 } from "@/lib/sketch/space";
import type { SolidMesh } from "@/lib/update/geometry";

/** Keeps rounding from drawing lines across a face that is seen exactly edge on. */
const BIAS = 1e-3;

export interface Viewpoint {
  readonly toward: Vec3;
  /** Where the viewer stands, in a perspective. */
  readonly eye?: Vec3;
}

/** Where curved faces turn away from a viewer, as six numbers for each segment. */
export function silhouetteOf(
  { positions, normals, triangles, faces }: SolidMesh,
  toward: Vec3,
  eye?: Vec3,
): Float32Array {
  const facing = (at: number): number => {
    const sight = eye
      ? unit3(subtract3(eye, [positions[at]!, positions[at + 1]!, positions[at + 2]!]))
      : toward;
    return normals[at]! * sight[0] + normals[at + 1]! * sight[1] + normals[at + 2]! * sight[2] - BIAS;
  };
  const ends: number[] = [];
  const addCrossing = (from: number, to: number): void => {
    const share = facing(from) / (facing(from) - facing(to));
    for (let axis = 0; axis < 3; axis++)
      ends.push(positions[from + axis]! * (1 - share) + positions[to + axis]! * share);
  };
  for (const { start, count, plane } of faces) {
    if (plane) continue;
    for (let corner = start * 3; corner < (start + count) * 3; corner += 3) {
      const a = triangles[corner]! * 3;
      const b = triangles[corner + 1]! * 3;
      const c = triangles[corner + 2]! * 3;
      const seesA = facing(a) > 0;
      const seesB = facing(b) > 0;
      const seesC = facing(c) > 0;
      if (seesA !== seesB) addCrossing(a, b);
      if (seesB !== seesC) addCrossing(b, c);
      if (seesC !== seesA) addCrossing(c, a);
    }
  }
  return Float32Array.from(ends);
}
