import type { InputDeclaration } from "@/lib/features/declaration";
import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { referenceKey, type Reference } from "@/lib/features/reference";
import { itemOf, type PartReader } from "@/lib/part/reader";
import type { Frame } from "@/lib/sketch/space";
import { frameOn } from "@/lib/update/frames";
import type { Plane, SolidMesh } from "@/lib/update/geometry";
import type { Scene } from "@/lib/update/scene";

const planesByMesh = new WeakMap<SolidMesh, Map<string, Plane | undefined>>();

function planesOf(mesh: SolidMesh): Map<string, Plane | undefined> {
  const planes =
    planesByMesh.get(mesh) ?? new Map(mesh.faces.map((face) => [referenceKey(face.reference), face.plane]));
  planesByMesh.set(mesh, planes);
  return planes;
}

/** The axes that the update gives to an origin plane, or to a flat face that is on screen. */
export function frameOfSupport(scene: Scene, reference: Reference): Frame | undefined {
  if (reference.kind === "item") return ORIGIN_PLANES.get(reference.id)?.frame;
  const meshes = [...(scene.before ? [scene.before] : []), ...scene.bodies.map((body) => body.mesh)];
  const plane = meshes.map((mesh) => planesOf(mesh).get(referenceKey(reference))).find(Boolean);
  return plane && frameOn(plane);
}

type Test = (reference: Reference, part: PartReader, scene: Scene) => boolean;

const TESTS: Record<InputDeclaration["kind"], Test> = {
  sketch: (reference, part) =>
    reference.kind === "item" && itemOf(part, reference.id, "feature")?.declaration.yields === "sketch",
  plane: (reference, _part, scene) => frameOfSupport(scene, reference) !== undefined,
  edges: (reference) => reference.kind !== "item",
};

export const fitsInput = (
  kind: InputDeclaration["kind"],
  ...[reference, part, scene]: Parameters<Test>
): boolean => TESTS[kind](reference, part, scene);
