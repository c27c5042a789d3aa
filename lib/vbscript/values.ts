import { standardError } from "./errors";
import { checkArrayLength } from "./limits";

/** `undefined` is Empty, `null` is Null, and a plain number is a Double. */
export type Variant = undefined | null | boolean | number | string | TypedNumber | VbArray | VbObject;

export const EMPTY = undefined;
export const NULL = null;

export type NumberType = "Byte" | "Integer" | "Long" | "Single" | "Currency" | "Date" | "Error";

/** A number of any subtype but Double. A Date counts days from 30 December 1899. */
export class TypedNumber {
  constructor(
    readonly type: NumberType,
    readonly value: number,
  ) {}
}

/** An argument that was left out, as in `Draw 1, , 3`. */
export const MISSING = new TypedNumber("Error", 448);

export function long(value: number): TypedNumber {
  return new TypedNumber("Long", value + 0);
}

export function integer(value: number): TypedNumber {
  return new TypedNumber("Integer", value + 0);
}

export interface Bounds {
  lower: number;
  upper: number;
}

/** In `items` the first index varies fastest. An array declared as `Dim list()` has no bounds yet. */
export class VbArray {
  /** Converts what is stored in an array that was declared with a type. */
  convert?: (value: Variant) => Variant;
  /** The value of a new element. */
  initial?: () => Variant;
  fixed = false;

  constructor(
    public items: Variant[],
    public bounds: Bounds[] = [{ lower: 0, upper: items.length - 1 }],
  ) {
    checkArrayLength(items.length);
  }

  offsetOf(indices: number[]): number {
    if (indices.length !== this.bounds.length) {
      throw standardError(9, `the array has ${this.bounds.length} dimensions, not ${indices.length}`);
    }
    let offset = 0;
    for (let dimension = indices.length - 1; dimension >= 0; dimension--) {
      const { lower, upper } = this.bounds[dimension]!;
      const index = indices[dimension]!;
      if (index < lower || index > upper) throw standardError(9, `${index} is not in ${lower} to ${upper}`);
      offset = offset * (upper - lower + 1) + index - lower;
    }
    return offset;
  }

  /** Writes results from the first element on, as `GetOrigin` does. An array without bounds takes their size. */
  fill(values: readonly Variant[]): void {
    if (this.bounds.length === 0) this.bounds = [{ lower: 0, upper: values.length - 1 }];
    else if (values.length > this.items.length) {
      throw standardError(9, `the array needs ${values.length} elements, and has ${this.items.length}`);
    }
    values.forEach((value, index) => (this.items[index] = value));
  }
}

export interface Member {
  /** As the macro spells it, for messages. */
  name: string;
  /** In lower case, for looking up. */
  key: string;
}

export const DEFAULT_MEMBER: Member = { name: "", key: "" };

/** An object of the host, or of the language itself. Unknown members throw `unsupportedMember`. */
export interface VbObject {
  readonly typeName: string;
  /**
   * Reads a property or calls a method. Arrays arrive uncopied, even in parentheses, so `fill` reaches the
   * caller. To set an argument by reference, assign to `args[i]`. A property without parameters hands
   * arguments on to its value with `applyArguments`, as in `part.Bodies(1)`.
   */
  get(member: Member, args: Variant[]): Variant;
  /** Assigns a property. An object arrives as itself, whether or not the macro wrote `Set`. */
  set?(member: Member, args: Variant[], value: Variant, withSet: boolean): void;
  /** The items of `For Each`. */
  enumerate?(): Iterable<Variant>;
  /** What `Is` compares, where two wrappers can stand for one thing. */
  readonly identity?: unknown;
  /** Answers `TypeOf ... Is` for types other than `typeName`. The name is in lower case. */
  isA?(type: string): boolean;
  /** A member's parameters in order, which lets a macro name its arguments. */
  parameterNames?(member: Member): readonly string[] | undefined;
  /** Present on the values of a `Type`, which are copied on assignment. */
  copy?(): VbObject;
}

function refuseNothing(member: Member): never {
  throw standardError(91, member.name ? `Nothing has no member ${member.name}` : undefined);
}

export const NOTHING: VbObject = { typeName: "Nothing", get: refuseNothing, set: refuseNothing };

/** True for `NOTHING` too, as `IsObject` is. */
export function isObject(value: Variant): value is VbObject {
  return (
    typeof value === "object" && value !== null && !(value instanceof TypedNumber || value instanceof VbArray)
  );
}

export function identityOf(object: VbObject): unknown {
  return object.identity ?? object;
}

export function typeNameOf(value: Variant): string {
  if (value === undefined) return "Empty";
  if (value === null) return "Null";
  if (typeof value === "number") return "Double";
  if (typeof value === "string") return "String";
  if (typeof value === "boolean") return "Boolean";
  if (value instanceof TypedNumber) return value.type;
  if (value instanceof VbArray) return `${value.convert ? typeNameOf(value.initial?.()) : "Variant"}()`;
  return value.typeName;
}
