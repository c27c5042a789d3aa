import { addBody, assemble, intersect, removeBody, unionTrim } from "@/lib/features/booleans";
import type { FeatureDeclaration } from "@/lib/features/declaration";
import { add, assign, input, withdraw, type FeatureBinding, type Slots } from "./binding";

const bind = (declaration: FeatureDeclaration, members: Slots = {}): FeatureBinding => ({
  declaration,
  className: declaration.name,
  factories: { [`AddNew${declaration.name}`]: { iBody: input("body", "Body") } },
  members: { Body: input("body", "Body"), SetOperatedObject: assign("body"), ...members },
  faces: {},
});

export const BOOLEAN_BINDINGS = [
  ...[assemble, addBody, removeBody, intersect].map((declaration) => bind(declaration)),
  bind(unionTrim, {
    AddFaceToKeep: add("keep"),
    AddFaceToRemove: add("remove"),
    WithdrawFaceToKeep: withdraw("keep"),
    WithdrawFaceToRemove: withdraw("remove"),
  }),
];
