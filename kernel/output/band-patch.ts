import { cross3, dot3, length3, scale3, subtract3, unit3, type Vec3 } from "@/lib/sketch/space";
import type { Side } from "@/kernel/naming/topology";
import type { curveOf, Surface } from "@/kernel/occt/measure";
import { TOLERANCE, type Axis } from "@/kernel/occt/space";
import type { Patch, Polyline } from "./tessellation";

/** A face made by turning `meridian` about `axis`. It leads from the end of one circular rail to the other rail. */
export interface Band {
  readonly axis: Axis;
  readonly rails: readonly [Side, Side];
  readonly meridian: Side;
  /** The meridian's centre, if it is an arc. */
  readonly bend?: Vec3;
}

/** A circle of the band's points, and the normal there, as distances from the axis and along it. */
interface Ring {
  readonly radius: number;
  readonly height: number;
  readonly outward: number;
  readonly upward: number;
}

const TURNED: readonly Surface["type"][] = ["GeomAbs_Cylinder", "GeomAbs_Cone", "GeomAbs_Torus"];

export function bandOf(
  { type }: Surface,
  sides: readonly Side[],
  curveOfPiece: (piece: number) => ReturnType<typeof curveOf>,
): Band | undefined {
  if (sides.length !== 4 || !TURNED.includes(type)) return undefined;
  const curves = new Map(sides.map(({ piece }) => [piece, curveOfPiece(piece)]));
  const isSeam = (side: Side) => sides.some((other) => other !== side && other.piece === side.piece);
  const meridians = sides.filter((side) => isSeam(side) || curves.get(side.piece) === "line");
  const [first, second] = sides.filter((side) => !meridians.includes(side));
  const meridian = meridians.find(({ start }) => start === first?.end);
  if (meridians.length !== 2 || !first || !second || meridian?.end !== second.start) return undefined;
  const [axis, other, path] = [first, second, meridian].map(({ piece }) => curves.get(piece)!);
  if (typeof axis !== "object" || typeof other !== "object" || path === "other") return undefined;
  const isAlongAxis = (arrow: Vec3) => length3(cross3(arrow, axis.direction)) < TOLERANCE;
  if (!isAlongAxis(other.direction) || !isAlongAxis(subtract3(other.point, axis.point))) return undefined;
  return {
    axis: { ...axis, direction: scale3(axis.direction, first.reversed ? -1 : 1) },
    rails: [first, second],
    meridian,
    bend: typeof path === "object" ? path.point : undefined,
  };
}

function fromAxis({ point, direction }: Axis, at: Vec3): Vec3 {
  const offset = subtract3(at, point);
  return subtract3(offset, scale3(direction, dot3(offset, direction)));
}

function ringsOf({ axis, bend }: Band, meridian: Polyline): Ring[] {
  const away = unit3(fromAxis(axis, meridian[0]!));
  const flatten = (at: Vec3) =>
    [away, axis.direction].map((arrow) => dot3(subtract3(at, axis.point), arrow)) as [number, number];
  const [start, next] = [flatten(meridian[0]!), flatten(meridian[1]!)];
  const ofChord = [next[1] - start[1], start[0] - next[0]] as const;
  const centre = bend && flatten(bend);
  const sense =
    centre && Math.sign(ofChord[0] * (start[0] - centre[0]) + ofChord[1] * (start[1] - centre[1]));
  return meridian.map(flatten).map(([radius, height]) => {
    const [outward, upward] = centre ? [radius - centre[0], height - centre[1]] : ofChord;
    const scale = (sense ?? 1) / Math.hypot(outward, upward);
    return { radius, height, outward: outward * scale, upward: upward * scale };
  });
}

/** Joins two rows of evenly spaced points, each given by its first index and its number of steps. */
function zip(
  triangles: number[],
  [lower, lowerSteps]: [number, number],
  [upper, upperSteps]: [number, number],
) {
  for (let below = 0, above = 0; below < lowerSteps || above < upperSteps;) {
    if ((below + 0.5) / lowerSteps <= (above + 0.5) / upperSteps) {
      triangles.push(lower + below, lower + ++below, upper + above);
    } else {
      triangles.push(upper + above, lower + below, upper + ++above);
    }
  }
}

export function bandPatch(band: Band, trace: (side: Side) => Polyline): Patch {
  const { point, direction } = band.axis;
  const rings = ringsOf(band, trace(band.meridian));
  const [first, last] = [trace(band.rails[0]), trace(band.rails[1]).toReversed()];
  const spokesOf = (rail: Polyline) => rail.map((at) => unit3(fromAxis(band.axis, at)));
  const innerSpokes = rings.length > 2 ? spokesOf(first.length > last.length ? first : last) : [];
  const positions: number[] = [];
  const normals: number[] = [];
  const triangles: number[] = [];
  const rows = rings.map(({ radius, height, outward, upward }, index): [number, number] => {
    const rail = index === 0 ? first : index === rings.length - 1 ? last : undefined;
    const spokes = rail ? spokesOf(rail) : innerSpokes;
    const start = positions.length / 3;
    spokes.forEach((spoke, step) => {
      for (const axis of [0, 1, 2] as const) {
        positions.push(rail?.[step]![axis] ?? point[axis] + radius * spoke[axis] + height * direction[axis]);
        normals.push(outward * spoke[axis] + upward * direction[axis]);
      }
    });
    return [start, spokes.length - 1];
  });
  rows.slice(1).forEach((row, index) => zip(triangles, rows[index]!, row));
  return { positions, normals, triangles };
}
