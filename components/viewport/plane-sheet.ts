import { toPlane, type Frame, type Vec2 } from "@/lib/sketch/space";
import type { Box3 } from "three";
import { Sheet } from "./sheet";

export interface ShownPlane {
  readonly id: string;
  readonly name: string;
  readonly frame: Frame;
}

/** Half the side of a plane in an empty part, in millimetres. */
const EMPTY_REACH = 50;

/** A plane's rectangle takes in its origin and reaches past the part, so that some of it can always be clicked. */
export function planeCorners(frame: Frame, part: Box3): readonly [Vec2, Vec2, Vec2, Vec2] {
  const { min, max } = part;
  const corners = part.isEmpty()
    ? []
    : [min.x, max.x].flatMap((x) =>
        [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => toPlane(frame, [x, y, z]))),
      );
  const margin = part.isEmpty() ? EMPTY_REACH : Math.max(min.distanceTo(max) * 0.08, 0.1);
  const [hs, vs] = [corners.map(([h]) => h), corners.map(([, v]) => v)];
  const [left, right] = [Math.min(0, ...hs) - margin, Math.max(0, ...hs) + margin];
  const [bottom, top] = [Math.min(0, ...vs) - margin, Math.max(0, ...vs) + margin];
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function planeSheet({ id, frame }: ShownPlane, part: Box3): Sheet {
  const [a, b, c, d] = planeCorners(frame, part);
  // The origin planes meet along these, which shows which of them is in front.
  const axes: Vec2[] = [
    [a[0], 0],
    [c[0], 0],
    [0, a[1]],
    [0, c[1]],
  ];
  return new Sheet(
    id,
    frame,
    [[a, b, c, d, a]],
    [
      [a, b, c],
      [a, c, d],
    ],
    axes,
  );
}
