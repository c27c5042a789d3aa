import earcut, { deviation } from "earcut";
import type { Vec3 } from "@/lib/sketch/space";
import type { Side } from "@/kernel/naming/topology";
import type { Patch, Polyline } from "./tessellation";

/** The closed loops of a face's boundary, unless two of them touch. */
export function loopsOf(sides: readonly Side[]): Side[][] | undefined {
  const leaving = new Map(sides.map((side) => [side.start, side]));
  if (leaving.size < sides.length) return undefined;
  const loops: Side[][] = [];
  for (const first of leaving.values()) {
    const loop: Side[] = [];
    for (let side: Side | undefined = first; side; side = leaving.get(side.end)) {
      leaving.delete(side.start);
      loop.push(side);
    }
    loops.push(loop);
  }
  return loops;
}

/** Fills loops that have the face on their left. Fails if, as polygons, they cross. */
export function flatPatch(loops: readonly Polyline[], normal: Vec3): Patch | undefined {
  const steepest = normal.map(Math.abs).indexOf(Math.max(...normal.map(Math.abs)));
  const [h, v] = (normal[steepest]! > 0 ? [1, 2] : [2, 1]).map((step) => (steepest + step) % 3) as [
    number,
    number,
  ];
  const areaOf = (loop: Polyline) =>
    loop.reduce(
      (sum, at, index) => sum + (loop.at(index - 1)![h]! - at[h]!) * (loop.at(index - 1)![v]! + at[v]!),
      0,
    );
  const outerFirst = loops.map((loop) => ({ loop, area: areaOf(loop) })).sort((a, b) => b.area - a.area);

  const positions: number[] = [];
  const normals: number[] = [];
  const outline: number[] = [];
  const holes: number[] = [];
  for (const { loop } of outerFirst) {
    if (outline.length > 0) holes.push(outline.length / 2);
    for (const at of loop) {
      positions.push(at[0], at[1], at[2]);
      normals.push(normal[0], normal[1], normal[2]);
      outline.push(at[h]!, at[v]!);
    }
  }
  const triangles = earcut(outline, holes);
  return deviation(outline, holes, 2, triangles) < 1e-6 ? { positions, normals, triangles } : undefined;
}
