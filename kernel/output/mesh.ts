import type { SolidMesh } from "@/lib/update/geometry";
import type { NamedShape } from "@/kernel/naming/named-shape";
import { Names } from "@/kernel/naming/names";
import { planeOfFace } from "@/kernel/occt/measure";
import { tessellate, type Fineness } from "./tessellation";

const ON_SCREEN: Fineness = { sag: 5e-4, angle: 0.5 };
/** About what the description of one face or edge takes. */
const REFERENCE_BYTES = 500;

/** The range of each shape. Groups come in the shapes' order, leaving out any shape with nothing to draw. */
function rangesOf(groups: Int32Array, hashes: readonly number[]): { start: number; count: number }[] {
  let next = 0;
  return hashes.map((hash) => {
    if (groups[next + 2] !== hash) return { start: 0, count: 0 };
    next += 3;
    return { start: groups[next - 3]!, count: groups[next - 2]! };
  });
}

export function meshOf(named: NamedShape, key: string): SolidMesh {
  const { positions, normals, triangles, faceGroups, lines, edgeGroups } = tessellate(named.shape, ON_SCREEN);
  const { topology } = named;
  const names = new Names(named);
  const faces = rangesOf(faceGroups, topology.faceHashes).map(({ start, count }, index) => {
    const plane = planeOfFace(names.face(index));
    return {
      start: start / 3,
      count: count / 3,
      reference: names.faceReference(index),
      ...(plane && { plane }),
    };
  });
  const ranges = rangesOf(edgeGroups, topology.pieceHashes);
  const segments = new Float32Array(lines.length);
  let filled = 0;
  const edges = topology.edges.map(({ pieces }, index) => {
    const first = filled;
    for (const { start, count } of pieces.map((piece) => ranges[piece]!)) {
      segments.set(lines.subarray(3 * start, 3 * (start + count)), 6 * filled);
      filled += count / 2;
    }
    return { start: first, count: filled - first, reference: names.edgeReference(index) };
  });
  return { key, positions, normals, triangles, faces, segments: segments.slice(0, 6 * filled), edges };
}

export const copyOf = (mesh: SolidMesh): SolidMesh => ({
  ...mesh,
  positions: mesh.positions.slice(),
  normals: mesh.normals.slice(),
  triangles: mesh.triangles.slice(),
  segments: mesh.segments.slice(),
});

export const bytesOf = ({ positions, normals, triangles, segments, faces, edges }: SolidMesh): number =>
  4 * (positions.length + normals.length + triangles.length + segments.length) +
  REFERENCE_BYTES * (faces.length + edges.length);
