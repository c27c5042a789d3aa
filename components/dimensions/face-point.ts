import type { Viewer } from "@/components/viewport";
import { featureOfOrigin, roleOfOrigin } from "@/lib/features/reference";
import type { Id } from "@/lib/part/fields";
import { add3, cross3, dot3, length3, scale3, subtract3, type Vec3 } from "@/lib/sketch/space";
import type { SolidMesh } from "@/lib/update/geometry";

const MOST_TRIANGLES = 200;
const MOST_PICKS = 8;
/** In pixels. */
const HIDDEN_BEYOND = 3;

function cornersOf({ positions, triangles }: SolidMesh, triangle: number): [Vec3, Vec3, Vec3] {
  const corner = (index: number): Vec3 => {
    const at = 3 * triangles[3 * triangle + index]!;
    return [positions[at]!, positions[at + 1]!, positions[at + 2]!];
  };
  return [corner(0), corner(1), corner(2)];
}

/** A point on the faces that a feature made, or on those with one role: in plain sight, if any is. */
export function pointOnFaces(
  viewer: Viewer,
  meshes: readonly SolidMesh[],
  feature: Id,
  role?: string,
): Vec3 | undefined {
  const isMeant = (origin: string) =>
    featureOfOrigin(origin) === feature && (role === undefined || roleOfOrigin(origin) === role);
  const faces = meshes.flatMap((mesh) =>
    mesh.faces.filter(({ reference }) => reference.origins.some(isMeant)).map((face) => ({ mesh, ...face })),
  );
  const { frame, zoom } = viewer.lens;
  const samples = faces.flatMap(({ mesh, start, count }) => {
    const taken = Math.min(count, Math.ceil(MOST_TRIANGLES / faces.length));
    return Array.from({ length: taken }, (_, index) => {
      const [a, b, c] = cornersOf(mesh, start + Math.floor((index * count) / taken));
      const normal = cross3(subtract3(b, a), subtract3(c, a));
      return {
        at: scale3(add3(a, add3(b, c)), 1 / 3),
        facing: dot3(normal, frame.normal) / length3(normal) || 0,
      };
    });
  });
  const facing = samples.filter((sample) => sample.facing > 0.4);
  // Leaders run to the upper right, so those from that side leave the part soonest.
  const outward = add3(frame.h, scale3(frame.v, 0.3));
  const ranked = (facing.length > 0 ? facing : samples)
    .map(({ at }) => at)
    .sort((a, b) => dot3(subtract3(b, a), outward));
  const stride = Math.ceil(ranked.length / MOST_PICKS);
  const isInSight = (at: Vec3): boolean => {
    const hit = viewer.pick(...viewer.project(at), ({ reference }) => reference.kind === "face");
    return hit !== undefined && length3(subtract3(hit.point, at)) * zoom < HIDDEN_BEYOND;
  };
  return ranked.find((at, index) => index % stride === 0 && isInSight(at)) ?? ranked[0];
}
