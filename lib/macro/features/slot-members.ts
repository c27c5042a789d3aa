import type { FeatureDeclaration } from "@/lib/features/declaration";
import { referenceKey, type Reference } from "@/lib/features/reference";
import { ANY_OBJECT, collection } from "@/lib/macro/any-object";
import { method, property, readOnly } from "@/lib/macro/classes";
import type { AnyClass, ItemSelf, MacroClass, MemberDeclaration, Members } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { REFERENCE } from "@/lib/macro/reference-argument";
import { referenceObject, REFERENCES } from "@/lib/macro/references/reference";
import { parameterId } from "@/lib/part/fields";
import type { FeatureItem } from "@/lib/part/items";
import { changeFeature } from "@/lib/part/operations/features";
import { demandItem } from "@/lib/part/operations/operation";
import type { Variant } from "@/lib/vbscript";
import { directionObject } from "@/lib/macro/datums/direction";
import type { Slot, Slots } from "./binding";
import { sketchAxisMember } from "./sketch-axis";
import { changesOf, keyFor, typeOfSlot } from "./slot-values";

const featureOf = ({ model, id }: ItemSelf): FeatureItem => demandItem(model.part, id, "feature");

const LIST_EDITS = {
  assign: { verb: "Replaces", edit: (_old: readonly Reference[], given: Reference) => [given] },
  add: {
    verb: "Adds to",
    edit: (old: readonly Reference[], given: Reference) => [...without(old, given), given],
  },
  withdraw: {
    verb: "Takes one from",
    edit(old: readonly Reference[], given: Reference) {
      const rest = without(old, given);
      return rest.length < old.length ? rest : fail("The feature does not hold that reference.");
    },
  },
};

function without(references: readonly Reference[], unwanted: Reference): Reference[] {
  const key = referenceKey(unwanted);
  return references.filter((each) => referenceKey(each) !== key);
}

const listOfOne = (type: MacroClass<ItemSelf>): MacroClass<ItemSelf> =>
  collection<ItemSelf>({
    name: `${type.name}s`,
    help: `Holds one ${type.name}.`,
    of: type.name,
    items: ({ id }) => [id],
    object: ({ model }, id) => model.make(type, { id }),
    named: ({ id }, name) => (name === `${type.name}.1` ? id : undefined),
  });

function memberOf(
  slot: Slot,
  declaration: FeatureDeclaration,
  where: string,
  found: AnyClass[],
): MemberDeclaration<ItemSelf> {
  const key = "key" in slot ? slot.key : "";
  const label = (declaration.parameters[key] ?? declaration.options[key] ?? declaration.inputs[key])?.label;
  const settable = (help: string, get: (self: ItemSelf) => Variant): MemberDeclaration<ItemSelf> =>
    property(typeOfSlot(slot), help, get, (self, value) =>
      changeFeature(self.model.part, self.id, changesOf(slot, value, declaration, where)),
    );
  const held = (self: ItemSelf): readonly Reference[] => featureOf(self).inputs[key] ?? [];

  switch (slot.kind) {
    case "parameter":
      return readOnly(declaration.parameters[key]!.type, `${label}.`, ({ model, id }) =>
        model.objectOf(parameterId(id, key)),
      );
    case "either": {
      const choices = slot.keys.map((each) => declaration.parameters[each]!);
      return readOnly(choices[0]!.type, `${choices.map((each) => each.label).join(", or else ")}.`, (self) =>
        self.model.objectOf(parameterId(self.id, keyFor(slot.keys, declaration, featureOf(self).options))),
      );
    }
    case "flag":
      return settable(
        `${slot.isInverted ? "The opposite of " : ""}${label}.`,
        (self) => featureOf(self).options[key] === !slot.isInverted,
      );
    case "sign":
      return settable("1, or -1 for the other way.", (self) => (featureOf(self).options[key] ? -1 : 1));
    case "choice": {
      const constants = Object.keys(slot.values);
      return settable(`${label}: ${constants.join(" or ")}.`, (self) =>
        constants.find((constant) => slot.values[constant] === featureOf(self).options[key]),
      );
    }
    case "fixed":
      return settable(`Can only be ${slot.accepted.join(" or ")}.`, () => slot.accepted[0]);
    case "input":
      return settable(`${label}.`, (self) => {
        const [first] = held(self);
        if (slot.as === "Reference") return first && referenceObject(self.model, first);
        // What copies no feature in particular copies its body.
        if (!first && declaration.inputs[key]?.kind === "features")
          return self.model.objectOf(featureOf(self).parent);
        return first?.kind === "item" ? self.model.objectOf(first.id) : undefined;
      });
    case "direction":
      return settable(`${label}.`, (self) => {
        const component = (axis: string) => self.model.valueOf(parameterId(self.id, key + axis)) as number;
        const isPicked = featureOf(self).options[`${key}Type`] === "picked";
        return directionObject(
          self.model,
          isPicked
            ? { reference: held(self)[0] }
            : { components: [component("X"), component("Y"), component("Z")] },
        );
      });
    case "inputs":
      return readOnly("References", `${label}.`, (self) =>
        self.model.make(REFERENCES, { references: held(self) }),
      );
    case "assign":
    case "add":
    case "withdraw": {
      const { verb, edit } = LIST_EDITS[slot.kind];
      const store = (self: ItemSelf, given: Reference): void =>
        changeFeature(self.model.part, self.id, { inputs: { [key]: edit(held(self), given) } });
      const member = method(
        { iElement: REFERENCE },
        "",
        `${verb} its ${label?.toLowerCase()}.`,
        (self: ItemSelf, { iElement }) => store(self, iElement),
      );
      // CATIA's manual also writes `hole.SetDirection = line`.
      return slot.kind === "assign"
        ? { ...member, set: (self, value) => store(self, REFERENCE.read(value, self)) }
        : member;
    }
    case "toggle":
      return method({}, "", `${label}.`, (self) =>
        changeFeature(self.model.part, self.id, { options: { [key]: !featureOf(self).options[key] } }),
      );
    case "sketchAxis":
      return sketchAxisMember(key, slot.profile, slot.picked);
    case "nested": {
      const members = membersOfSlots(slot.slots, declaration, where, found);
      const type: MacroClass<ItemSelf> = { name: slot.className, base: ANY_OBJECT, help: slot.help, members };
      const listed = Object.entries(members).map(([name, { help }]) => `${name}: ${help}`);
      found.push(type);
      const given = slot.isListed ? listOfOne(type) : type;
      if (given !== type) found.push(given);
      return readOnly(given.name, `${slot.help} ${listed.join(" ")}`, ({ model, id }) =>
        model.make(given, { id }),
      );
    }
    case "computed":
      return slot.member;
    case "unused":
    case "coordinate":
      throw new Error(`${where} is an argument, which only a factory can take.`);
  }
}

/** The classes of nested objects are added to `found`. */
export const membersOfSlots = (
  slots: Slots,
  declaration: FeatureDeclaration,
  owner: string,
  found: AnyClass[],
): Members<ItemSelf> =>
  Object.fromEntries(
    Object.entries(slots).map(([name, slot]) => [
      name,
      memberOf(slot, declaration, `${owner}.${name}`, found),
    ]),
  );
