import { pointsOf } from "@/lib/sketch/geometry/shapes";
import type { Sketch } from "@/lib/sketch/model";
import { H_AXIS, ORIGIN, V_AXIS } from "@/lib/sketch/model";

/** Finds a point that a sketch keeps on two curves: as an end, by a constraint, or by coinciding with such a point. */
export function contactsIn(sketch: Sketch): (curves: readonly string[]) => string | undefined {
  const points = new Set([ORIGIN]);
  const carried = new Map([H_AXIS, V_AXIS].map((axis) => [axis, [ORIGIN]]));
  for (const element of sketch.elements) {
    if (element.shape === "point") points.add(element.id);
    else
      carried.set(
        element.id,
        pointsOf(element).filter((id) => !("centre" in element) || id !== element.centre),
      );
  }
  const leaders = new Map<string, string>();
  const leaderOf = (point: string): string => {
    let leader = point;
    while (leaders.has(leader)) leader = leaders.get(leader)!;
    return leader;
  };
  for (const { type, on, inactive } of sketch.constraints) {
    const [point = "", other = ""] = points.has(on[0] ?? "") ? on : on.toReversed();
    if (inactive || !points.has(point)) continue;
    if (type === "on" || type === "midpoint") carried.get(other)?.push(point);
    if (type === "coincident" && leaderOf(point) !== leaderOf(other))
      leaders.set(leaderOf(point), leaderOf(other));
  }
  return ([first = "", second = ""]) => {
    const onSecond = new Set(carried.get(second)?.map(leaderOf));
    return carried.get(first)?.find((point) => onSecond.has(leaderOf(point)));
  };
}
