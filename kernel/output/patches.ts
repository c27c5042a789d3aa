import type { Names } from "@/kernel/naming/names";
import type { Side, Topology } from "@/kernel/naming/topology";
import { curveOf, type Surface } from "@/kernel/occt/measure";
import { compoundOf } from "@/kernel/occt/shapes";
import { bandOf, bandPatch } from "./band-patch";
import { flatPatch, loopsOf } from "./flat-patch";
import {
  linesOf,
  patchesOf,
  polylinesOf,
  trianglesOf,
  type Fineness,
  type Patch,
  type Polyline,
} from "./tessellation";

/*
 * OpenCascade's mesher takes milliseconds for each face. Flat faces, and turned ones between two circles, are most
 * of a part and can be filled directly. It meshes the rest first, and its borders are reused, so no crack opens.
 */

type Filler = (trace: (side: Side) => Polyline) => Patch | undefined;

export interface Drawing {
  /** By face. */
  readonly patches: readonly Patch[];
  /** By piece of edge. */
  readonly polylines: readonly Polyline[];
}

function fillerOf(surface: Surface, sides: readonly Side[], names: Names): Filler | undefined {
  if (surface.plane) {
    const { normal } = surface.plane;
    const loops = loopsOf(sides);
    return (
      loops &&
      ((trace) =>
        flatPatch(
          loops.map((loop) => loop.flatMap((side) => trace(side).slice(1))),
          normal,
        ))
    );
  }
  const band = bandOf(surface, sides, (piece) => curveOf(names.piece(piece)));
  return band && ((trace) => bandPatch(band, trace));
}

export function draw(
  topology: Topology,
  names: Names,
  surfaces: readonly Surface[],
  fineness: Fineness,
): Drawing {
  const { sidesOfFace, faceHashes, pieceHashes } = topology;
  let fillers = surfaces.map((surface, face) => fillerOf(surface, sidesOfFace[face]!, names));
  for (;;) {
    const patches: (Patch | undefined)[] = [];
    const polylines: Polyline[] = [];
    const record = (pieces: readonly number[], lines: ReturnType<typeof linesOf>) =>
      polylinesOf(
        lines,
        pieces.map((piece) => pieceHashes[piece]!),
      ).forEach((line, index) => (polylines[pieces[index]!] = line));

    const hard = [...fillers.keys()].filter((face) => !fillers[face]);
    if (hard.length > 0) {
      const mesh = trianglesOf(compoundOf(hard.map((face) => names.face(face))), fineness);
      patchesOf(
        mesh,
        hard.map((face) => faceHashes[face]!),
      ).forEach((patch, index) => (patches[hard[index]!] = patch));
      record(
        [...new Set(hard.flatMap((face) => sidesOfFace[face]!.map(({ piece }) => piece)))],
        mesh.borders,
      );
    }
    const free = [...pieceHashes.keys()].filter((piece) => !polylines[piece]);
    record(free, linesOf(compoundOf(free.map((piece) => names.piece(piece))), fineness));

    const trace = ({ piece, reversed }: Side) =>
      reversed ? polylines[piece]!.toReversed() : polylines[piece]!;
    const isTraced = (face: number) => sidesOfFace[face]!.every(({ piece }) => polylines[piece]!.length > 1);
    const filled = fillers.map((fill, face) => (fill && isTraced(face) ? fill(trace) : patches[face]));
    if (filled.every((patch) => patch !== undefined)) return { patches: filled, polylines };
    fillers = fillers.map((fill, face) => filled[face] && fill);
  }
}
