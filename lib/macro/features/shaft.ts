import { shaft } from "@/lib/features/shaft";
import { input, parameter, type FeatureBinding } from "./binding";
import { SKETCH_BASED, SWEPT_FACES } from "./prism";

export const shaftBinding: FeatureBinding = {
  declaration: shaft,
  className: "Shaft",
  factories: {
    AddNewShaft: { iSketch: input("profile", "Sketch") },
    AddNewShaftFromRef: { iProfileElement: input("profile") },
  },
  members: {
    ...SKETCH_BASED,
    FirstAngle: parameter("firstAngle"),
    SecondAngle: parameter("secondAngle"),
    RevoluteAxis: { kind: "sketchAxis", key: "axis", profile: "profile" },
  },
  faces: SWEPT_FACES,
};
