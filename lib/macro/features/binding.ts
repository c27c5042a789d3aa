import type { FeatureDeclaration, OptionValues } from "@/lib/features/declaration";
import type { ItemSelf, MemberDeclaration } from "@/lib/macro/classes";
import type { ConstantOf, Enumeration } from "@/lib/macro/constants";
import type { FaceForm } from "@/lib/macro/references/face-forms";
import type { Vec3 } from "@/lib/sketch/space";

/**
 * What a property, a method or a factory's argument stands for in a feature. `key` is a key of the feature's
 * declaration. Slots are data, so that they can be read from macro to part and from part to macro.
 */
export type Slot =
  /** As an argument, a number in millimetres or degrees. As a property, the parameter's object. */
  | { readonly kind: "parameter"; readonly key: string }
  /** The first of these parameters that applies, or else the last. As an argument, it goes by those before it. */
  | { readonly kind: "either"; readonly keys: readonly string[] }
  | { readonly kind: "flag"; readonly key: string; readonly isInverted?: boolean }
  /** A count that a factory takes, and that follows from the geometry instead. */
  | { readonly kind: "unused" }
  /** A flag as a number: -1 if it is set, and 1 if not. */
  | { readonly kind: "sign"; readonly key: string }
  /** `values` gives the option's value for each constant that is built. The others are refused by name. */
  | {
      readonly kind: "choice";
      readonly key: string;
      readonly enumeration: Enumeration;
      readonly values: Readonly<Record<string, string | boolean | undefined>>;
    }
  /** An option of CATIA's that the feature lacks. `accepted` describes what the feature does; the first is read. */
  | {
      readonly kind: "fixed";
      readonly enumeration?: Enumeration;
      readonly accepted: readonly (string | boolean)[];
    }
  /** An input's one reference. As a property it gives a `Reference`, or else the object of the class `as`. */
  | {
      readonly kind: "input";
      readonly key: string;
      readonly as: string;
      /** Another input, which is emptied when this one is given. */
      readonly replaces?: string;
    }
  /** A `HybridShapeDirection`: the input `key`, or by the option `keyType` the parameters `keyX`, `keyY` and `keyZ`. */
  | { readonly kind: "direction"; readonly key: string }
  /** All of an input's references, as a collection. */
  | { readonly kind: "inputs"; readonly key: string }
  /** Methods that take one reference. */
  | { readonly kind: "assign" | "add" | "withdraw"; readonly key: string }
  /** A method that turns a flag over. */
  | { readonly kind: "toggle"; readonly key: string }
  /** A choice between `sketch`, `h` and `v`, set by a line of the sketch in `profile`. Any other goes to `picked`. */
  | { readonly kind: "sketchAxis"; readonly key: string; readonly profile: string; readonly picked: string }
  /** An argument that is one coordinate, in the part's axes, of the declaration's `placement`. */
  | { readonly kind: "coordinate"; readonly axis: 0 | 1 | 2 }
  /** An object that holds more slots of the same feature, such as `FirstLimit`. */
  | {
      readonly kind: "nested";
      readonly className: string;
      readonly help: string;
      readonly slots: Slots;
      readonly isListed?: boolean;
    }
  /** A member that stores nothing of its own, which the recorder therefore never needs. */
  | { readonly kind: "computed"; readonly member: MemberDeclaration<ItemSelf> };

export type Slots = Readonly<Record<string, Slot>>;

export interface FeatureBinding {
  readonly declaration: FeatureDeclaration;
  readonly className: string;
  /** Methods of `ShapeFactory`, each with its arguments in order. The first is the one to record. */
  readonly factories: Readonly<Record<string, Slots>>;
  /** The options with which its factories make it, where they differ from the panel's. */
  readonly startsWith?: OptionValues;
  /** Finishes a new feature, given the point that its `coordinate` arguments make. */
  readonly place?: (self: ItemSelf, point: Vec3 | undefined) => void;
  readonly members: Slots;
  /** How each role of its faces is written in a `Brp:` name. */
  readonly faces: Readonly<Record<string, FaceForm>>;
  /** CATIA makes a sketch inside such a feature, so the next sketch's number is one higher. */
  readonly usesSketchNumber?: boolean;
}

export const parameter = (key: string): Slot => ({ kind: "parameter", key });
export const flag = (key: string): Slot => ({ kind: "flag", key });
export const input = (key: string, as = "Reference"): Slot => ({ kind: "input", key, as });
export const inputs = (key: string): Slot => ({ kind: "inputs", key });
export const assign = (key: string): Slot => ({ kind: "assign", key });
export const add = (key: string): Slot => ({ kind: "add", key });
export const withdraw = (key: string): Slot => ({ kind: "withdraw", key });
export const toggle = (key: string): Slot => ({ kind: "toggle", key });
export const coordinate = (axis: 0 | 1 | 2): Slot => ({ kind: "coordinate", axis });
export const computed = (member: MemberDeclaration<ItemSelf>): Slot => ({ kind: "computed", member });
export const fixedFlag = (value: boolean): Slot => ({ kind: "fixed", accepted: [value] });

export const fixed = <E extends Enumeration>(enumeration: E, ...accepted: ConstantOf<E>[]): Slot => ({
  kind: "fixed",
  enumeration,
  accepted,
});

export const choice = <E extends Enumeration>(
  key: string,
  enumeration: E,
  values: Partial<Record<ConstantOf<E>, string | boolean>>,
): Slot => ({ kind: "choice", key, enumeration, values });

export const nested = (className: string, help: string, slots: Slots): Slot => ({
  kind: "nested",
  className,
  help,
  slots,
});

/** The same, as the only item of a collection that is named after its class. */
export const nestedInList = (className: string, help: string, slots: Slots): Slot => ({
  kind: "nested",
  className,
  help,
  slots,
  isListed: true,
});
