import { featureOfOrigin, type FaceReference, type ShapeReference } from "@/lib/features/reference";
import { dot3, subtract3, type Vec3 } from "@/lib/sketch/space";
import type { Plane } from "@/lib/update/geometry";
import { footOn } from "@/kernel/occt/foot";
import { surfaceOf } from "@/kernel/occt/measure";
import { TOLERANCE } from "@/kernel/occt/space";
import { refuse } from "@/kernel/refusal";
import type { NamedShape } from "./named-shape";
import { Names } from "./names";

const MOST_CANDIDATES = 8;

/** For a lost face, its feature's other faces. For a lost edge, the edges round what is left of its faces. */
function substitutes(named: NamedShape, names: Names, lost: ShapeReference): number[] {
  if (lost.kind === "edge") return names.edgesAround(lost.faces.flat());
  if (lost.kind === "vertex") return names.verticesAround(lost.faces.flat());
  const features = new Set(lost.origins.map(featureOfOrigin));
  return names.facesFrom(named.origins.flat().filter((origin) => features.has(featureOfOrigin(origin))));
}

function candidatesFor(named: NamedShape, names: Names, reference: ShapeReference): ShapeReference[] {
  const matches = names.matches(reference);
  return (matches.length > 0 ? matches : substitutes(named, names, reference))
    .slice(0, MOST_CANDIDATES)
    .map((index) => names.reference(reference.kind, index));
}

const fateOf = (matches: readonly number[]) =>
  matches.length === 0 ? "no longer exists" : `could now be any of ${matches.length}`;

function refuseUnresolved(named: NamedShape, names: Names, reference: ShapeReference): never {
  refuse(
    `The solid has changed: {0} ${fateOf(names.matches(reference))}. Pick the ${reference.kind} again.`,
    {
      subjects: [reference],
      candidates: candidatesFor(named, names, reference),
    },
  );
}

export function indexOf(named: NamedShape, reference: ShapeReference, names = new Names(named)): number {
  const matches = names.matches(reference);
  if (matches.length !== 1) refuseUnresolved(named, names, reference);
  return matches[0]!;
}

export function locate(named: NamedShape, reference: ShapeReference): ShapeReference {
  const names = new Names(named);
  return names.reference(reference.kind, indexOf(named, reference, names));
}

const isSamePlane = (a: Plane, b: Plane) =>
  dot3(a.normal, b.normal) > 1 - 1e-12 && Math.abs(dot3(subtract3(a.point, b.point), a.normal)) < TOLERANCE;

export function supportPlane(named: NamedShape, face: FaceReference): Plane {
  const names = new Names(named);
  const planes = names.matches(face).map((index) => surfaceOf(names.face(index)).plane);
  const [first] = planes;
  if (planes.length > 0 && planes.every((plane) => !plane)) {
    refuse("A flat face is needed here, and {0} is curved.", { subjects: [face] });
  }
  if (first && planes.every((plane) => plane && isSamePlane(plane, first))) return first;
  refuseUnresolved(named, names, face);
}

export function tangentPlane(named: NamedShape, face: FaceReference, near: Vec3): Plane {
  const names = new Names(named);
  return (
    footOn(names.face(indexOf(named, face, names)), near) ??
    refuse("No one place on {0} is nearest to the point. Move the point onto the face.", { subjects: [face] })
  );
}

/** The edges that references stand for, a face standing for all its edges. Refuses unless every one is found. */
export function pickedEdges(named: NamedShape, names: Names, picks: readonly ShapeReference[]): number[] {
  const found = picks.map((pick) => ({ pick, matches: names.matches(pick) }));
  const lost = found.filter(({ matches }) => matches.length !== 1);
  if (lost.length > 0) {
    if (picks.length === 1) refuseUnresolved(named, names, picks[0]!);
    const kinds = [...new Set(picks.map(({ kind }) => `${kind}s`))].sort().join(" and ");
    const fates = lost.map(({ matches }, index) => `{${index}} ${fateOf(matches)}`).join("; ");
    const advice = lost.length === 1 ? "Pick it again or remove it." : "Pick them again or remove them.";
    refuse(`Found ${picks.length - lost.length} of ${picks.length} ${kinds}: ${fates}. ${advice}`, {
      subjects: lost.map(({ pick }) => pick),
      candidates: lost.flatMap(({ pick }) => candidatesFor(named, names, pick)),
    });
  }
  const edges = found.flatMap(({ pick, matches }) =>
    pick.kind === "edge" ? matches : named.topology.edgesOfFace[matches[0]!]!,
  );
  return [...new Set(edges)];
}
