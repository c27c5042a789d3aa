import type { UnitSystem } from "@/lib/units/value";
import type { ParameterValue } from "./list-data";
import type { ObjectTypes } from "./object-types";

/** What a name in a program stands for. */
export type Binding =
  | { readonly kind: "parameter"; readonly id: string; readonly type: string; readonly readOnly: boolean }
  /** A body, feature or relation. `type` is its EKL type, such as `Pad`. */
  | { readonly kind: "object"; readonly id: string; readonly type: string }
  /** Something that the program was written against and that has since been deleted. */
  | { readonly kind: "deleted"; readonly id: string };

/** The names that a program is compiled against. */
export interface Scope {
  /** Finds a path as written, without backticks. */
  lookup(path: string): Binding | undefined;
  /** Every path, for completion and for "did you mean". Costs as much as the part is large. */
  paths(): Iterable<string>;
  /** Object types beyond those that every program knows. */
  readonly objectTypes?: ObjectTypes;
}

/**
 * The part as a running program sees it. A host reports a fault of the program by throwing `EklError`.
 * Anything else that it throws passes through the evaluator untouched.
 */
export interface Host {
  /** The units in which messages show magnitudes. Millimetres unless given. */
  readonly units?: UnitSystem;
  read(parameterId: string): ParameterValue;
  write(parameterId: string, value: ParameterValue): void;
  /** The names for expressions that are made while the program runs. Without it, those it was compiled against. */
  scope?(): Scope;
  /** Measures the solid as it stands after a feature, or at the end of a body, in SI. */
  measure(objectId: string, quantity: "volume" | "area"): number;
}
