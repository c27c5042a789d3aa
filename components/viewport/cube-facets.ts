import { dot3, toPlane, type Frame, type Vec3 } from "@/lib/sketch/space";
import { STANDARD_VIEWS, type StandardView } from "./framing";
import { frameOfPose, orientationFrom, type Orientation } from "./lens";

export interface CubeFacet {
  readonly direction: Vec3;
  /** The one, two or three sides of the cube that it lies between. */
  readonly sides: readonly StandardView[];
  /** The axes of the view that it stands for, at the middle of the facet. */
  readonly frame: Frame;
  readonly corners: readonly Vec3[];
}

const SIDES = ["top", "bottom", "front", "back", "left", "right"] as const;
const STEP = Math.PI / 4;

const triples = (values: readonly number[]): Vec3[] =>
  values.flatMap((x) => values.flatMap((y) => values.map((z): Vec3 => [x, y, z])));

/** Every signed ordering of three lengths: the corners of a cube with its edges and corners bevelled. */
const CORNERS = triples([1, 0.74, 0.54].flatMap((length) => [length, -length])).filter(
  (corner) => new Set(corner.map(Math.abs)).size === 3,
);

function facetToward(direction: Vec3): CubeFacet {
  const frame = frameOfPose({ ...orientationFrom(direction), target: direction });
  const reach = Math.max(...CORNERS.map((corner) => dot3(corner, direction)));
  const angleOf = (corner: Vec3): number => {
    const [h, v] = toPlane(frame, corner);
    return Math.atan2(v, h);
  };
  return {
    direction,
    sides: SIDES.filter((side) => dot3(STANDARD_VIEWS[side], direction) > 0),
    frame,
    corners: CORNERS.filter((corner) => dot3(corner, direction) > reach - 1e-9).sort(
      (a, b) => angleOf(a) - angleOf(b),
    ),
  };
}

/** Six faces, twelve edges and eight corners. */
export const CUBE_FACETS: readonly CubeFacet[] = triples([-1, 0, 1])
  .filter((direction) => direction.some((part) => part !== 0))
  .map(facetToward);

/** The direction of the facet so many steps to the right of, and above, the one that faces the viewer. */
export function neighbouringDirection({ azimuth, polar }: Orientation, right: number, up: number): Vec3 {
  const { normal } = frameOfPose({
    azimuth: (Math.round(azimuth / STEP) + right) * STEP,
    polar: Math.min(4, Math.max(0, Math.round(polar / STEP) - up)) * STEP,
    target: [0, 0, 0],
  });
  const snap = (part: number): number => (Math.abs(part) < 0.1 ? 0 : Math.sign(part));
  return [snap(normal[0]), snap(normal[1]), snap(normal[2])];
}
