import type { ItemSelf } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import type { PartModel } from "@/lib/macro/part-model";
import { isOn } from "@/lib/macro/switches";
import { ownerOf, parameterId, RELATIONS, type Id } from "@/lib/part/fields";
import type { Item } from "@/lib/part/items";
import { storeElements } from "@/lib/part/operations/sketch";
import { itemOf } from "@/lib/part/reader";
import { elementOf, sketchOf } from "@/lib/part/sketches";
import { isSatisfied } from "@/lib/sketch/solving/measure";
import type { Sketch, SketchElement } from "@/lib/sketch/model";
import { TOLERANCE } from "@/lib/sketch/geometry/plane";
import { figuresOf, isFixedElement, type Figure } from "@/lib/sketch/geometry/shapes";
import type { Result } from "@/lib/update/result";
import { acceptAdditions, additionsTo, markSettled } from "./additions";

/** An element by its sketch, and the id that it has there: its own, or `h`, `v` or `origin`. */
export interface Located {
  readonly sketch: Id;
  readonly element: string;
}

export function locate({ part }: PartModel, id: Id): Located | undefined {
  const item = part.item(ownerOf(id));
  if (item?.id === id) return item.kind === "element" ? { sketch: item.parent, element: id } : undefined;
  if (item?.kind === "projection") return elementOf(part, id) && { sketch: item.parent, element: id };
  const element = id.slice(id.indexOf(".") + 1);
  const isSketch = item?.kind === "feature" && item.declaration.yields === "sketch";
  return isSketch && isFixedElement(element) ? { sketch: item.id, element } : undefined;
}

export const demandLocated = ({ model, id }: ItemSelf): Located =>
  locate(model, id) ?? fail("That element has been deleted.");

/** The id that a macro's object has for an element. */
export const objectIdOf = (sketch: Id, element: string): Id =>
  isFixedElement(element) ? parameterId(sketch, element) : element;

export const storedElement = ({ model, id }: ItemSelf): SketchElement =>
  itemOf(model.part, id, "element")?.element ??
  fail(
    locate(model, id)
      ? "A sketch's origin, axes and projected elements cannot be changed."
      : "That element has been deleted.",
  );

const isProjection = (item: Item | undefined): boolean => item?.kind === "projection";

function sketchNow(model: PartModel, id: Id): Sketch {
  const isProjecting = model.childrenWhere(id, isProjection).length > 0;
  const traces = isProjecting ? model.resultOf(id).sketch?.elements : undefined;
  if (model.part.group("children", RELATIONS).length === 0)
    return sketchOf(model.part, id, undefined, traces);
  return model.update.ask((context) =>
    sketchOf(model.part, id, (dimension) => context.result(dimension.id).value, traces),
  );
}

/**
 * Stores a sketch as its constraints shape it. CATIA moves the geometry at each call, so what a macro draws or
 * measures next is meant against the moved geometry. A recorded sketch is drawn where it belongs, and is not solved.
 * Gives at least the `wanted` elements and their points.
 */
export function settle(model: PartModel, id: Id, wanted: readonly Id[] = []): readonly SketchElement[] {
  const isSolving = isOn({ model, id }, "SolvesEachCall");
  const additions = additionsTo(model, id, wanted);
  if (additions && (!isSolving || isSatisfied(additions, TOLERANCE))) {
    acceptAdditions(model);
    return additions.elements;
  }
  const sketch = sketchNow(model, id);
  if (!isSolving || isSatisfied(sketch, TOLERANCE)) {
    if (sketch.elements.every(({ was }) => !was)) markSettled(model, id);
    return sketch.elements;
  }
  const { elements, problem } = model.run.solver.solve(sketch);
  storeElements(model.part, elements);
  if (!problem) markSettled(model, id);
  return elements;
}

const EXACT = 1e-9;

/** Where an element lies under its sketch's constraints. Reading it changes nothing. */
export function figureOf<Shape extends Figure["shape"]>(
  self: ItemSelf,
  ...shapes: Shape[]
): Extract<Figure, { shape: Shape }> {
  const { sketch: id, element } = demandLocated(self);
  const sketch = sketchNow(self.model, id);
  const { elements } = isSatisfied(sketch, EXACT) ? sketch : self.run.solver.solve(sketch);
  const figure = figuresOf(elements).get(element);
  if (!figure || !shapes.includes(figure.shape as Shape))
    return fail("That curve has lost one of its points.");
  return figure as Extract<Figure, { shape: Shape }>;
}

/** A sketch in space. Raises the error of one that has no plane. */
export function placedSketch(model: PartModel, id: Id): NonNullable<Result["sketch"]> {
  return (
    model.resultOf(id).sketch ??
    model.updateOne(id).sketch ??
    fail("That sketch is inactive, or has been deleted.")
  );
}
