import { among, between } from "@/lib/macro/references/face-forms";
import { choice, input, parameter, type FeatureBinding, type Slots } from "./binding";
import { orientation, SKETCH_BASED, SWEPT_FACES } from "./prism";

export const DRAFTED_FACES: FeatureBinding["faces"] = { ...SWEPT_FACES, blend: between, corner: among };

/** CATIA has no such objects, so the members are Keyway's own. */
export const draftedMembers = (growsAlongNormal: boolean): Slots => ({
  ...SKETCH_BASED,
  Length: parameter("length"),
  SecondLimitElement: input("base"),
  DirectionOrientation: orientation(growsAlongNormal),
  DraftAngle: parameter("angle"),
  NeutralLimit: choice("neutral", "KeywayNeutralLimit", {
    keywayFirstLimit: "first",
    keywaySecondLimit: "second",
  }),
  LateralRadius: parameter("lateralRadius"),
  FirstLimitRadius: parameter("firstRadius"),
  SecondLimitRadius: parameter("secondRadius"),
});
