import { hole } from "@/lib/features/hole";
import { isThreaded } from "@/lib/features/hole-sizes";
import { SCREWS } from "@/lib/features/screws";
import { ARRAY, constantOf, DOUBLE } from "@/lib/macro/arguments";
import { method, property, readOnly, type ItemSelf } from "@/lib/macro/classes";
import { inner } from "@/lib/macro/references/face-forms";
import { parameterId } from "@/lib/part/fields";
import { changeFeature } from "@/lib/part/operations/features";
import { scale3 } from "@/lib/sketch/space";
import { toModel } from "@/lib/units";
import {
  assign,
  choice,
  computed,
  coordinate,
  input,
  parameter,
  toggle,
  type FeatureBinding,
} from "./binding";
import { featureOf, moveTo, placeHole, siteOf } from "./hole-position";
import { sketchOfHole } from "./hole-sketch";
import { limit, limitMode } from "./prism";

const NEAR = { iX: coordinate(0), iY: coordinate(1), iZ: coordinate(2) };
const ON_SUPPORT = { iSupport: input("support"), iDepth: parameter("depth") };

const THREADING_MODE = property(
  constantOf("CatHoleThreadingMode"),
  "Whether it has a thread.",
  (self: ItemSelf) =>
    isThreaded(featureOf(self).options) ? "catThreadedHoleThreading" : "catSmoothHoleThreading",
  (self, mode) => {
    const wanted = mode === "catThreadedHoleThreading";
    if (wanted === isThreaded(featureOf(self).options)) return;
    const values = { diameter: self.model.valueOf(parameterId(self.id, "diameter")) as number };
    changeFeature(self.model.part, self.id, { options: { sizing: wanted ? "threaded" : "custom" }, values });
  },
);

const STANDARD_THREAD = method(
  { iStandardType: constantOf("CatHoleThreadStandard") },
  "",
  "Taps it for the screw of that series that is nearest to its diameter. `HoleThreadDescription` chooses another.",
  ({ model, id }: ItemSelf, { iStandardType }) => {
    const series = iStandardType === "catHoleMetricThinPitch" ? "fine" : "coarse";
    const diameter = toModel(model.valueOf(parameterId(id, "diameter")) as number, "Length");
    const isTapped = model.part.entry(id).sizing === "tapped";
    const gap = (name: string) => Math.abs(SCREWS.get(name)![isTapped ? "minor" : "diameter"] - diameter);
    const screw = [...SCREWS.keys()]
      .filter((name) => SCREWS.get(name)!.series === series)
      .reduce((best, name) => (gap(name) < gap(best) ? name : best));
    changeFeature(model.part, id, { options: { sizing: "tapped" }, values: { screw } });
  },
);

export const holeBinding: FeatureBinding = {
  declaration: hole,
  className: "Hole",
  factories: {
    AddNewHole: ON_SUPPORT,
    AddNewHoleFromPoint: { ...NEAR, ...ON_SUPPORT },
    AddNewHoleFromRefPoint: { iOrigin: input("point"), ...ON_SUPPORT },
    AddNewHoleFromSketch: { iSketch: input("sketch", "Sketch"), iDepth: parameter("depth") },
    AddNewHoleWithConstraint: { ...NEAR, iEdge: input("edge1"), ...ON_SUPPORT },
    AddNewHoleWith2Constraints: { ...NEAR, iEdge1: input("edge1"), iEdge2: input("edge2"), ...ON_SUPPORT },
  },
  place: placeHole,
  members: {
    Type: choice("style", "CatHoleType", {
      catSimpleHole: "simple",
      catTaperedHole: "tapered",
      catCounterboredHole: "counterbored",
      catCountersunkHole: "countersunk",
      catCounterdrilledHole: "counterdrilled",
    }),
    Diameter: parameter("diameter"),
    HeadDiameter: parameter("headDiameter"),
    HeadDepth: parameter("headDepth"),
    HeadAngle: { kind: "either", keys: ["taperAngle", "headAngle"] },
    CounterSunkMode: choice("countersink", "CatCSHoleMode", {
      catCSModeDepthAngle: "depthAngle",
      catCSModeDepthDiameter: "depthDiameter",
      catCSModeAngleDiameter: "angleDiameter",
    }),
    AnchorMode: choice("anchoredBelow", "CatHoleAnchorMode", {
      catExtremPointHoleAnchor: false,
      catMiddlePointHoleAnchor: true,
    }),
    BottomLimit: limit("depth", limitMode("limit", true), {
      LimitingElement: input("surface"),
      Offset: parameter("offset"),
    }),
    BottomType: choice("bottom", "CatHoleBottomType", {
      catFlatHoleBottom: "flat",
      catVHoleBottom: "v",
      catTrimmedHoleBottom: "trimmed",
    }),
    BottomAngle: parameter("bottomAngle"),
    ThreadingMode: computed(THREADING_MODE),
    ThreadSide: choice("leftHanded", "CatHoleThreadSide", {
      catRightThreadSide: false,
      catLeftThreadSide: true,
    }),
    ThreadDiameter: parameter("threadDiameter"),
    ThreadPitch: parameter("pitch"),
    ThreadDepth: parameter("threadDepth"),
    HoleThreadDescription: parameter("screw"),
    CreateStandardThreadDesignTable: computed(STANDARD_THREAD),
    Sizing: choice("sizing", "KeywayHoleSizing", {
      keywayCustomHole: "custom",
      keywayCustomThread: "threaded",
      keywayTappedHole: "tapped",
      keywayCloseClearance: "close",
      keywayNormalClearance: "normal",
      keywayLooseClearance: "loose",
    }),
    PlacedBy: choice("position", "KeywayHolePosition", {
      keywayByCoordinates: "coordinates",
      keywayByPoint: "point",
      keywayBySketch: "sketch",
      keywayByEdge: "edge",
      keywayByEdges: "edges",
      keywayInSpace: "space",
    }),
    Sketch: computed(
      readOnly("Sketch", "The sketch of its point, which is made if it has none.", (self) =>
        self.model.objectOf(sketchOfHole(self)),
      ),
    ),
    GetOrigin: computed(
      method({ oOrigin: ARRAY }, "", "Gives its anchor in the part's axes.", (self, { oOrigin }) => {
        oOrigin.fill(siteOf(self).frame.origin.map((each) => each + 0));
      }),
    ),
    SetOrigin: computed(
      method(
        { iX: DOUBLE, iY: DOUBLE, iZ: DOUBLE },
        "",
        "Moves it to where a point falls on its support.",
        (self, at) => moveTo(self, [at.iX, at.iY, at.iZ]),
      ),
    ),
    Reverse: toggle("reversed"),
    SetDirection: assign("direction"),
    GetDirection: computed(
      method({ oDirection: ARRAY }, "", "Gives the way in which it is drilled.", (self, { oDirection }) => {
        oDirection.fill(scale3(siteOf(self).frame.normal, -1).map((each) => each + 0));
      }),
    ),
  },
  faces: { bottom: inner(1), top: inner(2), wall: inner(3), seat: inner(4), head: inner(5) },
  usesSketchNumber: true,
};
