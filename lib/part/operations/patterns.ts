import { gapKey, MOST_INSTANCES, spacedField, spacedIn, switchField } from "@/lib/features/pattern";
import { parameterId, type Id } from "@/lib/part/fields";
import type { Part } from "@/lib/part/part";
import { demandItem, OperationError } from "./operation";
import { setValue } from "./parameters";

export function switchPosition(part: Part, pattern: Id, position: string, isOn: boolean): void {
  demandItem(part, pattern, "feature");
  part.write(pattern, { [switchField(position)]: isOn ? undefined : true });
}

/** Gives the instances of a series up to `count` spacings of their own. New ones start from the common spacing. */
export function spaceInstances(part: Part, pattern: Id, series: string, count: number): void {
  if (count < 1 || count > MOST_INSTANCES)
    throw new OperationError(`A pattern has from 1 to ${MOST_INSTANCES} instances.`);
  const spaced = spacedIn(part.entry(pattern), series);
  const spacing = part.stored(parameterId(pattern, `${series}Spacing`));
  part.write(pattern, { [spacedField(series)]: count });
  for (let instance = spaced + 1; instance <= count; instance++) {
    const gap = parameterId(pattern, gapKey(series, instance));
    if (typeof spacing === "number" && part.stored(gap) === undefined) setValue(part, gap, spacing);
  }
}
