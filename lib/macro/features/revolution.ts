import { input, parameter, type FeatureBinding } from "./binding";
import { SKETCH_BASED, SWEPT_FACES } from "./prism";
import { THIN_MEMBERS, thinFaces } from "./thin-walls";

export const revolutionBinding = (
  factory: string,
): Pick<FeatureBinding, "factories" | "members" | "faces"> => ({
  factories: {
    [factory]: { iSketch: input("profile", "Sketch") },
    [`${factory}FromRef`]: { iProfileElement: input("profile") },
  },
  members: {
    ...SKETCH_BASED,
    ...THIN_MEMBERS,
    FirstAngle: parameter("firstAngle"),
    SecondAngle: parameter("secondAngle"),
    RevoluteAxis: { kind: "sketchAxis", key: "axis", profile: "profile", picked: "line" },
  },
  faces: { ...SWEPT_FACES, ...thinFaces("profile") },
});
