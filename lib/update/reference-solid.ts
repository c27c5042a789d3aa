import { featureOfOrigin, originsOf, type ShapeReference } from "@/lib/features/reference";
import { bodyUses, usesAbove } from "@/lib/part/bodies";
import type { Id } from "@/lib/part/fields";
import type { FeatureItem } from "@/lib/part/items";
import { itemOf } from "@/lib/part/reader";
import type { Context } from "./context";
import type { Solid } from "./geometry";
import { solidAt, solidBefore } from "./solids";

/** Another body's solid, as a feature sees it without depending on itself. */
function solidOfOther(context: Context, feature: FeatureItem, other: Id): Solid | undefined {
  const uses = bodyUses(context.part);
  const entry = usesAbove(uses, feature.parent).find(({ parent }) => parent === other);
  if (entry) return solidBefore(context, entry.id);
  const merger = usesAbove(uses, other).find(({ parent }) => parent === feature.parent);
  const siblings = context.part.group("children", feature.parent);
  const isMerged = merger && siblings.indexOf(merger.id) < siblings.indexOf(feature.id);
  return isMerged ? solidBefore(context, feature.id) : solidAt(context, other);
}

/**
 * The solid in which a feature looks for a face, an edge or a vertex that it stands on. A datum, and whatever lies
 * outside the bodies, looks just after the last feature that made its faces, so that later features may use it.
 */
export function solidHolding(
  context: Context,
  feature: FeatureItem,
  reference: ShapeReference,
): Solid | undefined {
  const { part } = context;
  const makers = originsOf(reference).flatMap(
    (origin) => itemOf(part, featureOfOrigin(origin), "feature") ?? [],
  );
  const bodies = [...new Set(makers.map(({ parent }) => parent))];
  if (feature.declaration.yields !== "datum" && itemOf(part, feature.parent, "body")) {
    const [other] = bodies.includes(feature.parent) ? [] : bodies;
    return other === undefined ? solidBefore(context, feature.id) : solidOfOther(context, feature, other);
  }
  const ids = new Set(makers.map(({ id }) => id));
  for (const body of bodies) {
    const features = part.group("children", body);
    const last = features.findLastIndex((id) => ids.has(id));
    if (bodies.length === 1) return solidAt(context, features[last]!);
    // Faces of two bodies first meet in a later feature, which combines them.
    for (const id of features.slice(last)) {
      const solid = solidAt(context, id);
      if (solid && context.geometry?.locate(solid, reference).ok) return solid;
    }
  }
  return undefined;
}
