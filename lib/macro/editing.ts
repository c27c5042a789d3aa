import { MACROS } from "@/lib/part/fields";
import { macroAt, macrosOf } from "@/lib/part/macros";
import { changeFeature } from "@/lib/part/operations/features";
import { move, remove } from "@/lib/part/operations/items";
import { saveMacro } from "@/lib/part/operations/macros";
import { demandItem } from "@/lib/part/operations/operation";
import { moveToSet } from "@/lib/part/operations/sets";
import { changeSettings } from "@/lib/part/operations/settings";
import { changeConstraint } from "@/lib/part/operations/sketch";
import { collection, ITEM } from "./any-object";
import { ARRAY, BOOLEAN, DOUBLE, STRING } from "./arguments";
import { defineClass, extend, method, property, readOnly } from "./classes";
import type { Binding, ItemSelf, MemberDeclaration } from "./classes";
import { fail } from "./failure";
import { OBJECT_ID, REFERENCE } from "./reference-argument";
import { isOn, setSwitch, type Switch } from "./switches";

const switched = (name: Switch, help: string): MemberDeclaration<ItemSelf> =>
  property(
    BOOLEAN,
    `Keyway's own. ${help}`,
    (self: ItemSelf) => isOn(self, name),
    (self, value) => setSwitch(self, name, value),
  );

const SET_INPUT = method(
  { iInput: STRING, iReferences: ARRAY },
  "",
  "Keyway's own. Replaces all references of an input, named as in the file format: `support`, `edges`...",
  (self: ItemSelf, { iInput, iReferences }) => {
    const references = iReferences.items.map((item) => REFERENCE.read(item, self));
    changeFeature(self.model.part, self.id, { inputs: { [iInput]: references } });
  },
);

const MOVE_TO_SET = method(
  { iSet: OBJECT_ID },
  "",
  "Keyway's own. Moves it to the end of a set, or of `RootParameterSet`.",
  ({ model, id }: ItemSelf, { iSet }) => moveToSet(model.part, [id], iSet),
);

const CLEARABLE = new Map([
  ["step", "step"],
  ["minimumtolerance", "toleranceMin"],
  ["maximumtolerance", "toleranceMax"],
]);

const MACRO = defineClass<ItemSelf>({
  name: "Macro",
  base: ITEM,
  help: "Keyway's own. A macro that is kept in the part.",
  members: {
    Source: readOnly("String", "Its text.", ({ model, id }) => demandItem(model.part, id, "macro").source),
  },
});

const MACRO_COLLECTION = collection<ItemSelf>({
  name: "Macros",
  help: "Keyway's own. The macros that are kept in a part.",
  of: "Macro",
  items: ({ model }) => macrosOf(model.part).map(({ id }) => id),
  object: ({ model }, id) => model.objectOf(id),
  named: ({ model }, name) => macroAt(model.part, name)?.id,
  remove: ({ model }, id) => remove(model.part, [id]),
  members: {
    Add: method(
      { iName: STRING, iSource: STRING },
      "Macro",
      "Keeps a macro, in place of any that has its name.",
      ({ model }, { iName, iSource }) => model.objectOf(saveMacro(model.part, iName, iSource)),
    ),
  },
});

/** Edits that a person can make here, and for which CATIA has no member. */
export const EDITING_BINDING: Binding = {
  classes: [MACRO_COLLECTION, MACRO],
  extensions: [
    extend<ItemSelf>("NamedObject", {
      MoveFirst: method({}, "", "Keyway's own. Moves it before its siblings.", ({ model, id }) =>
        move(model.part, id, "first"),
      ),
      MoveAfter: method(
        { iSibling: OBJECT_ID },
        "",
        "Keyway's own. Moves it to just after one of its siblings.",
        ({ model: { part }, id }, { iSibling }) => {
          if (part.item(iSibling)?.parent !== part.item(id)?.parent)
            fail("An object can only be moved after another of the same parent.");
          move(part, id, { after: iSibling });
        },
      ),
    }),
    extend<ItemSelf>("Part", {
      Macros: readOnly("Macros", "Keyway's own. The macros that are kept in it.", ({ model }) =>
        model.objectOf(MACROS),
      ),
    }),
    ...["Shape", "HybridShape", "AxisSystem"].map((name) => extend<ItemSelf>(name, { SetInput: SET_INPUT })),
    extend<ItemSelf>("Sketch", {
      SetInput: SET_INPUT,
      SolvesEachCall: switched(
        "SolvesEachCall",
        "While False, elements stay where this run puts them, and are solved only for the update.",
      ),
    }),
    extend<ItemSelf>("Constraint", {
      PlaceText: method(
        { iH: DOUBLE, iV: DOUBLE },
        "",
        "Keyway's own. Puts a dimension's text at a place in its sketch.",
        ({ model, id }, { iH, iV }) => changeConstraint(model.part, id, { label: [iH, iV] }),
      ),
    }),
    extend<ItemSelf>("ParameterSet", { MoveToSet: MOVE_TO_SET }),
    extend<ItemSelf>("Parameter", {
      MoveToSet: MOVE_TO_SET,
      ClearSetting: method(
        { iSetting: STRING },
        "",
        "Keyway's own. Removes its `Step`, `MinimumTolerance` or `MaximumTolerance`.",
        ({ model, id }, { iSetting }) => {
          const key = CLEARABLE.get(iSetting.toLowerCase()) ?? fail(`"${iSetting}" cannot be cleared.`);
          changeSettings(model.part, id, { [key]: undefined });
        },
      ),
    }),
    extend<ItemSelf>("Relations", {
      AcceptsErrors: switched(
        "AcceptsErrors",
        "While True, this run may give relations text that has errors.",
      ),
    }),
  ],
  classOf({ part }, id) {
    if (id === MACROS) return MACRO_COLLECTION;
    return part.item(id)?.kind === "macro" ? MACRO : undefined;
  },
};
