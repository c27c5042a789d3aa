import { referenceKey, type Reference } from "@/lib/features/reference";
import { ANY_OBJECT, collection } from "@/lib/macro/any-object";
import { documentOf, productOf } from "@/lib/macro/application/documents";
import { ARRAY, LONG, optional, STRING, VARIANT } from "@/lib/macro/arguments";
import { defineClass, extend, method, readOnly, type Binding, type InPart } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { bodyInWork } from "@/lib/macro/part/in-work";
import type { PartModel } from "@/lib/macro/part-model";
import { REFERENCE } from "@/lib/macro/reference-argument";
import { BOUNDARIES, referenceObject } from "@/lib/macro/references/reference";
import { NameWriter } from "@/lib/macro/references/write-name";
import { ownerOf } from "@/lib/part/fields";
import { remove } from "@/lib/part/operations/items";
import { removeFromSketch } from "@/lib/part/operations/sketch";
import { solidAt } from "@/lib/update/solids";
import { toText, type VbArray, type VbObject } from "@/lib/vbscript";
import { VIS_PROPERTIES } from "./appearance";
import { CLIPBOARD_MEMBERS } from "./clipboard";
import { search } from "./search";

type Selected = InPart & { readonly reference: Reference };

const valueOf = (model: PartModel, reference: Reference): VbObject =>
  reference.kind === "item"
    ? model.objectOf(reference.id)
    : model.make(BOUNDARIES[reference.kind], { reference });

const SELECTED = defineClass<Selected>({
  name: "SelectedElement",
  base: ANY_OBJECT,
  help: "One thing in a selection.",
  members: {
    Value: readOnly("AnyObject", "The object, face or edge.", ({ model, reference }) =>
      valueOf(model, reference),
    ),
    Type: readOnly(
      "String",
      "The class of that.",
      ({ model, reference }) => valueOf(model, reference).typeName,
    ),
    Name: readOnly("String", "Its name.", ({ model, reference }) =>
      new NameWriter(model.part).displayName(reference),
    ),
    Reference: readOnly("Reference", "A reference to it.", ({ model, reference }) =>
      referenceObject(model, reference),
    ),
    Document: readOnly("PartDocument", "Its document.", ({ model }) => documentOf(model)),
    LeafProduct: readOnly("Product", "Its product.", ({ model }) => productOf(model)),
  },
});

function fits(model: PartModel, reference: Reference, filter: string): boolean {
  if (reference.kind === "edge" && /^(tridimfeatedge|monodim|boundary)$/.test(filter)) return true;
  if (reference.kind === "face" && /^(bidim|boundary)$/.test(filter)) return true;
  if (reference.kind !== "face" || filter !== "planarface")
    return valueOf(model, reference).isA?.(filter) ?? false;
  const solid = model.ask("The selection", (context) => solidAt(context, bodyInWork(model)));
  return (solid && model.run.geometry?.planeOf(solid, reference).ok) ?? false;
}

/** A macro cannot wait for a click, so each request takes from what was selected before the run. */
function pick({ run, model }: InPart, filters: VbArray, prompt: string, most: number): string {
  const wanted = filters.items.map((filter) => toText(filter).toLowerCase());
  const found = model.unpicked
    .filter((each) => wanted.some((filter) => fits(model, each, filter)))
    .slice(0, most);
  model.unpicked = model.unpicked.filter((each) => !found.includes(each));
  model.selection = found;
  if (found.length > 0) return "Normal";
  run.note(`The macro asked "${prompt}", and was told Cancel. Select what it needs before you run it.`);
  return "Cancel";
}

function deleteSelected({ model }: InPart): void {
  const { part, selection } = model;
  const body = bodyInWork(model);
  if (selection.length === 0) fail("Nothing is selected to delete.");
  const ids = selection.map((each) =>
    each.kind === "item" ? each.id : fail(`One ${each.kind} of a solid cannot be deleted.`),
  );
  for (const id of ids) {
    const item = part.item(id);
    const owner = part.item(ownerOf(id));
    if (owner?.kind === "projection") removeFromSketch(part, owner.parent, [id]);
    else if (item?.kind === "element") removeFromSketch(part, item.parent, [id]);
  }
  remove(part, ids);
  if (!part.item(model.inWork)) model.inWork = body;
  model.selection = [];
}

const selectedAt = ({ model }: InPart, index: number): Reference =>
  model.selection[index - 1] ??
  fail(`Selection has no item ${index}: it has ${model.selection.length}, counted from 1.`);

const removal = method({ iIndex: LONG }, "", "Takes one item out.", (self: InPart, { iIndex }) => {
  selectedAt(self, iIndex);
  self.model.selection = self.model.selection.toSpliced(iIndex - 1, 1);
});

const REQUEST = { iFilterType: ARRAY, iMessage: STRING, iBeforehand: VARIANT };

/** The keys of each list, so that adding to a long selection does not search it. */
const KEYS = new WeakMap<readonly Reference[], Set<string>>();

const SELECTION = collection<InPart, Reference>({
  name: "Selection",
  help: "What is selected in a document. It starts as the person's selection.",
  of: "SelectedElement",
  items: ({ model }) => model.selection,
  object: ({ model }, reference) => model.make(SELECTED, { reference }),
  members: {
    Count2: readOnly("Long", "How many items it has.", ({ model }) => model.selection.length),
    Item2: method({ iIndex: LONG }, "SelectedElement", "The item with this rank.", (self, { iIndex }) =>
      self.model.make(SELECTED, { reference: selectedAt(self, iIndex) }),
    ),
    Clear: method({}, "", "Empties it.", ({ model }) => void (model.selection = [])),
    Add: method(
      { iObject: REFERENCE },
      "",
      "Selects an object too.",
      ({ model: { selection } }, { iObject }) => {
        const keys = KEYS.get(selection) ?? new Set(selection.map(referenceKey));
        if (!keys.has(referenceKey(iObject))) selection.push(iObject);
        KEYS.set(selection, keys.add(referenceKey(iObject)));
      },
    ),
    ...CLIPBOARD_MEMBERS,
    Remove: removal,
    Remove2: removal,
    Delete: method({}, "", "Deletes the selected items.", deleteSelected),
    Search: method(
      { iStringBSTR: STRING },
      "",
      "Selects by name, type or visibility, as in `Name=Pad*,all`, `CATPrtSearch.Sketch,sel` or `Topology.Face,all`. `+` and `&` combine.",
      ({ model }, { iStringBSTR }) => void (model.selection = search(model, iStringBSTR)),
    ),
    VisProperties: readOnly("VisPropertySet", "Its visibility and colour.", ({ model }) =>
      model.make(VIS_PROPERTIES, {}),
    ),
    SelectElement2: method(
      REQUEST,
      "String",
      'Selects the next fitting thing that the person had selected, or returns "Cancel".',
      (self, values) => pick(self, values.iFilterType, values.iMessage, 1),
    ),
    SelectElement3: method(
      { ...REQUEST, iMode: optional(VARIANT), iTooltip: optional(VARIANT) },
      "String",
      "The same for all that fit.",
      (self, values) => pick(self, values.iFilterType, values.iMessage, Infinity),
    ),
  },
});

export const SELECTION_BINDING: Binding = {
  classes: [SELECTION, SELECTED, VIS_PROPERTIES],
  extensions: [
    extend<InPart>("PartDocument", {
      Selection: readOnly("Selection", "What is selected in it.", ({ model }) => model.make(SELECTION, {})),
    }),
  ],
};
