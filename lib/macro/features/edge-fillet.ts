import { edgeFillet } from "@/lib/features/edge-fillet";
import { among, between } from "@/lib/macro/references/face-forms";
import { add, choice, fixed, input, inputs, parameter, withdraw } from "./binding";
import type { FeatureBinding, Slots } from "./binding";

export const PROPAGATION = choice("propagation", "CatFilletEdgePropagation", {
  catMinimalFilletEdgePropagation: "minimal",
  catTangencyFilletEdgePropagation: "tangency",
});

export const FILLET_MEMBERS: Slots = {
  FilletBoundaryRelimitation: fixed("CatFilletBoundaryRelimitation", "catConnectFilletBoundaryRelimitation"),
  FilletTrimSupport: fixed("CatFilletTrimSupport", "catTrimFilletSupport"),
};

export const EDGE_FILLET_MEMBERS: Slots = {
  EdgePropagation: PROPAGATION,
  EdgesToKeep: inputs("keep"),
  AddEdgeToKeep: add("keep"),
  WithdrawEdgeToKeep: withdraw("keep"),
  ...FILLET_MEMBERS,
};

export const FILLET_FORMS: FeatureBinding["faces"] = { blend: between, corner: among };

const ARGUMENTS = { iEdgeToFillet: input("edges"), iPropagMode: PROPAGATION, iRadius: parameter("radius") };

export const edgeFilletBinding: FeatureBinding = {
  declaration: edgeFillet,
  className: "ConstRadEdgeFillet",
  factories: {
    AddNewSolidEdgeFilletWithConstantRadius: ARGUMENTS,
    AddNewEdgeFilletWithConstantRadius: ARGUMENTS,
  },
  members: {
    Radius: parameter("radius"),
    ObjectsToFillet: inputs("edges"),
    AddObjectToFillet: add("edges"),
    WithdrawObjectToFillet: withdraw("edges"),
    ...EDGE_FILLET_MEMBERS,
  },
  faces: FILLET_FORMS,
};
