import { EklError } from "@/lib/ekl/diagnostic";
import { countSteps, STEPS_PER, type Frame } from "@/lib/ekl/frame";
import { checkListSize, copyOf, itemAt, keyOf, offsetIn, ownItem, sameItem } from "@/lib/ekl/lists";
import type { Item, List } from "@/lib/ekl/values";
import type { Call, FunctionDeclaration, Signature } from "./declaration";

export function listMethod(name: string, help: string, ...signatures: Signature[]): FunctionDeclaration {
  const onList = signatures.map((signature) => ({
    ...signature,
    inputs: { list: "List", ...signature.inputs },
  }));
  return { name, help, method: true, signatures: onList };
}

function changing(
  name: string,
  help: string,
  inputs: Signature["inputs"],
  change: (inputs: never, frame: Frame) => void,
) {
  const run = (values: never, { frame }: Call) => void change(values, frame);
  return listMethod(name, help, { inputs, result: "Nothing", changes: true, run });
}

/** Moving the items after an insertion or a removal is one quick copy of memory. */
const countShift = (frame: Frame, list: List, offset: number): void =>
  countSteps(frame, (list.items.length - offset) * STEPS_PER.characterRead);

function insert([list, item, index]: [List, Item, number], frame: Frame): void {
  const offset = offsetIn(list, index, 1);
  checkListSize(list.items.length + 1);
  countShift(frame, list, offset);
  list.items.splice(offset, 0, ownItem(frame, item));
}

function append([list, item]: [List, Item], frame: Frame): void {
  insert([list, item, list.items.length + 1], frame);
}

function replace([list, item, index]: [List, Item, number], frame: Frame): void {
  list.items[offsetIn(list, index)] = ownItem(frame, item);
}

function add([list, item, index]: [List, Item, number], frame: Frame): void {
  if (index === 0 || index === list.items.length + 1) append([list, item], frame);
  else replace([list, item, index], frame);
}

function remove([list, index]: [List, number], frame: Frame): void {
  const offset = offsetIn(list, index);
  countShift(frame, list, offset);
  list.items.splice(offset, 1);
}

function reorder([list, from, to]: [List, number, number], { frame }: Call): Item {
  const [item, target] = [itemAt(list, from), offsetIn(list, to)];
  countShift(frame, list, target);
  remove([list, from], frame);
  list.items.splice(target, 0, item);
  return item;
}

function fill([list, size, item]: [List, number, Item], frame: Frame): void {
  if (size < 0) throw new EklError(`A list cannot have ${size} items.`);
  checkListSize(size);
  list.items = copyOf(frame, new Array<Item>(size).fill(item)).items;
}

function removeDuplicates([list]: [List], frame: Frame): void {
  const seen = new Set<string>();
  list.items = list.items.filter((item) => seen.size < seen.add(keyOf(frame, item)).size);
}

function indexOf([{ items }, sought, start = 1]: [List, Item, number?], { frame }: Call): number {
  for (let offset = Math.max(start, 1) - 1; offset < items.length; offset++) {
    if (sameItem(frame, items[offset] as Item, sought)) return offset + 1;
  }
  return 0;
}

const ITEM_AT = { item: "Any", index: "Integer" };

export const LISTS: readonly FunctionDeclaration[] = [
  {
    name: "List",
    help: "A list of its inputs, which may be of any types.",
    signatures: [
      { inputs: {}, rest: "Any", result: "List", run: (items: Item[], { frame }) => copyOf(frame, items) },
    ],
  },
  {
    name: "Copy",
    help: "A new list with the same items.",
    signatures: [
      {
        inputs: { list: "List" },
        result: "List",
        run: ([list]: [List], { frame }) => copyOf(frame, list.items),
      },
    ],
  },
  listMethod("Size", "The number of items.", {
    inputs: {},
    result: "Integer",
    run: ([list]: [List]) => list.items.length,
  }),
  listMethod("GetItem", "The item at a position counted from 1, like list[index].", {
    inputs: { index: "Integer" },
    result: "Any",
    run: ([list, index]: [List, number]) => itemAt(list, index),
  }),
  listMethod(
    "IndexOf",
    "The position of the first equal item, looking from a start position, or 0.",
    { inputs: { item: "Any", start: "Integer" }, result: "Integer", run: indexOf },
    { inputs: { item: "Any" }, result: "Integer", run: indexOf },
  ),
  changing("Append", "Adds an item at the end.", { item: "Any" }, append),
  changing(
    "AddItem",
    "Replaces the item at a position. At 0, or just past the end, it adds one.",
    ITEM_AT,
    add,
  ),
  changing("InsertItem", "Puts an item at a position, and moves the later ones along.", ITEM_AT, insert),
  changing("SetItem", "Replaces the item at a position.", ITEM_AT, replace),
  changing("RemoveItem", "Takes out the item at a position.", { index: "Integer" }, remove),
  changing("RemoveAll", "Empties the list.", {}, ([list]: [List]) => (list.items = [])),
  changing("RemoveDuplicates", "Keeps only the first of equal items.", {}, removeDuplicates),
  changing("Init", "Makes the list some copies of one item.", { size: "Integer", item: "Any" }, fill),
  listMethod("ReorderItem", "Moves an item to another position, and gives that item.", {
    inputs: { from: "Integer", to: "Integer" },
    result: "Any",
    changes: true,
    run: reorder,
  }),
];
