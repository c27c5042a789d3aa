import { length3, subtract3, type Vec3 } from "@/lib/sketch/space";
import { boundsOf } from "@/kernel/occt/measure";
import { oc, own } from "@/kernel/occt/scope";
import type { Shape } from "@/kernel/occt/shapes";

export interface Fineness {
  /** The furthest that a segment may lie from its curve. */
  readonly sag: number;
  /** The most that a curve may turn in one segment, in radians. */
  readonly angle: number;
}

/** One face's triangles, three numbers to a point, a normal or a triangle. */
export interface Patch {
  readonly positions: ArrayLike<number>;
  readonly normals: ArrayLike<number>;
  readonly triangles: ArrayLike<number>;
}

export type Polyline = readonly Vec3[];

interface Lines {
  /** Two points for each segment. */
  readonly points: Float32Array;
  /** For each edge: its first point, its number of points, and its hash. */
  readonly edgeGroups: Int32Array;
}

export interface Triangles {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly triangles: Uint32Array;
  /** For each face: its first index in `triangles`, its number of indices, and its hash. */
  readonly faceGroups: Int32Array;
  readonly borders: Lines;
}

/** Turns a sag that is a share of the shape's diagonal into millimetres. */
export function fittedTo(shape: Shape, { sag, angle }: Fineness): Fineness {
  const [low, high] = boundsOf(shape);
  return { sag: sag * length3(subtract3(high, low)), angle };
}

/** Copies words out of the heap. Addresses above 2 GB arrive as negative numbers. */
const words = (address: number, count: number) =>
  oc.wasmMemory.buffer.slice(address >>> 0, (address >>> 0) + 4 * count);

export function linesOf(edges: Shape, { sag, angle }: Fineness): Lines {
  const lines = own(oc.ReplicadEdgeMeshExtractor.extract(edges, sag, angle));
  return {
    points: new Float32Array(words(lines.getLinesPtr(), lines.getLinesSize())),
    edgeGroups: new Int32Array(words(lines.getEdgeGroupsPtr(), lines.getEdgeGroupsSize())),
  };
}

export function trianglesOf(faces: Shape, { sag, angle }: Fineness): Triangles {
  // The mesher halves the angle that it is given.
  const mesh = own(oc.ReplicadMeshExtractor.extract(faces, sag, 2 * angle, false));
  // With any sag allowed, the borders are read from the triangles and nothing is meshed twice.
  const borders = linesOf(faces, { sag: 1e4 * sag, angle });
  // Solids share faces, so triangles left on them would make later results depend on what was drawn before.
  oc.BRepTools.Clean(faces, true);
  return {
    positions: new Float32Array(words(mesh.getVerticesPtr(), mesh.getVerticesSize())),
    normals: new Float32Array(words(mesh.getNormalsPtr(), mesh.getNormalsSize())),
    triangles: new Uint32Array(words(mesh.getTrianglesPtr(), mesh.getTrianglesSize())),
    faceGroups: new Int32Array(words(mesh.getFaceGroupsPtr(), mesh.getFaceGroupsSize())),
    borders,
  };
}

/** The range of each shape. Groups come in the shapes' order, leaving out any shape with nothing to draw. */
function rangesOf(groups: Int32Array, hashes: readonly number[]): { start: number; count: number }[] {
  let next = 0;
  return hashes.map((hash) => {
    if (groups[next + 2] !== hash) return { start: 0, count: 0 };
    next += 3;
    return { start: groups[next - 3]!, count: groups[next - 2]! };
  });
}

/** Each runs in the direction of its edge's own curve. */
export function polylinesOf({ points, edgeGroups }: Lines, hashes: readonly number[]): Polyline[] {
  const at = (index: number): Vec3 => [points[3 * index]!, points[3 * index + 1]!, points[3 * index + 2]!];
  return rangesOf(edgeGroups, hashes).map(({ start, count }) =>
    Array.from({ length: count && count / 2 + 1 }, (_, index) => at(start + Math.min(2 * index, count - 1))),
  );
}

export function patchesOf(mesh: Triangles, hashes: readonly number[]): Patch[] {
  return rangesOf(mesh.faceGroups, hashes).map(({ start, count }) => {
    const indices = mesh.triangles.subarray(start, start + count);
    const first = indices.reduce((least, index) => Math.min(least, index), indices[0] ?? 0);
    const end = indices.reduce((most, index) => Math.max(most, index + 1), 0);
    return {
      positions: mesh.positions.subarray(3 * first, 3 * end),
      normals: mesh.normals.subarray(3 * first, 3 * end),
      triangles: indices.map((index) => index - first),
    };
  });
}
