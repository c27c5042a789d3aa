import { text } from "@/components/messages";
import { featureOfOrigin, originsOf, type Reference } from "@/lib/features/reference";
import { ownerOf, PARAMETERS, type Id } from "@/lib/part/fields";
import type { FeatureItem } from "@/lib/part/items";
import { MASS_PROPERTY_IDS } from "@/lib/part/mass-properties";
import { activityOf, MATERIAL, parameterIdsOf, parameterOf, type Parameter } from "@/lib/part/parameters";
import { nameOf } from "@/lib/part/paths";
import { childrenOf, itemOf, type PartReader } from "@/lib/part/reader";

export type ParameterLine = { readonly key: string } & (
  | { readonly kind: "heading"; readonly title: string }
  | { readonly kind: "parameter"; readonly parameter: Parameter; readonly name: string }
);

/** The feature that the last thing selected is, belongs to or was made by. */
function selectedFeature(part: PartReader, selection: readonly Reference[]): FeatureItem | undefined {
  const last = selection.at(-1);
  if (!last) return undefined;
  const ids = last.kind === "item" ? [ownerOf(last.id)] : originsOf(last).map(featureOfOrigin);
  const candidates = [...ids, ...ids.map((id) => part.item(id)?.parent ?? "")];
  return candidates.map((id) => itemOf(part, id, "feature")).find(Boolean);
}

function linesFor(part: PartReader, ids: readonly Id[]): ParameterLine[] {
  return ids.flatMap((id) => {
    const parameter = parameterOf(part, id);
    if (!parameter) return [];
    const { owner, declaration } = parameter;
    if (owner?.kind === "feature" && declaration?.when?.(owner.options) === false) return [];
    const goesByOwner = owner?.kind === "constraint" && part.entry(id).name === undefined;
    return [{ kind: "parameter", key: id, parameter, name: nameOf(part, goesByOwner ? owner.id : id) }];
  });
}

const section = (key: string, title: string, lines: readonly ParameterLine[]): ParameterLine[] =>
  lines.length > 0 ? [{ kind: "heading", key, title }, ...lines] : [];

/** The user's parameters, those of the selected feature, and then the part's own. */
export function parameterLines(part: PartReader, selection: readonly Reference[]): ParameterLine[] {
  const feature = selectedFeature(part, selection);
  const owners = feature ? [feature, ...childrenOf(part, feature.id, "constraint")] : [];
  const ids = owners.flatMap((owner) => parameterIdsOf(owner).filter((id) => id !== activityOf(owner.id)));
  return [
    ...linesFor(part, part.group("children", PARAMETERS)),
    ...section("of the feature", feature ? nameOf(part, feature.id) : "", linesFor(part, ids)),
    ...section("of the part", text.knowledge.ofPart, linesFor(part, [MATERIAL, ...MASS_PROPERTY_IDS.keys()])),
  ];
}
