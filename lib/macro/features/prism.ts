import { growthOf } from "@/lib/features/prism";
import { ARRAY, constantOf } from "@/lib/macro/arguments";
import { method, property, type ItemSelf } from "@/lib/macro/classes";
import { numbered, swept } from "@/lib/macro/references/face-forms";
import type { PlacedSketch } from "@/lib/features/declaration";
import { changeFeature } from "@/lib/part/operations/features";
import { demandItem } from "@/lib/part/operations/operation";
import type { Vec3 } from "@/lib/sketch/space";
import { resolveInput } from "@/lib/update/inputs";
import { assign, choice, computed, flag, input, nested, parameter, toggle } from "./binding";
import type { FeatureBinding, Slot, Slots } from "./binding";
import { THIN_MEMBERS, thinFaces } from "./thin-walls";

export const SWEPT_FACES: FeatureBinding["faces"] = {
  start: numbered(1),
  end: numbered(2),
  side: swept("profile"),
};

export const PRISM_FACES: FeatureBinding["faces"] = {
  ...SWEPT_FACES,
  ...thinFaces("profile"),
  closure: numbered(3),
};

export const SKETCH_BASED: Slots = {
  Sketch: input("profile", "Sketch"),
  SetProfileElement: assign("profile"),
};

export const limitMode = (key: string, cuts = false): Slot =>
  choice(key, "CatLimitMode", {
    catOffsetLimit: "dimension",
    catUpToNextLimit: "upToNext",
    catUpToLastLimit: "upToLast",
    catUpToPlaneLimit: "upToPlane",
    catUpToSurfaceLimit: "upToSurface",
    // This is how CATIA records a cut that goes up to the next face.
    ...(cuts && { catUpThruNextLimit: "upToNext" }),
  });

export const limit = (length: string, mode: Slot, more: Slots = {}): Slot =>
  nested("Limit", "Where the feature ends.", { Dimension: parameter(length), LimitMode: mode, ...more });

export const prismFactories = (name: string): FeatureBinding["factories"] => ({
  [name]: { iSketch: input("profile", "Sketch"), iHeight: parameter("length") },
  [`${name}FromRef`]: { iProfileElement: input("profile"), iHeight: parameter("length") },
});

/** `growsAlongNormal` tells which way the feature goes until it is reversed. */
export const orientation = (growsAlongNormal: boolean): Slot =>
  choice("reversed", "CatPrismOrientation", {
    catRegularOrientation: !growsAlongNormal,
    catInverseOrientation: growsAlongNormal,
  });

const DIRECTION_TYPE = property(
  constantOf("CatPrismExtrusionDirection"),
  "Whether it runs along its sketch's normal, or along the direction given to `SetDirection`.",
  ({ model, id }: ItemSelf) =>
    demandItem(model.part, id, "feature").inputs.direction?.length
      ? "catNotNormalToSketchDirection"
      : "catNormalToSketchDirection",
  ({ model, id }, type) => {
    if (type === "catNormalToSketchDirection") changeFeature(model.part, id, { inputs: { direction: [] } });
  },
);

function directionOf({ model, id }: ItemSelf, growsAlongNormal: boolean): Vec3 {
  const feature = demandItem(model.part, id, "feature");
  return model.ask(feature.name, (context) => {
    const read = (key: string): unknown =>
      resolveInput(context, feature, key, feature.declaration.inputs[key]!);
    const backward = feature.options.reversed === growsAlongNormal;
    return growthOf((read("profile") as PlacedSketch).frame, read("direction") as Vec3 | undefined, backward);
  });
}

export const prismMembers = (growsAlongNormal: boolean): Slots => ({
  ...SKETCH_BASED,
  ...THIN_MEMBERS,
  FirstLimit: limit("length", limitMode("limit", !growsAlongNormal), {
    LimitingElement: input("surface"),
    Offset: parameter("offset"),
  }),
  SecondLimit: limit("secondLength", limitMode("secondLimit", !growsAlongNormal), {
    LimitingElement: input("secondSurface"),
    Offset: parameter("secondOffset"),
  }),
  IsSymmetric: flag("symmetric"),
  DirectionType: computed(DIRECTION_TYPE),
  DirectionOrientation: orientation(growsAlongNormal),
  SetDirection: assign("direction"),
  GetDirection: computed(
    method({ oDirection: ARRAY }, "", "Gives the way in which it grows.", (self, { oDirection }) => {
      oDirection.fill(directionOf(self, growsAlongNormal));
    }),
  ),
  ReverseInnerSide: toggle("otherSide"),
});
