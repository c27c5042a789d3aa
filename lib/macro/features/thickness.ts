import { thickness } from "@/lib/features/thickness";
import { madeOf } from "@/lib/macro/references/face-forms";
import { add, input, inputs, parameter, withdraw, type FeatureBinding } from "./binding";

export const thicknessBinding: FeatureBinding = {
  declaration: thickness,
  className: "Thickness",
  factories: { AddNewThickness: { iFaceToThicken: input("faces"), iOffset: parameter("offset") } },
  members: {
    Offset: parameter("offset"),
    FacesToThicken: inputs("faces"),
    AddFaceToThicken: add("faces"),
    WithdrawFaceToThicken: withdraw("faces"),
  },
  faces: { moved: madeOf(1) },
};
