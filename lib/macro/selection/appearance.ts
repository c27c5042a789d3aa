import { ANY_OBJECT, fixedName } from "@/lib/macro/any-object";
import { constantOf, LONG, optional, VARIANT } from "@/lib/macro/arguments";
import { defineClass, method, readOnly, type InPart } from "@/lib/macro/classes";
import { fail, refuse } from "@/lib/macro/failure";
import { isVisible, ownColourOf } from "@/lib/part/appearance";
import type { Id } from "@/lib/part/fields";
import { paint, setVisible } from "@/lib/part/operations/appearance";
import { long, type Variant } from "@/lib/vbscript";

const SHOW = constantOf("CatVisPropertyShow");

const selectedIds = ({ model }: InPart): Id[] =>
  model.selection.map((each) => (each.kind === "item" ? each.id : refuse(`Hiding one ${each.kind}`)));

/** The value that all of the selection has, if it agrees on one. */
function shared<T>(all: readonly T[]): T | undefined {
  const values = new Set(all);
  return values.size === 1 ? [...values][0] : undefined;
}

const statusOf = (value: unknown) => long(value === undefined ? 1 : 0);

const getColour = method(
  { oRed: VARIANT, oGreen: VARIANT, oBlue: VARIANT },
  "CatVisPropertyStatus",
  "Gives the selection's own colour, if it has one.",
  (self: InPart, _values, given) => {
    const colour = shared(self.model.selection.map((each) => ownColourOf(self.model.part, each)));
    colour?.match(/\w\w/g)?.forEach((pair, index) => (given[index] = long(parseInt(pair, 16))));
    return statusOf(colour);
  },
);

const putColour = method(
  { iRed: LONG, iGreen: LONG, iBlue: LONG, iInheritance: optional(LONG) },
  "",
  "Stores a colour on the selected items and faces.",
  (self: InPart, { iRed, iGreen, iBlue }) => {
    const parts = [iRed, iGreen, iBlue];
    if (parts.some((part) => part < 0 || part > 255)) fail("Red, green and blue must each be from 0 to 255.");
    const colour = `#${parts.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
    for (const each of self.model.selection) paint(self.model.part, each, colour);
  },
);

export const VIS_PROPERTIES = defineClass<InPart>({
  name: "VisPropertySet",
  base: ANY_OBJECT,
  help: "The visibility and colour of the selected items. They are kept in the part.",
  members: {
    ...fixedName("VisPropertySet"),
    SetShow: method(
      { iShow: SHOW },
      "",
      "Stores whether the selected items are shown.",
      (self, { iShow }) => {
        for (const id of selectedIds(self))
          setVisible(self.model.part, id, iShow === "catVisPropertyShowAttr");
      },
    ),
    GetShow: method(
      { oShow: VARIANT },
      "CatVisPropertyStatus",
      "Gives whether they are shown.",
      (self, _values, given) => {
        const visible = shared(selectedIds(self).map((id) => isVisible(self.model.part, id)));
        if (visible !== undefined) given[0] = long(visible ? 0 : 1);
        return statusOf(visible);
      },
    ),
    SetRealColor: putColour,
    SetVisibleColor: putColour,
    ResetColor: method(
      {},
      "",
      "Keyway's own. Takes the colour off the selected items and faces.",
      ({ model }) => {
        for (const each of model.selection) paint(model.part, each, undefined);
      },
    ),
    GetRealColor: getColour,
    GetVisibleColor: getColour,
    // Recorded macros take its Parent and then call SetShow on that.
    Parent: readOnly("VisPropertySet", "Itself.", ({ model }): Variant => model.make(VIS_PROPERTIES, {})),
  },
});
