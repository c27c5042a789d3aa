import { ARRAY } from "@/lib/macro/arguments";
import { method } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { numbered, swept } from "@/lib/macro/references/face-forms";
import { demandItem } from "@/lib/part/operations/operation";
import { scale3 } from "@/lib/sketch/space";
import { assign, choice, computed, fixed, fixedFlag, flag, input, nested, parameter } from "./binding";
import type { FeatureBinding, Slot, Slots } from "./binding";

export const SWEPT_FACES: FeatureBinding["faces"] = {
  start: numbered(1),
  end: numbered(2),
  side: swept("profile"),
};

export const SKETCH_BASED: Slots = {
  Sketch: input("profile", "Sketch"),
  SetProfileElement: assign("profile"),
  IsThin: fixedFlag(false),
};

export const BLIND = fixed("CatLimitMode", "catOffsetLimit");

export const BLIND_OR_THROUGH = choice("limit", "CatLimitMode", {
  catOffsetLimit: "dimension",
  catUpToLastLimit: "upToLast",
});

export const limit = (length: string, mode: Slot): Slot =>
  nested("Limit", "Where the feature ends.", { Dimension: parameter(length), LimitMode: mode });

export const prismFactories = (name: string): FeatureBinding["factories"] => ({
  [name]: { iSketch: input("profile", "Sketch"), iHeight: parameter("length") },
  [`${name}FromRef`]: { iProfileElement: input("profile"), iHeight: parameter("length") },
});

/** `growsAlongNormal` tells which way the feature goes until it is reversed. */
export const prismMembers = (firstMode: Slot, growsAlongNormal: boolean): Slots => ({
  ...SKETCH_BASED,
  FirstLimit: limit("length", firstMode),
  SecondLimit: limit("secondLength", BLIND),
  IsSymmetric: flag("symmetric"),
  DirectionType: fixed("CatPrismExtrusionDirection", "catNormalToSketchDirection"),
  DirectionOrientation: choice("reversed", "CatPrismOrientation", {
    catRegularOrientation: !growsAlongNormal,
    catInverseOrientation: growsAlongNormal,
  }),
  GetDirection: computed(
    method({ oDirection: ARRAY }, "", "Gives the way in which it grows.", ({ model, id }, { oDirection }) => {
      const { inputs, options, name } = demandItem(model.part, id, "feature");
      const [profile] = inputs.profile ?? [];
      const sketch = profile?.kind === "item" ? model.updateOne(profile.id).sketch : undefined;
      if (!sketch) fail(`${name} has no sketch.`);
      oDirection.fill(scale3(sketch.frame.normal, options.reversed === growsAlongNormal ? -1 : 1));
    }),
  ),
});
