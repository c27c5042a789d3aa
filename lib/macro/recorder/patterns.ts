import { positionPoints, spacedField, spacedIn, switchField } from "@/lib/features/pattern";
import { parameterId } from "@/lib/part/fields";
import type { FeatureItem } from "@/lib/part/items";
import { changeFeature } from "@/lib/part/operations/features";
import { demandItem } from "@/lib/part/operations/operation";
import { spaceInstances } from "@/lib/part/operations/patterns";
import { sketchOf } from "@/lib/part/sketches";
import { objectOf } from "./objects";
import type { Script } from "./script";

/** The arguments for a position. One whose point is gone has none, and no effect. */
function argumentsFor(script: Script, { declaration, inputs }: FeatureItem, position: string): string[] {
  const [sketch] = inputs.positions ?? [];
  if (!inputs.positions) {
    const numbers = position.split("-").map((number) => String(Number(number)));
    return declaration.series![0] === "angular" ? numbers.reverse() : numbers;
  }
  const points = sketch?.kind === "item" ? positionPoints(sketchOf(script.now, sketch.id).elements) : [];
  const rank = points.findIndex(({ id }) => id === position) + 1;
  return rank > 0 ? [String(rank), "1"] : [];
}

/** Writes a pattern's switches, and gives its instances the spacings of their own that are then set as parameters. */
export function writePattern(script: Script, pattern: FeatureItem): void {
  const { now, goal, listing } = script;
  const { id, declaration, positionsOff = [] } = pattern;
  for (const [index, series] of (declaration.series ?? []).entries()) {
    if (!script.differs(id, spacedField(series))) continue;
    const count = spacedIn(goal.entry(id), series);
    const direction = series === "angular" ? [] : [String(index + 1)];
    listing.call(`${objectOf(script, id)}.SetUnequalInstanceNumber`, String(count), ...direction);
    spaceInstances(now, id, series, count);
    changeFeature(now, id, { values: { [`${series}Count`]: count } });
    script.touched.add(parameterId(id, `${series}Count`));
    script.reach(id, spacedField(series));
  }
  for (const position of new Set([...positionsOff, ...(demandItem(now, id, "feature").positionsOff ?? [])])) {
    if (!script.differs(id, switchField(position))) continue;
    const member = positionsOff.includes(position) ? "DesactivatePosition" : "ActivatePosition";
    const given = argumentsFor(script, pattern, position);
    if (given.length > 0) listing.call(`${objectOf(script, id)}.${member}`, ...given);
    script.reach(id, switchField(position));
  }
}
