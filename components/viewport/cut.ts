import { frameOfSupport } from "@/components/session/picking";
import type { Section } from "@/components/session/view-settings";
import { add3, dot3, scale3, subtract3, type Vec3 } from "@/lib/sketch/space";
import type { Plane, SolidMesh } from "@/lib/update/geometry";

/** In millimetres. A face that lies in the section plane is kept whole, and does not flicker. */
const CLEARANCE = 2e-3;

/** The plane that cuts the solids. Its normal points at what is taken away. */
export function cutOf(shown: Parameters<typeof frameOfSupport>[0], section: Section): Plane {
  const { origin, normal } = frameOfSupport(shown, section.on) ?? section.frame;
  const side = section.flipped ? -1 : 1;
  return {
    point: add3(origin, scale3(normal, section.offset + side * CLEARANCE)),
    normal: scale3(normal, side),
  };
}

/** Positive for a point that is cut away. */
export const heightOver = ({ point, normal }: Plane, at: Vec3): number => dot3(subtract3(at, point), normal);

/** Where a plane crosses a mesh, as six numbers for each segment. */
export function outlineOfCut({ positions, triangles }: SolidMesh, cut: Plane): Float32Array {
  const pointAt = (vertex: number): Vec3 => [
    positions[vertex * 3]!,
    positions[vertex * 3 + 1]!,
    positions[vertex * 3 + 2]!,
  ];
  const heights = Float64Array.from({ length: positions.length / 3 }, (_, vertex) =>
    heightOver(cut, pointAt(vertex)),
  );
  const ends: number[] = [];
  for (let corner = 0; corner < triangles.length; corner++) {
    const [from, to] = [triangles[corner]!, triangles[corner % 3 === 2 ? corner - 2 : corner + 1]!];
    if (heights[from]! > 0 === heights[to]! > 0) continue;
    const share = heights[from]! / (heights[from]! - heights[to]!);
    ends.push(...add3(scale3(pointAt(from), 1 - share), scale3(pointAt(to), share)));
  }
  return Float32Array.from(ends);
}
