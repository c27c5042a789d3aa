import { itemReference, type Reference } from "@/lib/features/reference";
import type { Id } from "@/lib/part/fields";
import { NOTHING, standardError } from "@/lib/vbscript";
import { objectNamed } from "./arguments";
import type { ArgumentType, InPart } from "./classes";
import { fail } from "./failure";

export interface ReferenceSelf extends InPart {
  /** Absent in the empty reference that recorded macros give a feature until they fill it in. */
  readonly reference: Reference | undefined;
}

/** An object that is no item, but can be given in place of one. */
export interface StandsForReference {
  toReference(): Reference | undefined;
}

const ANYTHING = objectNamed<Partial<ReferenceSelf & StandsForReference> & InPart>("AnyObject");

/** A `Reference`, or the object itself in place of one. An empty one, and `Nothing`, give `undefined`. */
export const REFERENCE_OR_EMPTY: ArgumentType<Reference | undefined> = {
  name: "Reference",
  read(value, self) {
    if (value === NOTHING) return undefined;
    const object = ANYTHING.read(value, self);
    if (object.isA("reference")) return object.self.reference;
    if (object.self.toReference) return object.self.toReference();
    if (object.self.id === undefined) throw standardError(13, `Reference is needed, not ${object.typeName}`);
    return itemReference(object.self.id);
  },
};

export const REFERENCE: ArgumentType<Reference> = {
  name: "Reference",
  read: (value, self) => REFERENCE_OR_EMPTY.read(value, self) ?? fail("The reference is empty."),
};

/** The id of an object, or of the object that a `Reference` was made from. */
export const OBJECT_ID: ArgumentType<Id> = {
  name: "AnyObject",
  read(value, self) {
    const reference = REFERENCE.read(value, self);
    return reference.kind === "item"
      ? reference.id
      : fail(`A whole object is needed here, not its ${reference.kind}.`);
  },
};
