import { hole } from "@/lib/features/hole";
import { ARRAY } from "@/lib/macro/arguments";
import { method } from "@/lib/macro/classes";
import { inner, numbered } from "@/lib/macro/references/face-forms";
import { demandItem } from "@/lib/part/operations/operation";
import { scale3 } from "@/lib/sketch/space";
import { computed, coordinate, fixed, input, parameter, toggle, type FeatureBinding } from "./binding";
import { PLACEMENT_MEMBERS, supportOf } from "./placement";
import { BLIND_OR_THROUGH, limit } from "./prism";

export const holeBinding: FeatureBinding = {
  declaration: hole,
  className: "Hole",
  factories: {
    AddNewHoleFromPoint: {
      iX: coordinate(0),
      iY: coordinate(1),
      iZ: coordinate(2),
      iSupport: input("support"),
      iDepth: parameter("depth"),
    },
    AddNewHole: { iSupport: input("support"), iDepth: parameter("depth") },
    AddNewHoleFromSketch: { iSketch: input("support", "Sketch"), iDepth: parameter("depth") },
  },
  members: {
    ...PLACEMENT_MEMBERS,
    Diameter: parameter("diameter"),
    BottomLimit: limit("depth", BLIND_OR_THROUGH),
    Reverse: toggle("reversed"),
    Type: fixed("CatHoleType", "catSimpleHole"),
    AnchorMode: fixed("CatHoleAnchorMode", "catExtremPointHoleAnchor"),
    BottomType: fixed("CatHoleBottomType", "catFlatHoleBottom", "catTrimmedHoleBottom"),
    ThreadingMode: fixed("CatHoleThreadingMode", "catSmoothHoleThreading"),
    ThreadSide: fixed("CatHoleThreadSide", "catRightThreadSide"),
    GetDirection: computed(
      method({ oDirection: ARRAY }, "", "Gives the way in which it is drilled.", (self, { oDirection }) => {
        const { reversed } = demandItem(self.model.part, self.id, "feature").options;
        oDirection.fill(scale3(supportOf(self).normal, reversed ? 1 : -1));
      }),
    ),
  },
  faces: { wall: inner(3), bottom: inner(1), top: numbered(1) },
  usesSketchNumber: true,
};
