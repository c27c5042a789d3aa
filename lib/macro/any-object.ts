import { ownerOf, PART } from "@/lib/part/fields";
import { nameOf } from "@/lib/part/paths";
import { toText, type Variant } from "@/lib/vbscript";
import { INDEX, STRING } from "./arguments";
import { defineClass, method, property, readOnly } from "./classes";
import type { ItemSelf, MacroClass, Members, Self } from "./classes";
import { fail } from "./failure";
import { renameFreely } from "./knowledge/naming";
import { childNamed } from "./names";
import { MacroObject } from "./object";

export const ANY_OBJECT = defineClass<Self>({
  name: "AnyObject",
  help: "What every object has.",
  members: {
    Application: readOnly("Application", "The application.", ({ run }) => run.application),
    Parent: readOnly("AnyObject", "The object that holds this one.", ({ run, model, id, parent }) => {
      const owner = id !== undefined && model?.part.item(id) ? id : ownerOf(id ?? PART);
      return parent ?? model?.objectOf(model.part.item(owner) ? owner : PART) ?? run.application;
    }),
    GetItem: method(
      { IDName: STRING },
      "AnyObject",
      "The object with this name in this one.",
      (self, values) => {
        const child = self.model && childNamed(self.model.part, self.id ?? PART, values.IDName);
        return child ? self.model?.objectOf(child) : fail(`There is no ${values.IDName} in this object.`);
      },
    ),
  },
});

/** The base of the classes of items, which a macro can rename. */
export const ITEM = defineClass<ItemSelf>({
  name: "NamedObject",
  base: ANY_OBJECT,
  help: "An object in the part's tree.",
  members: {
    Name: property(
      STRING,
      "Its name in the tree.",
      ({ model, id }) => nameOf(model.part, id) || fail("That object has been deleted."),
      renameFreely,
    ),
    Parent: readOnly("AnyObject", "The object that holds this one.", ({ model, id, parent }) => {
      const holder = model.part.item(id)?.parent ?? ownerOf(id);
      const isReachable = model.part.item(holder) && model.run.library.classOf(model, holder);
      return parent ?? model.objectOf(isReachable ? holder : PART);
    }),
  },
});

/** The `Name` of an object that cannot be renamed. */
export const fixedName = (name: string): Members<Self> => ({
  Name: readOnly("String", "Its name.", () => name),
});

export interface CollectionDeclaration<S, T> {
  readonly name: string;
  readonly help: string;
  /** The class of its items. */
  readonly of: string;
  readonly items: (self: S) => readonly T[];
  readonly object: (self: S, item: T) => Variant;
  /** Finds an item by an index of the part. Without it, each item's `Name` is tried. */
  readonly named?: (self: S, name: string) => T | undefined;
  /** Gives the collection a `Remove`. */
  readonly remove?: (self: S, item: T) => void;
  readonly members?: Members<S>;
}

const NAME = { name: "Name", key: "name" };

/** A class with `Count`, `Item` and `For Each`. */
export function collection<S extends Self, T = string>(declared: CollectionDeclaration<S, T>): MacroClass<S> {
  const { name, help, of, items, object, remove, members } = declared;
  const named =
    declared.named ??
    ((self: S, wanted: string) =>
      items(self).find((item) => {
        const each = object(self, item);
        return each instanceof MacroObject && toText(each.get(NAME, [])) === wanted;
      }));

  function find(self: S, index: number | string): T {
    const item = typeof index === "string" ? named(self, index) : items(self)[index - 1];
    if (item !== undefined) return item;
    if (typeof index === "string") fail(`${name} has no item named "${index}".`);
    return fail(`${name} has no item ${index}: it has ${items(self).length}, counted from 1.`);
  }

  return {
    name,
    help,
    base: ANY_OBJECT,
    defaultMember: "Item",
    enumerate: (self) => items(self).map((item) => object(self, item)),
    members: {
      ...fixedName(name),
      Count: readOnly("Long", "How many items it has.", (self) => items(self).length),
      Item: method(
        { iIndex: INDEX },
        of,
        "The item with this name, or this rank counted from 1.",
        (self, values) => object(self, find(self, values.iIndex)),
      ),
      GetItem: method({ IDName: STRING }, of, "The item with this name.", (self, { IDName }) =>
        object(self, find(self, IDName)),
      ),
      ...(remove && {
        Remove: method(
          { iIndex: INDEX },
          "",
          "Deletes the item with this name or rank.",
          (self: S, { iIndex }) => remove(self, find(self, iIndex)),
        ),
      }),
      ...members,
    },
  };
}
