import type { InputDeclaration, PlacedSketch } from "@/lib/features/declaration";
import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { featureOfOrigin, type Reference, type ShapeReference } from "@/lib/features/reference";
import { describeReference } from "@/lib/part/describe";
import type { FeatureItem } from "@/lib/part/items";
import type { Frame } from "@/lib/sketch/space";
import { demandGeometry, stopFor, unwrap, type Context } from "./context";
import { frameOn } from "./frames";
import { failure, Stop } from "./result";
import { solidAt, solidBefore } from "./solids";

type Picked = readonly [Reference, ...Reference[]];

function refuse(context: Context, reference: Reference, wanted: string): never {
  throw new Stop(
    failure(`This needs ${wanted}, but it was given ${describeReference(context.part, reference)}.`),
  );
}

function sketchInput(context: Context, _feature: FeatureItem, [reference]: Picked): PlacedSketch {
  if (reference.kind !== "item" || ORIGIN_PLANES.has(reference.id))
    return refuse(context, reference, "a sketch");
  const item = context.part.item(reference.id);
  if (!item)
    throw new Stop(failure("Its sketch has been deleted. Pick another sketch, or undo the deletion."));
  const isSketch =
    item.kind === "malformed" || (item.kind === "feature" && item.declaration.yields === "sketch");
  if (!isSketch) return refuse(context, reference, "a sketch");
  const result = context.result(item.id);
  if (result.status !== "ok" || !result.sketch) return stopFor(context, item.id, result);
  const { id, frame, elements, axis } = result.sketch;
  return { id, frame, elements, axis };
}

function planeInput(context: Context, feature: FeatureItem, [reference]: Picked): Frame {
  if (reference.kind !== "face") {
    const plane = reference.kind === "item" ? ORIGIN_PLANES.get(reference.id) : undefined;
    return plane?.frame ?? refuse(context, reference, "a plane or a flat face");
  }
  const geometry = demandGeometry(context);
  const bodies = reference.origins.flatMap(
    (origin) => context.part.item(featureOfOrigin(origin))?.parent ?? [],
  );
  const [body = feature.parent] = bodies.includes(feature.parent) ? [] : bodies;
  const solid = body === feature.parent ? solidBefore(context, feature.id) : solidAt(context, body);
  if (solid) return frameOn(unwrap(context, geometry.planeOf(solid, reference)));
  const face = describeReference(context.part, reference);
  throw new Stop(
    failure(`This stands on ${face}, but there is no solid before it.`, { subjects: [reference] }),
  );
}

const edgesInput = (context: Context, _feature: FeatureItem, references: Picked): ShapeReference[] =>
  references.map((reference) =>
    reference.kind === "item" ? refuse(context, reference, "edges or faces") : reference,
  );

const RESOLVERS = { sketch: sketchInput, plane: planeInput, edges: edgesInput } satisfies Record<
  InputDeclaration["kind"],
  (context: Context, feature: FeatureItem, references: Picked) => unknown
>;

/** Turns what was picked for an input into what a builder takes. */
export function resolveInput(
  context: Context,
  feature: FeatureItem,
  key: string,
  input: InputDeclaration,
): unknown {
  const [first, ...rest] = feature.inputs[key] ?? [];
  if (!first) throw new Stop(failure(input.missing));
  return RESOLVERS[input.kind](context, feature, [first, ...rest]);
}
