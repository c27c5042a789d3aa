import type { Id } from "@/lib/part/fields";
import { childrenOf, type PartReader } from "@/lib/part/reader";

/**
 * The number that each element of a sketch answers to. One without a stored `reportName` takes its rank in drawing
 * order, curves before points before projected curves, or the next number that is free.
 */
export function reportNamesOf(part: PartReader, sketch: Id): Map<Id, number> {
  const all = childrenOf(part, sketch, "element");
  const names = new Map<Id, number>();
  for (const { id } of all) {
    const { reportName } = part.entry(id);
    if (typeof reportName === "number") names.set(id, reportName);
  }
  const taken = new Set(names.values());
  const curves = all.filter(({ element }) => element.shape !== "point");
  const points = all.filter(({ element }) => element.shape === "point");
  const projected = childrenOf(part, sketch, "projection").flatMap(({ traced }) =>
    traced.filter(({ shape }) => shape !== "point"),
  );
  let next = 0;
  for (const { id } of [...curves, ...points, ...projected]) {
    next += 1;
    if (names.has(id)) continue;
    while (taken.has(next)) next += 1;
    names.set(id, next);
  }
  return names;
}

/** Where a curve and a point have one number, the curve is meant. */
export function elementReported(part: PartReader, sketch: Id, name: number): Id | undefined {
  const found = [...reportNamesOf(part, sketch)].filter(([, each]) => each === name).map(([id]) => id);
  return found.find((id) => part.entry(id).shape !== "point") ?? found[0];
}
