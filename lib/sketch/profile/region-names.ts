import { add, distance, dot, length, midpoint, scale, subtract, unit } from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";
import type { Face } from "./loops";
import type { RegionName } from "./types";

const sidesOf = ({ left, right }: RegionName): string[] => [
  ...left.map((id) => `<${id}`),
  ...right.map((id) => `>${id}`),
];

const outlineKey = (name: RegionName): string => sidesOf(name).sort().join();

/** Equal for two names of one region of one state of a sketch. */
export const regionKey = (name: RegionName): string => `${outlineKey(name)} ${name.place?.offset ?? ""}`;

export function namesOf(faces: readonly Face[]): RegionName[] {
  const names = faces.map(({ outer }): RegionName => {
    const running = (backward: boolean) =>
      [...new Set(outer.loop.filter((it) => it.backward === backward).map(({ id }) => id))].sort();
    return { left: running(false), right: running(true) };
  });
  const centres = faces.map(({ outer }) => midpoint(outer.low, outer.high));
  const alike = new Map<string, Vec2[]>();
  names.forEach((name, index) =>
    alike.set(outlineKey(name), [...(alike.get(outlineKey(name)) ?? []), centres[index]!]),
  );
  return names.map((name, index) => {
    const group = alike.get(outlineKey(name))!;
    if (group.length === 1) return name;
    const [h, v] = subtract(centres[index]!, scale(group.reduce(add), 1 / group.length));
    const offset = [Number(h.toFixed(3)) + 0, Number(v.toFixed(3)) + 0] as const;
    return { ...name, place: { among: group.length, offset } };
  });
}

/** Look-alikes keep their bearings from their mean when sizes change. Distance decides between those on one bearing. */
function byPlace(
  alike: readonly RegionName[],
  { among, offset }: NonNullable<RegionName["place"]>,
): RegionName[] {
  if (alike.length !== among) return [];
  const offsetOf = ({ place }: RegionName): Vec2 => place?.offset ?? [0, 0];
  const bearing = (name: RegionName): number => dot(unit(offsetOf(name)), unit(offset));
  const span = Math.max(...alike.map((name) => length(offsetOf(name))));
  const ahead = length(offset) < span / 4 ? alike : alike.filter((name) => bearing(name) > Math.SQRT1_2);
  return ahead.toSorted((a, b) => distance(offsetOf(a), offset) - distance(offsetOf(b), offset)).slice(0, 1);
}

/** The region with a name's outline or, failing that, the only one whose outline has all of it and more. */
export function findRegion(names: readonly RegionName[], wanted: RegionName): RegionName | undefined {
  const sides = sidesOf(wanted);
  const holding = names.filter((name) => sides.every((side) => sidesOf(name).includes(side)));
  const same = holding.filter((name) => sidesOf(name).length === sides.length);
  const found = wanted.place ? byPlace(same, wanted.place) : same.length > 0 ? same : holding;
  return found.length === 1 && sides.length > 0 ? found[0] : undefined;
}

/** The regions that share most of a lost one's outline. */
export function candidatesFor(names: readonly RegionName[], lost: RegionName): RegionName[] {
  const shared = (name: RegionName): number =>
    sidesOf(name).filter((side) => sidesOf(lost).includes(side)).length;
  return names
    .filter((name) => shared(name) > 0)
    .sort((a, b) => shared(b) - shared(a))
    .slice(0, 6);
}
