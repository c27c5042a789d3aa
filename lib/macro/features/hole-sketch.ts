import { flatSupport } from "@/lib/features/hole-sites";
import { itemReference } from "@/lib/features/reference";
import type { ItemSelf } from "@/lib/macro/classes";
import { refuse } from "@/lib/macro/failure";
import { takeName } from "@/lib/macro/part/in-work";
import type { PartModel } from "@/lib/macro/part-model";
import { parameterId, type Id } from "@/lib/part/fields";
import { addFeature, changeFeature } from "@/lib/part/operations/features";
import { isNameUsed } from "@/lib/part/operations/items";
import { addElement } from "@/lib/part/operations/sketch";
import { toPlane } from "@/lib/sketch/space";
import { ask, featureOf, siteOf } from "./hole-position";

/* CATIA gives every hole a sketch. Here a hole only takes the name, and the sketch is made if a macro asks for it. */

const KEPT = new WeakMap<PartModel, Map<Id, { readonly name: string; readonly sketch?: Id }>>();

function keptIn(model: PartModel) {
  if (!KEPT.has(model)) KEPT.set(model, new Map());
  return KEPT.get(model)!;
}

export const keepSketchName = (model: PartModel, hole: Id): void =>
  void keptIn(model).set(hole, { name: takeName(model, "Sketch") });

export function sketchOfHole(self: ItemSelf): Id {
  const { model, id } = self;
  const { part } = model;
  const { inputs, options, parent, name: holeName } = featureOf(self);
  const [picked] = options.position === "sketch" ? inputs.sketch! : [];
  if (picked?.kind === "item") return picked.id;
  const kept = keptIn(model).get(id);
  if (kept?.sketch && part.item(kept.sketch)) return kept.sketch;
  const plane = ask(self, flatSupport) ?? refuse("The sketch of a hole in a curved face");
  const at = toPlane(plane, siteOf(self).frame.origin);
  const isFree =
    options.position === "coordinates" &&
    ["h", "v"].every((key) => !model.resultOf(parameterId(id, key)).driver);
  const name = kept && !isNameUsed(part, kept.name) ? kept.name : takeName(model, "Sketch");
  const after = part.previous(id);
  const position = after === undefined ? "first" : { after };
  const sketch = addFeature(part, "sketch", {
    name,
    body: parent,
    position,
    inputs: { support: inputs.support! },
  });
  addElement(part, sketch, { shape: "point", at }, "Point.1");
  keptIn(model).set(id, { name, sketch });
  if (isFree)
    changeFeature(part, id, { inputs: { sketch: [itemReference(sketch)] }, options: { position: "sketch" } });
  else model.run.note(`${holeName} follows its own references, so changes to ${name} do not move it.`);
  return sketch;
}

/** The sketch whose name a hole of this body has taken. */
export function holeSketchNamed({ run, model, id: body }: ItemSelf, name: string): Id | undefined {
  const [id] =
    [...keptIn(model)].find(([hole, kept]) => kept.name === name && model.part.item(hole)?.parent === body) ??
    [];
  return id === undefined ? undefined : sketchOfHole({ run, model, id });
}
