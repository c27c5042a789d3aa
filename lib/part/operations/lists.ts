import type { Id } from "@/lib/part/fields";
import { storedValue } from "@/lib/part/parameters";
import type { Part } from "@/lib/part/part";
import { pathOf } from "@/lib/part/paths";
import { isList, type ItemData } from "@/lib/units";
import { OperationError } from "./operation";
import { demandWritable, setValue } from "./parameters";

/** Takes `count` items out of a list parameter at an index from 0, and puts others in. Returns those taken out. */
export function spliceList(
  part: Part,
  id: Id,
  index: number,
  count: number,
  added: readonly ItemData[] = [],
): ItemData[] {
  const items = storedValue(part, demandWritable(part, id));
  if (!isList(items)) throw new OperationError(`${pathOf(part, id)} is not a list.`);
  if (!Number.isInteger(index) || index < 0 || index + count > items.length)
    throw new OperationError(`${pathOf(part, id)} has no item ${index + 1}.`);
  setValue(part, id, [...items.slice(0, index), ...added, ...items.slice(index + count)]);
  return items.slice(index, index + count);
}
