import { tritangentFillet } from "@/lib/features/tritangent-fillet";
import { between } from "@/lib/macro/references/face-forms";
import { input, type FeatureBinding } from "./binding";
import { FILLET_MEMBERS } from "./edge-fillet";

const ARGUMENTS = { iF1: input("first"), iF2: input("second"), iRemovedFace: input("removed") };

export const tritangentFilletBinding: FeatureBinding = {
  declaration: tritangentFillet,
  className: "TritangentFillet",
  factories: { AddNewSolidTritangentFillet: ARGUMENTS, AddNewTritangentFillet: ARGUMENTS },
  members: {
    FirstFace: input("first"),
    SecondFace: input("second"),
    FaceToRemove: input("removed"),
    ...FILLET_MEMBERS,
  },
  faces: { blend: between },
};
