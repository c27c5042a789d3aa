import type { Session } from "@/components/session";
import { parameterId, type Id } from "@/lib/part/fields";
import type { FeatureChanges } from "@/lib/part/operations/features";
import { itemOf } from "@/lib/part/reader";

/** A size that stops coming from a standard starts from the standard's value, so that it can be adjusted. */
export function withTableValues(session: Session, id: Id, changes: FeatureChanges): FeatureChanges {
  const feature = itemOf(session.part, id, "feature");
  if (!feature) return changes;
  const options = { ...feature.options, ...changes.options };
  const freed = Object.entries(feature.declaration.parameters).flatMap(([key, { table }]) => {
    const isFreed = table?.applies(feature.options) && !table.applies(options);
    const value = isFreed ? session.result(parameterId(id, key)).value : undefined;
    return typeof value === "number" ? [[key, value] as const] : [];
  });
  return { ...changes, values: { ...Object.fromEntries(freed), ...changes.values } };
}
