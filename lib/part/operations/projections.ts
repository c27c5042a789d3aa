import { referenceKey, type Reference } from "@/lib/features/reference";
import { type Id, ownerOf } from "@/lib/part/fields";
import type { ProjectionItem } from "@/lib/part/items";
import type { Part } from "@/lib/part/part";
import { childrenOf, itemOf } from "@/lib/part/reader";
import type { SketchElement } from "@/lib/sketch/model";
import { asStored } from "@/lib/sketch/projected";
import { addItem, freshName } from "./items";
import { demandItem } from "./operation";

type Mode = ProjectionItem["mode"];

export const findProjection = (part: Part, sketch: Id, mode: Mode, source: Reference): Id | undefined =>
  childrenOf(part, sketch, "projection").find(
    (each) => each.mode === mode && referenceKey(each.source) === referenceKey(source),
  )?.id;

/** The update finds its curves. */
export function addProjection(part: Part, sketch: Id, mode: Mode, source: Reference): Id {
  demandItem(part, sketch, "feature");
  const name = freshName(part, mode === "project" ? "Projection" : "Intersection");
  return addItem(part, { kind: "projection", name, parent: sketch, mode, source });
}

/** What rests on its curves is carried along, as far as the new source gives curves of the same names. */
export function redirectProjection(part: Part, id: Id, source: Reference): void {
  demandItem(part, id, "projection");
  part.write(id, { source });
}

/** Stores where projected elements lie. A projection moves as a whole, with its points; a curve alone is only restyled. */
export function storeTraces(part: Part, elements: readonly SketchElement[]): void {
  for (const id of new Set(elements.map((element) => ownerOf(element.id)))) {
    const projection = itemOf(part, id, "projection");
    if (!projection) continue;
    const given = elements.filter((element) => ownerOf(element.id) === id).map(asStored);
    const traced = given.some(({ shape }) => shape === "point")
      ? given
      : projection.traced.map((old) => given.find((element) => element.id === old.id) ?? old);
    // Fields that are undefined are not stored.
    part.write(id, { traced: JSON.parse(JSON.stringify(traced)) as SketchElement[] });
  }
}
