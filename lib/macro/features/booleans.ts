import { addBody, assemble, intersect, removeBody, unionTrim } from "@/lib/features/booleans";
import type { FeatureDeclaration } from "@/lib/features/declaration";
import { referenceKey, type Reference } from "@/lib/features/reference";
import { method, type ItemSelf } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { REFERENCE } from "@/lib/macro/reference-argument";
import { changeFeature } from "@/lib/part/operations/features";
import { demandItem } from "@/lib/part/operations/operation";
import {
  add,
  assign,
  computed,
  input,
  withdraw,
  type FeatureBinding,
  type Slot,
  type Slots,
} from "./binding";

const bind = (declaration: FeatureDeclaration, members: Slots = {}): FeatureBinding => ({
  declaration,
  className: declaration.name,
  factories: { [`AddNew${declaration.name}`]: { iBody: input("body", "Body") } },
  members: { Body: input("body", "Body"), SetOperatedObject: assign("body"), ...members },
  faces: {},
});

/** For a face that the other body divides: the piece of it that borders a face of that body. */
const divided = (key: string, isAdded: boolean): Slot =>
  computed(
    method(
      { iFace: REFERENCE, iAdjacentFace: REFERENCE },
      "",
      `${isAdded ? "Adds to" : "Takes from"} its faces to ${key} the piece of one that borders a face of the other body.`,
      ({ model: { part }, id }: ItemSelf, { iFace, iAdjacentFace }) => {
        if (iFace.kind !== "face" || iAdjacentFace.kind !== "face") fail("Two faces are needed.");
        const piece: Reference = { kind: "face", origins: iFace.origins, neighbours: iAdjacentFace.origins };
        const held = demandItem(part, id, "feature").inputs[key]!;
        const others = held.filter((each) => referenceKey(each) !== referenceKey(piece));
        changeFeature(part, id, { inputs: { [key]: isAdded ? [...others, piece] : others } });
      },
    ),
  );

export const BOOLEAN_BINDINGS = [
  ...[assemble, addBody, removeBody, intersect].map((declaration) => bind(declaration)),
  bind(unionTrim, {
    AddFaceToKeep: add("keep"),
    AddFaceToRemove: add("remove"),
    WithdrawFaceToKeep: withdraw("keep"),
    WithdrawFaceToRemove: withdraw("remove"),
    AddFaceToKeep2: divided("keep", true),
    AddFaceToRemove2: divided("remove", true),
    WithdrawFaceToKeep2: divided("keep", false),
    WithdrawFaceToRemove2: divided("remove", false),
  }),
];
