import { method } from "@/lib/macro/classes";
import { numbered, swept } from "@/lib/macro/references/face-forms";
import { changeFeature } from "@/lib/part/operations/features";
import { choice, computed, input, type FeatureBinding, type Slot } from "./binding";
import { SKETCH_BASED, SWEPT_FACES } from "./prism";
import { THIN_MEMBERS, thinFaces } from "./thin-walls";

const control = (key: string, replaces: string): Slot => ({ kind: "input", key, as: "Reference", replaces });

export const sweepBinding = (factory: string): Pick<FeatureBinding, "factories" | "members" | "faces"> => ({
  factories: {
    [factory]: { iSketch: input("profile", "Sketch"), iCenterCurve: input("centreCurve", "Sketch") },
    [`${factory}FromRef`]: { iProfile: input("profile"), iCenterCurve: input("centreCurve") },
  },
  members: {
    ...SKETCH_BASED,
    ...THIN_MEMBERS,
    CenterCurveElement: input("centreCurve"),
    CenterCurve: input("centreCurve", "Sketch"),
    PullingDirElement: control("pulling", "surface"),
    ReferenceSurfaceElement: control("surface", "pulling"),
    ReferenceSurface: control("surface", "pulling"),
    MergeMode: choice("mergeEnds", "CatMergeMode", { catMergeOff: false, catMergeOn: true }),
    SetKeepAngleOption: computed(
      method({}, "", "Drops its pulling direction or reference surface.", ({ model, id }) =>
        changeFeature(model.part, id, { inputs: { pulling: [], surface: [] } }),
      ),
    ),
  },
  faces: {
    ...SWEPT_FACES,
    side: swept("profile", "centreCurve"),
    ...thinFaces("profile", "centreCurve"),
    joint: numbered(3),
  },
});
