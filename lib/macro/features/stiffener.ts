import { stiffener } from "@/lib/features/stiffener";
import { numbered } from "@/lib/macro/references/face-forms";
import { fixedFlag, flag, input, parameter, toggle, type FeatureBinding } from "./binding";
import { SKETCH_BASED, SWEPT_FACES } from "./prism";

export const stiffenerBinding: FeatureBinding = {
  declaration: stiffener,
  className: "Stiffener",
  factories: {
    AddNewStiffener: { iSketch: input("profile", "Sketch") },
    AddNewStiffenerFromRef: { iProfileElement: input("profile") },
  },
  members: {
    ...SKETCH_BASED,
    Thickness: parameter("thickness"),
    IsSymmetric: flag("symmetric"),
    IsFromTop: fixedFlag(false),
    ReverseThickness: toggle("reversed"),
    ReverseDepth: toggle("otherSide"),
  },
  faces: { ...SWEPT_FACES, closure: numbered(3) },
};
