import type { ShapeReference } from "@/lib/features/reference";

export type Place = NonNullable<ShapeReference["place"]>;

/** The place of each look-alike, from its centre and size. It stays the same if they all move or grow together. */
export function placesOf(lookAlikes: readonly (readonly number[])[]): Place[] {
  const among = lookAlikes.length;
  const mean = lookAlikes[0]!.map((_, axis) => lookAlikes.reduce((sum, at) => sum + at[axis]!, 0) / among);
  const offsets = lookAlikes.map((at) => at.map((value, axis) => value - mean[axis]!));
  const spread = Math.max(...offsets.map((offset) => Math.hypot(...offset))) || 1;
  const rounded = (value: number) => Math.round((value / spread) * 1e4) / 1e4 + 0;
  return offsets.map((offset) => ({ among, offset: offset.map(rounded) }));
}

/** Which of `places` is `wanted`, if they are as many as before and one is much the nearest. */
export function clearlyNearest(wanted: Place, places: readonly Place[]): number | undefined {
  if (wanted.among !== places.length) return undefined;
  const distances = places.map(({ offset }) =>
    Math.hypot(...offset.map((value, axis) => value - (wanted.offset[axis] ?? 0))),
  );
  const [nearest = 0, next = 0] = distances.toSorted((a, b) => a - b);
  return nearest < next / 2 ? distances.indexOf(nearest) : undefined;
}
