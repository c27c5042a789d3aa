import { faceFillet } from "@/lib/features/face-fillet";
import { input, parameter, type FeatureBinding } from "./binding";
import { FILLET_FORMS, FILLET_MEMBERS } from "./edge-fillet";

const ARGUMENTS = { iF1: input("first"), iF2: input("second"), iRadius: parameter("radius") };

export const faceFilletBinding: FeatureBinding = {
  declaration: faceFillet,
  className: "FaceFillet",
  factories: { AddNewSolidFaceFillet: ARGUMENTS, AddNewFaceFillet: ARGUMENTS },
  members: {
    FirstFace: input("first"),
    SecondFace: input("second"),
    Radius: parameter("radius"),
    ...FILLET_MEMBERS,
  },
  faces: FILLET_FORMS,
};
