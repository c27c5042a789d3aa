import type { SessionState } from "@/components/session";
import type { PlacedSketch } from "@/lib/features/declaration";
import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { itemReference, type Reference } from "@/lib/features/reference";
import { ownerOf, PART, type Id } from "@/lib/part/fields";
import type { FeatureItem } from "@/lib/part/items";
import { MATERIALS } from "@/lib/part/materials";
import { MATERIAL } from "@/lib/part/parameters";
import { childrenOf, itemOf, type PartReader } from "@/lib/part/reader";
import type { Result } from "@/lib/update/result";
import type { Highlight } from "./highlight-layer";
import type { Palette } from "./palette";
import type { Content } from "./stage";

export interface PartSource {
  readonly part: PartReader;
  readonly state: Pick<SessionState, "scene" | "selection" | "hover" | "picking" | "editing" | "peers">;
  result(id: Id): Result;
  involvedIn?(reference: Reference): readonly Id[];
}

const PLANES = [...ORIGIN_PLANES].map(([id, plane]) => ({ id, ...plane }));

const idsOf = (references: readonly Reference[]): Id[] =>
  references.flatMap((reference) => (reference.kind === "item" ? [reference.id] : []));

const inputsOf = (feature: FeatureItem): Reference[] => Object.values(feature.inputs).flat();

export const featuresOf = (part: PartReader): FeatureItem[] =>
  childrenOf(part, PART, "body").flatMap(({ id }) => childrenOf(part, id, "feature"));

/** A body stands for its solid features, and a parameter or a dimension for the feature that has it. */
function geometryOf(part: PartReader, reference: Reference): Reference[] {
  if (reference.kind !== "item" || reference.region) return [reference];
  const id = ownerOf(reference.id);
  const item = part.item(id);
  if (item?.kind === "constraint" || item?.kind === "element") return [itemReference(item.parent)];
  if (item?.kind !== "body") return [itemReference(id)];
  return childrenOf(part, id, "feature")
    .filter(({ declaration }) => declaration.yields === "solid")
    .map((feature) => itemReference(feature.id));
}

/** What the open panel has picked, as the solid on screen names it. */
function pickedInputs({ part, state: { editing, scene } }: PartSource): Reference[] {
  const feature = editing?.mode === "panel" ? itemOf(part, editing.id, "feature") : undefined;
  if (!feature) return [];
  if (scene.focus !== feature.id || !scene.located) return inputsOf(feature);
  return Object.values(scene.located).flatMap((references) =>
    references.filter((reference) => reference !== null),
  );
}

function highlightsOf(source: PartSource, palette: Palette): Highlight[] {
  const { editing, selection, hover, peers } = source.state;
  const open = editing?.mode === "panel" ? [itemReference(editing.id)] : [];
  const culprits = idsOf([...open, ...selection])
    .flatMap((id) => source.result(id).diagnostics)
    .filter(({ severity }) => severity === "error")
    .flatMap(({ subjects = [], culprits = [] }) => [...subjects, ...culprits.map(itemReference)]);
  return [
    ...peers.map(({ selection, colour }) => ({ references: selection, colour, strength: 0.55 })),
    { references: open, colour: palette.selection, strength: 0.35 },
    { references: [...selection, ...pickedInputs(source)], colour: palette.selection, strength: 0.65 },
    { references: culprits, colour: palette.error, strength: 0.7 },
    { references: hover ? [hover] : [], colour: palette.hover, strength: 0.55 },
  ]
    .map((highlight) => ({
      ...highlight,
      references: highlight.references
        .flatMap((reference) => [reference, ...(source.involvedIn?.(reference) ?? []).map(itemReference)])
        .flatMap((reference) => geometryOf(source.part, reference)),
    }))
    .filter(({ references }) => references.length > 0);
}

/** A sketch is drawn until a feature has been built from it, and after that while it is pointed out. */
function sketchesOf(
  source: PartSource,
  features: readonly FeatureItem[],
  lit: ReadonlySet<Id>,
): PlacedSketch[] {
  const { editing } = source.state;
  const users = features.filter(({ id }) => source.result(id).status !== "failed");
  const used = new Set(idsOf(users.flatMap(inputsOf)));
  return features
    .filter(({ id, declaration }) => declaration.yields === "sketch" && (!used.has(id) || lit.has(id)))
    .filter(({ id }) => editing?.mode !== "sketch" || editing.id !== id)
    .flatMap(({ id }) => source.result(id).sketch ?? []);
}

/** What the view shows of a part, given what this person and the others are doing. */
export function contentOf(source: PartSource, palette: Palette): Omit<Content, "palette"> {
  const { scene, editing, picking } = source.state;
  const features = featuresOf(source.part);
  const highlights = highlightsOf(source, palette);
  const lit = new Set(idsOf(highlights.flatMap(({ references }) => references)));
  const { before, bodies } = scene;
  const previews = editing?.mode === "panel" && before && bodies.every(({ mesh }) => mesh.key !== before.key);
  const offersPlanes = picking ? picking.kind === "plane" : features.length === 0;
  const colour = MATERIALS.get(String(source.result(MATERIAL).value))?.colour;
  return {
    solids: bodies.map((body) => ({ ...body, colour })),
    ghosts: previews ? [before] : [],
    sketches: sketchesOf(source, features, lit),
    planes: PLANES.filter(({ id }) => offersPlanes || lit.has(id)),
    highlights,
  };
}
