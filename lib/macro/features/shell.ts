import { shell } from "@/lib/features/shell";
import { madeOf } from "@/lib/macro/references/face-forms";
import { add, input, inputs, parameter, withdraw, type FeatureBinding } from "./binding";

export const shellBinding: FeatureBinding = {
  declaration: shell,
  className: "Shell",
  factories: {
    AddNewShell: {
      iFaceToRemove: input("faces"),
      iInternalThickness: parameter("inside"),
      iExternalThickness: parameter("outside"),
    },
  },
  members: {
    InternalThickness: parameter("inside"),
    ExternalThickness: parameter("outside"),
    FacesToRemove: inputs("faces"),
    AddFaceToRemove: add("faces"),
    WithdrawFaceToRemove: withdraw("faces"),
  },
  faces: { inner: madeOf(1), outer: madeOf(2) },
};
