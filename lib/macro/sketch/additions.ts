import type { PartModel } from "@/lib/macro/part-model";
import { ownerOf, type Id } from "@/lib/part/fields";
import { itemOf, type PartReader } from "@/lib/part/reader";
import { constraintOf, elementOf } from "@/lib/part/sketches";
import { pointsOf } from "@/lib/sketch/geometry/shapes";
import type { Sketch, SketchElement } from "@/lib/sketch/model";

/** The sketch that last met all its constraints, what it held then, and the items that have changed since. */
interface Settled {
  sketch?: Id;
  known: Set<Id>;
  readonly changed: Set<Id>;
}

const SETTLED = new WeakMap<PartModel, Settled>();

function settledIn(model: PartModel): Settled {
  const old = SETTLED.get(model);
  if (old) return old;
  const settled: Settled = { known: new Set(), changed: new Set() };
  model.part.watch((aspect, key) => {
    if (aspect === "entry" || aspect === "value") settled.changed.add(ownerOf(key));
  });
  SETTLED.set(model, settled);
  return settled;
}

export function markSettled(model: PartModel, sketch: Id): void {
  const settled = settledIn(model);
  settled.sketch = sketch;
  settled.known = new Set(model.part.group("children", sketch));
  settled.changed.clear();
}

/** The same, once what `additionsTo` gave has been checked. */
export function acceptAdditions(model: PartModel): void {
  const { known, changed } = settledIn(model);
  for (const id of changed) known.add(id);
  changed.clear();
}

function withPoints(part: PartReader, ids: readonly Id[]): SketchElement[] {
  const named = ids.flatMap((id) => elementOf(part, id) ?? []);
  return [...new Set([...named.flatMap(pointsOf), ...ids])].flatMap((id) => elementOf(part, id) ?? []);
}

/**
 * What has been added to a sketch since it was settled, with the elements that this and `wanted` need. There is no
 * answer if anything else has changed. It keeps the time for a sketch's dimensions linear.
 */
export function additionsTo(model: PartModel, id: Id, wanted: readonly Id[]): Sketch | undefined {
  const { part } = model;
  const { sketch, known, changed } = settledIn(model);
  const added = [...changed];
  const isAddition = (each: Id): boolean => !known.has(each) && (part.item(each)?.parent ?? id) === id;
  if (sketch !== id || !added.every(isAddition)) return undefined;
  const constraints = added
    .flatMap((each) => itemOf(part, each, "constraint") ?? [])
    .map((item) => constraintOf(part, item));
  const held = constraints.flatMap(({ on }) => on);
  return { constraints, elements: withPoints(part, [...added, ...held, ...wanted]) };
}
