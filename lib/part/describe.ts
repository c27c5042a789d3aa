import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { featureOfOrigin, roleOfOrigin, type Origin, type Reference } from "@/lib/features/reference";
import { nameOf } from "./paths";
import { itemOf, type PartReader } from "./reader";

function describeFace(part: PartReader, origins: readonly Origin[]): string {
  const origin = origins.find((each) => part.item(featureOfOrigin(each))) ?? "";
  const feature = itemOf(part, featureOfOrigin(origin), "feature");
  if (!feature) return "a deleted feature's face";
  const { faces } = feature.declaration;
  const role = roleOfOrigin(origin);
  const source = part.item(/\(([^(),]*)\)$/.exec(origin)?.[1] ?? "");
  const words = `${nameOf(part, feature.id)}'s ${Object.hasOwn(faces, role) ? faces[role] : "face"}`;
  return source ? `${words} (${nameOf(part, source.id)})` : words;
}

/** A reference in a designer's words, fit for the middle of a sentence. */
export function describeReference(part: PartReader, reference: Reference): string {
  switch (reference.kind) {
    case "item":
      return ORIGIN_PLANES.get(reference.id)?.name ?? (nameOf(part, reference.id) || "a deleted item");
    case "face":
      return describeFace(part, reference.origins);
    case "edge":
      return `the edge between ${describeFace(part, reference.faces[0])} and ${describeFace(part, reference.faces[1])}`;
  }
}
