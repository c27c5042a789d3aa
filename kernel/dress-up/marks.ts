import { faceOrigin, featureOfOrigin, roleOfOrigin, type Origin } from "@/lib/features/reference";
import { Body } from "@/kernel/modelling/body";
import { sortedOnce } from "@/kernel/naming/history";

/* A mark is a passing origin, by which a feature finds a face again between the steps of its work. */

const markOf = (index: number): Origin => faceOrigin("~", "mark", String(index));

export const isMark = (origin: Origin): boolean =>
  featureOfOrigin(origin) === "~" && roleOfOrigin(origin) === "mark";

/** Marks each face with its place in the list. */
export const marked = (body: Body, faces: readonly number[]): Body =>
  new Body(
    body.shape,
    body.origins.map((origins, face) =>
      faces.includes(face) ? [...origins, markOf(faces.indexOf(face))] : origins,
    ),
  );

export const facesMarked = (body: Body, index: number): number[] =>
  [...body.origins.keys()].filter((face) => body.origins[face]!.includes(markOf(index)));

export const unmarked = (body: Body): Body =>
  new Body(
    body.shape,
    body.origins.map((origins) => origins.filter((origin) => !isMark(origin))),
  );

/** The origins of a face that a feature makes from another. */
export const derived = (feature: string, role: string, origins: readonly Origin[]): Origin[] =>
  sortedOnce(origins.filter((origin) => !isMark(origin)).map((origin) => faceOrigin(feature, role, origin)));

/** Those of a face that it only moves, which goes on answering to its old names. */
export const moved = (feature: string, role: string, origins: readonly Origin[]): Origin[] =>
  sortedOnce([...origins, ...derived(feature, role, origins)]);
