import { long, standardError, toArray, toBoolean, toInteger, toNumber, toObject } from "@/lib/vbscript";
import { toScalar, toText, typeNameOf, type Variant, type VbArray } from "@/lib/vbscript";
import type { ArgumentType, ItemSelf, MacroClass, Self } from "./classes";
import { ENUMERATIONS, type ConstantOf, type Enumeration } from "./constants";
import { fail } from "./failure";
import { MacroObject } from "./object";

export const DOUBLE: ArgumentType<number> = { name: "Double", read: (value) => toNumber(value) };
export const LONG: ArgumentType<number> = { name: "Long", read: (value) => toInteger(value) };
export const STRING: ArgumentType<string> = { name: "String", read: (value) => toText(value) };
export const BOOLEAN: ArgumentType<boolean> = { name: "Boolean", read: (value) => toBoolean(value) };
export const VARIANT: ArgumentType<Variant> = { name: "Variant", read: (value) => value };

/** The caller's own array, for a method to `fill`. */
export const ARRAY: ArgumentType<VbArray> = { name: "Array", read: (value) => toArray(value) };

/** A rank counted from 1, or a name. */
export const INDEX: ArgumentType<number | string> = {
  name: "Variant",
  read: (value) => (typeof toScalar(value) === "string" ? toText(value) : toInteger(value)),
};

/** The first `count` numbers of an array. */
export const numbers = (count: number): ArgumentType<number[]> => ({
  name: "Array",
  read(value) {
    const { items } = toArray(value);
    if (items.length < count) throw standardError(13, `${count} numbers are needed, not ${items.length}`);
    return items.slice(0, count).map((item) => toNumber(item));
  },
});

export const optional = <T>(type: ArgumentType<T>): ArgumentType<T | undefined> => ({
  ...type,
  optional: true,
});

/** An object of the class with this name, or of one derived from it, in the same part as the receiver. */
export const objectNamed = <S extends Self = ItemSelf>(name: string): ArgumentType<MacroObject<S>> => ({
  name,
  read(value, { model }) {
    const object = toObject(value, `the ${name}`);
    if (!(object instanceof MacroObject) || !object.isA(name.toLowerCase()))
      throw standardError(13, `${name} is needed, not ${typeNameOf(value)}`);
    if (model && object.self.model && object.self.model !== model)
      fail(`That ${object.typeName} belongs to another part.`);
    return object as MacroObject<S>;
  },
});

/** What an object of a class stands for. */
export function instanceOf<S extends Self>(type: MacroClass<S>): ArgumentType<S> {
  const { name, read } = objectNamed<S>(type.name);
  return { name, read: (value, self) => read(value, self).self };
}

/** Members take and give the constant's name; macros see its number. */
export function constantOf<E extends Enumeration>(name: E): ArgumentType<ConstantOf<E>> {
  const constants: readonly string[] = ENUMERATIONS[name];
  return {
    name,
    read(value) {
      const constant = constants[toInteger(value)];
      if (constant === undefined) throw standardError(5, `${toText(value)} is not a value of ${name}`);
      return constant as ConstantOf<E>;
    },
    write: (constant) => long(constants.indexOf(constant as string)),
  };
}
