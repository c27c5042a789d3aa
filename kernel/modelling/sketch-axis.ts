import { extremesOf } from "@/lib/sketch/geometry/curves";
import { distance } from "@/lib/sketch/geometry/plane";
import type { PlacedSketch } from "@/lib/features/declaration";
import { H_AXIS, ORIGIN, V_AXIS } from "@/lib/sketch/model";
import { cross3, dot3, length3, subtract3, toWorld, unit3, type Vec2 } from "@/lib/sketch/space";
import { TOLERANCE, type Axis } from "@/kernel/occt/space";
import type { Profile } from "./profile";

/** The line of a sketch with this id, if there is one and it has a length. */
export function sketchAxis({ frame, elements }: PlacedSketch, id: string | undefined): Axis | undefined {
  if (id === H_AXIS || id === V_AXIS)
    return { point: frame.origin, direction: id === H_AXIS ? frame.h : frame.v };
  const find = (wanted: string | undefined) => elements.find((element) => element.id === wanted);
  const line = find(id);
  if (line?.shape !== "line") return undefined;
  const [start, end] = [line.start, line.end].map((pointId) => {
    const point = find(pointId);
    if (point?.shape === "point") return toWorld(frame, point.at);
    return pointId === ORIGIN ? frame.origin : undefined;
  });
  if (!start || !end || length3(subtract3(end, start)) < TOLERANCE) return undefined;
  return { point: start, direction: unit3(subtract3(end, start)) };
}

export function crossesAxis({ frame, regions }: Profile, axis: Axis): boolean {
  const outward = cross3(frame.normal, axis.direction);
  const inPlane: Vec2 = [dot3(outward, frame.h), dot3(outward, frame.v)];
  const distances = regions
    .flatMap(({ outer }) => outer)
    .flatMap(({ curve, start, end }) => [
      start,
      end,
      // A curve's own ends may overstep the axis by as much as its corners were moved to lie on it.
      ...extremesOf(curve, inPlane).filter((at) => distance(at, start) > 0.01 && distance(at, end) > 0.01),
    ])
    .map((at) => dot3(subtract3(toWorld(frame, at), axis.point), outward));
  return distances.some((offset) => offset > TOLERANCE) && distances.some((offset) => offset < -TOLERANCE);
}
