import { length3, subtract3 } from "@/lib/sketch/space";
import { boundsOf } from "@/kernel/occt/measure";
import { oc, own } from "@/kernel/occt/scope";
import type { Shape } from "@/kernel/occt/shapes";

export interface Fineness {
  /** The furthest that a triangle may lie from its face, as a share of the solid's diagonal. */
  readonly sag: number;
  /** In radians. A circle's segments each turn by half of this at most. */
  readonly angle: number;
}

export interface Tessellation {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly triangles: Uint32Array;
  /** For each face: its first index in `triangles`, its number of indices, and its hash. */
  readonly faceGroups: Int32Array;
  readonly lines: Float32Array;
  /** For each edge: its first point in `lines`, its number of points, and its hash. */
  readonly edgeGroups: Int32Array;
}

/** Copies words out of the heap. Addresses above 2 GB arrive as negative numbers. */
const words = (address: number, count: number) =>
  oc.wasmMemory.buffer.slice(address >>> 0, (address >>> 0) + 4 * count);

export function tessellate(shape: Shape, { sag, angle }: Fineness): Tessellation {
  const [low, high] = boundsOf(shape);
  const tolerance = sag * length3(subtract3(high, low));
  const faces = own(oc.ReplicadMeshExtractor.extract(shape, tolerance, angle, false));
  // With any tolerance allowed, the edges are read from the faces' triangles and nothing is meshed twice.
  const edges = own(oc.ReplicadEdgeMeshExtractor.extract(shape, tolerance / sag, angle));
  // Solids share faces, so triangles left on them would make later results depend on what was drawn before.
  oc.BRepTools.Clean(shape, true);
  return {
    positions: new Float32Array(words(faces.getVerticesPtr(), faces.getVerticesSize())),
    normals: new Float32Array(words(faces.getNormalsPtr(), faces.getNormalsSize())),
    triangles: new Uint32Array(words(faces.getTrianglesPtr(), faces.getTrianglesSize())),
    faceGroups: new Int32Array(words(faces.getFaceGroupsPtr(), faces.getFaceGroupsSize())),
    lines: new Float32Array(words(edges.getLinesPtr(), edges.getLinesSize())),
    edgeGroups: new Int32Array(words(edges.getEdgeGroupsPtr(), edges.getEdgeGroupsSize())),
  };
}
