import { chamfer } from "@/lib/features/chamfer";
import { add, choice, input, inputs, parameter, withdraw, type FeatureBinding } from "./binding";
import { FILLET_FORMS } from "./edge-fillet";

const PROPAGATION = choice("propagation", "CatChamferPropagation", {
  catTangencyChamfer: "tangency",
  catMinimalChamfer: "minimal",
});

const MODE = choice("mode", "CatChamferMode", {
  catTwoLengthChamfer: "twoLengths",
  catLengthAngleChamfer: "lengthAngle",
});

const ORIENTATION = choice("reversed", "CatChamferOrientation", {
  catNoReverseChamfer: false,
  catReverseChamfer: true,
});

export const chamferBinding: FeatureBinding = {
  declaration: chamfer,
  className: "Chamfer",
  factories: {
    AddNewChamfer: {
      iObjectToChamfer: input("edges"),
      iPropagation: PROPAGATION,
      iMode: MODE,
      iOrientation: ORIENTATION,
      iLength1: parameter("length1"),
      iLength2OrAngle: { kind: "either", keys: ["length2", "angle"] },
    },
  },
  members: {
    Mode: MODE,
    Propagation: PROPAGATION,
    Orientation: ORIENTATION,
    Length1: parameter("length1"),
    Length2: parameter("length2"),
    Angle: parameter("angle"),
    ElementsToChamfer: inputs("edges"),
    AddElementToChamfer: add("edges"),
    WithdrawElementToChamfer: withdraw("edges"),
  },
  faces: FILLET_FORMS,
};
