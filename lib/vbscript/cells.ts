import { toBoolean, toDate, toInteger, toNumber, toText } from "./coercion";
import { standardError } from "./errors";
import { checkArrayLength } from "./limits";
import { currency, finite } from "./operators";
import { integer, isObject, long, NOTHING, TypedNumber, VbArray, type Bounds, type Variant } from "./values";

/** Where a value is kept. Passing by reference shares the cell. */
export interface Cell {
  value: Variant;
}

export type Conversion = (value: Variant) => Variant;

export interface Meter {
  spend(steps: number): void;
}

/** What a declared type means for a variable or for an array's elements. */
export interface Storage {
  convert?: Conversion;
  initial?: () => Variant;
}

export const CONVERSIONS = new Map<string, Conversion>([
  ["boolean", toBoolean],
  ["byte", (value) => new TypedNumber("Byte", toInteger(value, "Byte"))],
  ["integer", (value) => integer(toInteger(value, "Integer"))],
  ["long", (value) => long(toInteger(value))],
  ["single", (value) => new TypedNumber("Single", finite(Math.fround(toNumber(value))))],
  ["double", toNumber],
  ["currency", (value) => currency(toNumber(value))],
  ["date", (value) => new TypedNumber("Date", toDate(value))],
  ["string", toText],
]);

export class TypedCell implements Cell {
  constructor(
    private held: Variant,
    private readonly convert: Conversion,
  ) {}

  get value(): Variant {
    return this.held;
  }

  set value(value: Variant) {
    this.held = this.convert(value);
  }
}

/** `Dim x As New Thing` makes its object whenever it is read without one. */
export class SelfCreatingCell implements Cell {
  private held: Variant = NOTHING;

  constructor(private readonly create: () => Variant) {}

  get value(): Variant {
    if (this.held === NOTHING) this.held = this.create();
    return this.held;
  }

  set value(value: Variant) {
    this.held = value;
  }
}

export class ElementCell implements Cell {
  constructor(
    private readonly array: VbArray,
    private readonly offset: number,
  ) {}

  get value(): Variant {
    return this.array.items[this.offset];
  }

  set value(value: Variant) {
    const { items, convert } = this.array;
    if (this.offset < items.length) items[this.offset] = convert ? convert(value) : value;
  }
}

/** Arrays and records are values: whoever stores one stores a copy. */
export function copyOf(value: Variant, meter: Meter): Variant {
  if (typeof value !== "object" || value instanceof TypedNumber) return value;
  if (!(value instanceof VbArray)) return isObject(value) && value.copy ? value.copy() : value;
  meter.spend(2 + value.items.length);
  const items = value.items.map((item) => copyOf(item, meter));
  return Object.assign(new VbArray(items, value.bounds), { convert: value.convert, initial: value.initial });
}

export function emptyArray({ convert, initial }: Storage): VbArray {
  return Object.assign(new VbArray([], []), { convert, initial });
}

export function resize(array: VbArray, bounds: Bounds[], preserve: boolean, meter: Meter): VbArray {
  if (bounds.some(({ lower, upper }) => upper < lower - 1)) throw standardError(9, "a bound is too low");
  const length = bounds.reduce((product, { lower, upper }) => product * (upper - lower + 1), 1);
  checkArrayLength(length);
  const kept = (old: Bounds, index: number): boolean =>
    index === bounds.length - 1 || (old.lower === bounds[index]?.lower && old.upper === bounds[index].upper);
  if (!preserve) array.items = [];
  else if (array.items.length > 0 && !(array.bounds.length === bounds.length && array.bounds.every(kept))) {
    throw standardError(9, "ReDim Preserve can change only the last dimension");
  }
  const { items, initial } = array;
  meter.spend(2 + Math.abs(length - items.length));
  if (items.length > length) items.length = length;
  while (items.length < length) items.push(initial?.());
  array.bounds = bounds;
  return array;
}
