import type { PlacedSketch } from "@/lib/features/declaration";
import { evenSteps } from "@/lib/sketch/geometry/curve-kind";
import { pointAt, rangeOf } from "@/lib/sketch/geometry/curves";
import { type Chain, chainsOf, isClosedChain } from "@/lib/sketch/profile/chains";
import { turnedRound } from "@/lib/sketch/profile/loops";
import { FENCE, leftSideOf } from "@/lib/sketch/profile/sides";
import type { Region } from "@/lib/sketch/profile/types";
import { add3, dot3, scale3, subtract3, toPlane, toWorld, type Frame } from "@/lib/sketch/space";
import { surfaceOf } from "@/kernel/occt/measure";
import { compoundOf } from "@/kernel/occt/shapes";
import { distanceBetween, vertexAt } from "@/kernel/regions";
import type { Body } from "./body";
import { unite } from "./booleans";
import { bodyOfCell, type Cell, cellsOf, cutFacesOf, touches } from "./cells";
import { extentOf, extrudeOver, type Limits } from "./extrusion";
import { cornersRound, heightOf } from "./limits";
import type { Course } from "./reach";
import type { sweptBy, SweptOrigins } from "./sweeps";

/** A sketch's one open chain, if that is all that it holds. */
export function openChainOf({ elements, regions }: PlacedSketch): Chain | undefined {
  const [chain, other] = regions ? [] : chainsOf(elements);
  return chain && !other && !isClosedChain(chain) ? chain : undefined;
}

export interface OpenCourse extends Omit<Course, "profile"> {
  readonly chain: Chain;
  readonly frame: Frame;
  readonly body: Body;
}

const SAMPLES = 8;
const ON_CURVE = 0.005;

function regionsBeside({ chain, frame, body, direction }: OpenCourse): Region[] {
  const shadow = cornersRound(body.shape).map((corner) =>
    toPlane(frame, subtract3(corner, scale3(direction, heightOf(corner, frame, direction)))),
  );
  return leftSideOf(chain, shadow);
}

/** The gaps, or the material, between the left of the chain and the solid's faces. */
function cellsBeside(open: OpenCourse, limits: Limits, origins: SweptOrigins): Cell[] {
  const { chain, frame, body, removes } = open;
  const course = { ...open, profile: { frame, regions: regionsBeside(open) } };
  if (course.profile.regions.length === 0) return [];
  const extent = extentOf(course, limits, origins);
  const { from, to, direction: way } = extent.span;
  const places = chain.flatMap(({ curve }) =>
    evenSteps(...rangeOf(curve), SAMPLES)
      .slice(1, -1)
      .map((parameter) => toWorld(frame, pointAt(curve, parameter))),
  );
  const samples = compoundOf(
    evenSteps(from, to, 2).flatMap((height) => places.map((at) => vertexAt(add3(at, scale3(way, height))))),
  );
  const isClosedBySolid = (cell: Cell): boolean =>
    cutFacesOf(cell).some(
      (face) => Math.abs(dot3(surfaceOf(face).plane?.normal ?? frame.h, frame.normal)) < 1 - 1e-9,
    );
  return cellsOf(extrudeOver(course, extent, origins), body.shape).filter(
    (cell) =>
      cell.isMaterial === removes &&
      !touches(cell, origins.side(FENCE)) &&
      isClosedBySolid(cell) &&
      distanceBetween(cell.body.shape, samples) < ON_CURVE,
  );
}

/**
 * Extrudes the area between an open chain, carried straight on, and the solid. If the solid closes both of its
 * sides, this takes the inner one or else the `otherSide`. If it closes neither, there is nothing.
 */
export function extrudeOpen(
  open: OpenCourse,
  limits: Limits,
  otherSide: boolean,
  origins: ReturnType<typeof sweptBy>,
): Body | undefined {
  // Ends that run into each other are most likely a gap in an outline, whose outside is not wanted.
  const hasTwoSides = regionsBeside(open).some(({ outer }) => outer.some(({ id }) => id === FENCE));
  const sides = hasTwoSides ? [open.chain, turnedRound(open.chain)] : [open.chain];
  for (const chain of otherSide ? sides.reverse() : sides) {
    const cells = cellsBeside({ ...open, chain }, limits, origins);
    if (cells.length > 0) return unite(cells.map((cell) => bodyOfCell(cell, origins.closure)));
  }
  return undefined;
}
