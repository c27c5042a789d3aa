import type { BRepOffsetAPI_MakeThickSolid } from "opencascade.js";
import type { Origin } from "@/lib/features/reference";
import { Body } from "@/kernel/modelling/body";
import { FaceNames } from "@/kernel/naming/history";
import { boundsOf, volumeOf } from "@/kernel/occt/measure";
import { oc, own } from "@/kernel/occt/scope";
import { drain, listOf, subShapes, type Shape } from "@/kernel/occt/shapes";
import { TOLERANCE } from "@/kernel/occt/space";
import { distanceBetween } from "@/kernel/regions";
import type { Survey } from "./survey";

/** A wall may fall short of its thickness by this share, as the offsets of free curves are approximate. */
const THINNEST = 1 - 1e-3;

export interface Offset {
  /** The faces that move. All others stay, and close the layer. */
  readonly faces: readonly number[];
  /** Positive out of the material. */
  readonly distance: number;
  readonly rename: (origins: readonly Origin[]) => readonly Origin[];
}

/** A shape with its box, so that most pairs need no search. */
export interface Boxed {
  readonly shape: Shape;
  readonly bounds: ReturnType<typeof boundsOf>;
}

export const boxed = (shape: Shape): Boxed => ({ shape, bounds: boundsOf(shape) });

export function areApart(a: Boxed, b: Boxed, distance: number): boolean {
  const gaps = [0, 1, 2].map((axis) =>
    Math.max(0, a.bounds[0][axis]! - b.bounds[1][axis]!, b.bounds[0][axis]! - a.bounds[1][axis]!),
  );
  const least = Math.abs(distance) * THINNEST;
  return Math.hypot(...gaps) > least || distanceBetween(a.shape, b.shape) > least;
}

/** OpenCascade trims each offset only by its neighbours, so two that are not neighbours can pass through each other. */
function staysClear(survey: Survey, { faces, distance }: Offset, images: readonly Shape[][]): boolean {
  const sources = faces.map((face) => boxed(survey.names.face(face)));
  const offsets = images.map((shapes) => shapes.map(boxed));
  return faces.every((face, index) => {
    const touching = new Set(
      survey.edgesOf(face).flatMap((edge) => [...survey.edge(edge).faces, ...survey.edge(edge).ends.flat()]),
    );
    return faces.every(
      (other, place) =>
        other === face ||
        touching.has(other) ||
        offsets[index]!.every((image) => areApart(image, sources[place]!, distance)),
    );
  });
}

function thicken(
  { body, names }: Survey,
  { faces, distance }: Offset,
  isGlobal: boolean,
): BRepOffsetAPI_MakeThickSolid {
  const closing = [...body.origins.keys()].filter((face) => !faces.includes(face));
  const solid = subShapes(body.shape, "SOLID")[0]!;
  const maker = own(new oc.BRepOffsetAPI_MakeThickSolid());
  const list = listOf(closing.map((face) => names.face(face)));
  maker.MakeThickSolidByJoin(
    solid,
    list,
    distance,
    TOLERANCE,
    "BRepOffset_Skin",
    isGlobal,
    false,
    "GeomAbs_Intersection",
    false,
  );
  return maker;
}

/**
 * The layer between faces and their offsets, with sharp corners. If all faces move, it is the offset solid instead.
 * `isGlobal` lets small faces vanish, but works on fewer shapes.
 */
export function layerOf(survey: Survey, offset: Offset, isGlobal = false): Body | undefined {
  const { body, names } = survey;
  const maker = thicken(survey, offset, isGlobal);
  if (!maker.IsDone()) return undefined;
  const shape = own(maker.Shape());
  if (shape.IsNull() || subShapes(shape, "SOLID").length === 0) return undefined;
  const result = new FaceNames(volumeOf(shape).amount < 0 ? own(shape.Reversed()) : shape);
  const images = offset.faces.map((face) => {
    const made = result.name(drain(maker.Generated(names.face(face))), offset.rename(body.origins[face]!));
    return made.map((index) => result.faces.shapes[index]!);
  });
  if (images.flat().length === 0) return undefined;
  body.origins.forEach((origins, face) => {
    const source = names.face(face);
    result.name(offset.faces.includes(face) ? [source] : [source, ...drain(maker.Modified(source))], origins);
  });
  return staysClear(survey, offset, images) ? new Body(result.shape, result.origins) : undefined;
}
