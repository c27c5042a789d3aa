import { cross3, length3, scale3, subtract3, type Vec3 } from "@/lib/sketch/space";
import type { NamedShape } from "@/kernel/naming/named-shape";
import { refuse } from "@/kernel/refusal";
import { fittedTo, trianglesOf } from "./tessellation";

const FOR_PRINTING = { sag: 1e-4, angle: 0.1 };
const HEADER_BYTES = 80;
const FACET_BYTES = 50;

/** Makes points that differ only by rounding equal, as readers join facets by comparing coordinates exactly. */
function welded(positions: Float32Array): Vec3[] {
  const noise = 1e-9 * positions.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const points = new Map<string, Vec3>();
  return Array.from({ length: positions.length / 3 }, (_, index) => {
    const snap = (axis: number) => Math.fround(Math.round(positions[3 * index + axis]! / noise) * noise) + 0;
    const at: Vec3 = [snap(0), snap(1), snap(2)];
    const key = at.join();
    if (!points.has(key)) points.set(key, at);
    return points.get(key)!;
  });
}

/** Binary STL, in millimetres. */
export function stlOf({ shape, origins }: NamedShape, name: string): Uint8Array {
  const { positions, triangles, faceGroups } = trianglesOf(shape, fittedTo(shape, FOR_PRINTING));
  if (faceGroups.length < 3 * origins.length)
    refuse("A face could not be cut into triangles. Export STEP instead.");
  const points = welded(positions);
  const facets = Array.from({ length: triangles.length / 3 }, (_, index) => {
    const corner = (offset: number) => points[triangles[3 * index + offset]!]!;
    return [corner(0), corner(1), corner(2)] as const;
  }).filter(([a, b, c]) => a !== b && b !== c && c !== a);

  const bytes = new Uint8Array(HEADER_BYTES + 4 + FACET_BYTES * facets.length);
  // A header that began with "solid" would be taken for the text format.
  new TextEncoder().encodeInto(`Keyway, mm: ${name}`, bytes.subarray(0, HEADER_BYTES));
  const view = new DataView(bytes.buffer);
  view.setUint32(HEADER_BYTES, facets.length, true);
  facets.forEach(([a, b, c], index) => {
    const normal = cross3(subtract3(b, a), subtract3(c, a));
    [...scale3(normal, 1 / (length3(normal) || 1)), ...a, ...b, ...c].forEach((value, field) =>
      view.setFloat32(HEADER_BYTES + 4 + FACET_BYTES * index + 4 * field, value, true),
    );
  });
  return bytes;
}
