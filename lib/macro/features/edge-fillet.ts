import { edgeFillet } from "@/lib/features/edge-fillet";
import { among, between } from "@/lib/macro/references/face-forms";
import { add, fixed, input, inputs, parameter, withdraw, type FeatureBinding } from "./binding";

const EdgePropagation = fixed("CatFilletEdgePropagation", "catTangencyFilletEdgePropagation");
const ARGUMENTS = {
  iEdgeToFillet: input("edges"),
  iPropagMode: EdgePropagation,
  iRadius: parameter("radius"),
};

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
    EdgePropagation,
    FilletBoundaryRelimitation: fixed(
      "CatFilletBoundaryRelimitation",
      "catConnectFilletBoundaryRelimitation",
    ),
    FilletTrimSupport: fixed("CatFilletTrimSupport", "catTrimFilletSupport"),
  },
  faces: { blend: between, corner: among },
};
