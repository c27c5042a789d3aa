import { endsOf } from "@/lib/sketch/geometry/curves";
import { distance, TOLERANCE } from "@/lib/sketch/geometry/plane";
import { figuresOf } from "@/lib/sketch/geometry/shapes";
import type { SketchElement } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { type Face, facesAlong, regionOf, stepsRound } from "./loops";
import { cornersWhere, MOST_CROSSINGS, type Network, networkOf, type Piece, type Step } from "./network";
import { findRegion, namesOf } from "./region-names";
import type { NamedRegion, ProfileOutcome, RegionName } from "./types";

export interface ProfileOptions {
  /** The id of a line to revolve about, which may close the profile. */
  readonly axis?: string;
  /** The regions to use. Without any, the curves must form loops that do not touch. */
  readonly regions?: readonly RegionName[];
}

export const LOST_REGION =
  "A picked region of the sketch is gone, or has been divided. Pick it again, or remove it.";

function networkFor(elements: readonly SketchElement[], axis = ""): Network | undefined {
  const figures = figuresOf(elements);
  const drawn = elements.flatMap(({ id, construction }): Piece[] => {
    const curve = figures.get(id);
    return curve && curve.shape !== "point" && !construction && id !== axis ? [{ id, curve }] : [];
  });
  const curve = figures.get(axis);
  const isAxis = curve?.shape === "line" && distance(curve.start, curve.end) > TOLERANCE;
  return networkOf(drawn, isAxis ? { id: axis, curve } : undefined);
}

const facesOf = (network: Network): Face[] => facesAlong(network, [...network.values()].flat());

/** Every smallest area that a sketch's curves enclose, whether they cross or not. */
export function regionsIn(elements: readonly SketchElement[], { axis }: ProfileOptions = {}): NamedRegion[] {
  const network = networkFor(elements, axis);
  const faces = network ? facesOf(network) : [];
  return namesOf(faces).map((name, index) => ({ name, ...regionOf(faces[index]!) }));
}

/** Why the curves are not plain loops, if they are not. */
function faultOf(network: Network, hasRegions: boolean): ProfileOutcome | undefined {
  const refusal = (at: readonly Vec2[], fault: string, advice: string): ProfileOutcome => {
    const [h, v] = at[0]!.map((coordinate) => Number(coordinate.toFixed(3)));
    const remedy = hasRegions
      ? `Pick the regions to use, or ${advice}`
      : advice[0]!.toUpperCase() + advice.slice(1);
    return { ok: false, message: `The profile ${fault} at H ${h} mm, V ${v} mm. ${remedy}`, at, hasRegions };
  };
  const endsHere = ({ piece, start }: Step) =>
    endsOf(piece.curve).some((end) => distance(end, start) <= 2 * TOLERANCE);
  const open = cornersWhere(network, (steps) => steps.length === 1);
  const forks = cornersWhere(network, (steps) => steps.length > 2 && steps.every(endsHere));
  const crossings = cornersWhere(network, (steps) => steps.length > 2);
  if (open.length > 0)
    return refusal(open, "is open", "join its ends, or make the stray curves construction geometry.");
  if (forks.length > 0) return refusal(forks, "branches", "make the extra curves construction geometry.");
  return crossings.length > 0
    ? refusal(crossings, "crosses or touches itself", "move the curves apart.")
    : undefined;
}

/** Of loops that do not touch: a loop in a region is a hole, and a loop in a hole is an island. */
function filledAmong(faces: readonly Face[]): Face[] {
  const holes = new Set<Step>();
  return faces
    .toSorted((a, b) => b.outer.area - a.outer.area)
    .filter((face) => {
      if (holes.has(face.outer.steps[0]!.back)) return false;
      for (const step of stepsRound(face)) holes.add(step);
      return true;
    });
}

/** Picked regions that share a border become one. */
function picked(network: Network, faces: readonly Face[], wanted: readonly RegionName[]): ProfileOutcome {
  const names = namesOf(faces);
  const steps = new Set<Step>();
  for (const name of wanted) {
    const found = findRegion(names, name);
    if (!found) return { ok: false, message: LOST_REGION, at: [] };
    for (const step of stepsRound(faces[names.indexOf(found)]!)) steps.add(step);
  }
  const border = [...network.values()].flat().filter((step) => steps.has(step) && !steps.has(step.back));
  return { ok: true, regions: facesAlong(network, border).map(regionOf) };
}

/** The regions of a sketch that a feature sweeps. */
export function profileOf(elements: readonly SketchElement[], options: ProfileOptions = {}): ProfileOutcome {
  const network = networkFor(elements, options.axis);
  if (!network || network.size === 0) {
    const message = network
      ? "The sketch is empty: it has no profile. Draw a closed outline in it."
      : `The sketch's curves cross more than ${MOST_CROSSINGS} times. Share them out among several sketches.`;
    return { ok: false, message, at: [] };
  }
  const faces = facesOf(network);
  if (options.regions?.length) return picked(network, faces, options.regions);
  return faultOf(network, faces.length > 0) ?? { ok: true, regions: filledAmong(faces).map(regionOf) };
}

/** The regions within curves that form loops which do not touch. */
export function profileOfPieces(pieces: readonly Piece[]): ProfileOutcome {
  const network = networkOf(pieces);
  if (!network) return { ok: false, message: "The curves cross too often.", at: [] };
  return faultOf(network, false) ?? { ok: true, regions: filledAmong(facesOf(network)).map(regionOf) };
}
