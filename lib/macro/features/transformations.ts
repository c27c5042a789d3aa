import { rotate, scaling, symmetry, translate } from "@/lib/features/transformations";
import { DOUBLE, LONG } from "@/lib/macro/arguments";
import { property } from "@/lib/macro/classes";
import { refuse } from "@/lib/macro/failure";
import { parameterId } from "@/lib/part/fields";
import { setValue } from "@/lib/part/operations/parameters";
import { computed, input, nested, parameter, type FeatureBinding, type Slot, type Slots } from "./binding";

/** A parameter as a plain number. `unit` is that number's unit, in SI. */
const plain = (key: string, unit: number): Slot =>
  computed(
    property(
      DOUBLE,
      `Its ${key}, as a number.`,
      ({ model, id }) => (model.valueOf(parameterId(id, key)) as number) / unit,
      ({ model, id }, value) => setValue(model.part, parameterId(id, key), value * unit),
    ),
  );

const onlyZero = (name: string, meaning: string): Slot =>
  computed(
    property(
      LONG,
      `Can only be 0: ${meaning}.`,
      () => 0,
      (_self, value) => void (value === 0 || refuse(`${name} = ${value}`)),
    ),
  );

/** Recorded macros reach a transformation's members through its `HybridShape`. */
const withShape = (className: string, slots: Slots): Slots => ({
  ...slots,
  HybridShape: nested(`HybridShape${className}`, "The same members.", slots),
});

const SCALING = { iScalingReference: input("centre"), iFactor: parameter("ratio") };

export const TRANSFORMATION_BINDINGS: readonly FeatureBinding[] = [
  {
    declaration: translate,
    className: "Translate",
    factories: { AddNewTranslate2: { iDistance: parameter("distance") } },
    members: withShape("Translate", {
      Direction: { kind: "direction", key: "direction" },
      Distance: parameter("distance"),
      DistanceValue: plain("distance", 1e-3),
      VectorType: onlyZero("VectorType", "a direction and a distance"),
    }),
    faces: {},
  },
  {
    declaration: rotate,
    className: "Rotate",
    factories: { AddNewRotate2: { iAxis: input("axis"), iAngle: parameter("angle") } },
    members: withShape("Rotate", {
      Axis: input("axis"),
      Angle: parameter("angle"),
      AngleValue: plain("angle", Math.PI / 180),
      RotationType: onlyZero("RotationType", "an axis and an angle"),
    }),
    faces: {},
  },
  {
    declaration: symmetry,
    className: "Symmetry",
    factories: { AddNewSymmetry2: { iReference: input("reference") } },
    members: withShape("Symmetry", { Reference: input("reference") }),
    faces: {},
  },
  {
    declaration: scaling,
    className: "Scaling",
    factories: { AddNewScaling: SCALING, AddNewScaling2: SCALING },
    members: {
      ScalingReference: input("centre"),
      Factor: parameter("ratio"),
      ...withShape("Scaling", {
        Center: input("centre"),
        Ratio: parameter("ratio"),
        RatioValue: plain("ratio", 1),
      }),
    },
    faces: {},
  },
];
