import type { Session } from "@/components/session";
import type { DimensionPlace } from "@/lib/features/dimensions";
import { featureOfOrigin, originsOf, type Reference } from "@/lib/features/reference";
import { ownerOf, parameterId, type Id } from "@/lib/part/fields";
import type { FeatureItem } from "@/lib/part/items";
import { parameterOf, storedValue } from "@/lib/part/parameters";
import { childrenOf, itemOf, type PartReader } from "@/lib/part/reader";
import { toModel } from "@/lib/units";

/** A number that is shown in the view. */
export interface Size {
  /** The parameter. */
  readonly id: Id;
  readonly name: string;
  readonly type: string;
  /** In millimetres or radians, if it is a length or an angle. */
  readonly value: number;
  /** `driven` is set by a relation, and `measured` by the geometry. */
  readonly state: "free" | "driven" | "measured" | "failed";
}

/** The feature that a selected item, parameter, face or edge belongs to. Of several, the last in its body. */
export function featureOf(part: PartReader, reference: Reference): FeatureItem | undefined {
  if (reference.kind === "item") {
    const item = part.item(ownerOf(reference.id));
    return item && itemOf(part, item.kind === "constraint" ? item.parent : item.id, "feature");
  }
  const makers = originsOf(reference).map(featureOfOrigin);
  const body = part.item(makers[0] ?? "")?.parent ?? "";
  return childrenOf(part, body, "feature").findLast(({ id }) => makers.includes(id));
}

/** The sketches that a feature is made from, or the feature itself if it is one. */
export function sketchesOf(part: PartReader, feature: FeatureItem): Id[] {
  const inputs = Object.values(feature.inputs).flat();
  const ids = new Set([feature.id, ...inputs.flatMap((input) => (input.kind === "item" ? input.id : []))]);
  return [...ids].filter((id) => itemOf(part, id, "feature")?.declaration.yields === "sketch");
}

export function sizeOf(session: Session, id: Id, name: string): Size | undefined {
  const parameter = parameterOf(session.part, id);
  if (!parameter) return undefined;
  const { type, readOnly } = parameter;
  const result = session.result(id);
  const isDriven = result.driver !== undefined;
  const stored = storedValue(session.part, parameter);
  const value = isDriven || readOnly ? (result.value ?? stored) : stored;
  if (typeof value !== "number") return undefined;
  const state = result.status === "failed" ? "failed" : readOnly ? "measured" : isDriven ? "driven" : "free";
  return { id, name, type, value: toModel(value, type), state };
}

/**
 * The numbers of a feature that apply. One that is zero by default says nothing while it stays so, unless it is `held`.
 * Nor do the defaults under a heading that opens with a count of one, such as a pattern's unused second direction.
 */
export function ownSizes(
  session: Session,
  { id, declaration, options }: FeatureItem,
  held: Id | undefined,
): { size: Size; place: DimensionPlace | undefined }[] {
  const fields = Object.entries(declaration.parameters).flatMap(([key, parameter]) => {
    const size = sizeOf(session, parameterId(id, key), parameter.label);
    if (!size || parameter.when?.(options) === false) return [];
    const isDefault = size.state === "free" && size.value === toModel(Number(parameter.default), size.type);
    return [{ key, size, section: parameter.section, isDefault: isDefault && size.id !== held }];
  });
  return fields.flatMap(({ key, size, section, isDefault }) => {
    const first = fields.find((field) => field.section === section)!;
    const isUnused = first.isDefault && first.size.type === "Integer" && first.size.value === 1;
    const isIdle = isDefault && (size.value === 0 || isUnused);
    return isIdle ? [] : [{ size, place: session.result(id).places?.[key] }];
  });
}
