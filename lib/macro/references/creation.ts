import { ORIGIN_ELEMENTS } from "@/lib/features/origin-planes";
import { itemReference, turned, type Reference } from "@/lib/features/reference";
import { optional, STRING } from "@/lib/macro/arguments";
import { extend, method, type Binding, type ItemSelf } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { findObject } from "@/lib/macro/part/find";
import type { PartModel } from "@/lib/macro/part-model";
import { REFERENCE_OR_EMPTY } from "@/lib/macro/reference-argument";
import type { Id } from "@/lib/part/fields";
import { withContext } from "@/lib/part/pick-context";
import type { Variant } from "@/lib/vbscript";
import { shortened } from "./name-tree";
import { readName } from "./read-name";
import { BOUNDARIES, REFERENCE_CLASS, referenceObject, REFERENCES } from "./reference";

/**
 * An edge takes the tie-breaks that it has in its context's solid, as if it had been picked there. One that cannot be
 * found stays as written, for the update to report.
 */
function pinned(model: PartModel, reference: Reference, context: Id | undefined): Reference {
  const { geometry } = model.run;
  if (reference.kind !== "edge" || context === undefined || !geometry) return reference;
  const { solid } = model.resultOf(context);
  const located = solid && geometry.locate(solid, reference);
  if (!located?.ok || located.value.kind !== "edge") return reference;
  // The faces stay in the order written, since a chamfer is measured on the first.
  const isSameWay = located.value.faces[0].some((origin) => reference.faces[0].includes(origin));
  return isSameWay ? located.value : turned(located.value);
}

function fromName(model: PartModel, name: string, given?: Reference): Variant {
  if (name.trim() === "") return referenceObject(model, undefined);
  if (!name.includes(":(")) {
    const fixed = [...ORIGIN_ELEMENTS].find(([, element]) => element.name === name)?.[0];
    const id =
      findObject(model.part, name) ?? fixed ?? fail(`The part has nothing named "${shortened(name)}".`);
    return referenceObject(model, itemReference(id));
  }
  const read = readName(model.part, name);
  const context = given?.kind === "item" ? given.id : read.context;
  return referenceObject(model, withContext(pinned(model, read.reference, context), context));
}

const fromObject = method(
  { iObject: REFERENCE_OR_EMPTY },
  "Reference",
  "A reference to an object.",
  ({ model }: ItemSelf, { iObject }) => referenceObject(model, iObject),
);

export const REFERENCES_BINDING: Binding = {
  classes: [REFERENCE_CLASS, REFERENCES, ...Object.values(BOUNDARIES)],
  extensions: [
    extend<ItemSelf>("Part", {
      CreateReferenceFromObject: fromObject,
      CreateReferenceFromGeometry: fromObject,
      CreateReferenceFromName: method(
        { iLabel: STRING },
        "Reference",
        "A reference from a `Brp:` name or an object's name. An empty name gives an empty reference.",
        ({ model }, { iLabel }) => fromName(model, iLabel),
      ),
      CreateReferenceFromBRepName: method(
        { iLabel: STRING, iObjectContext: optional(REFERENCE_OR_EMPTY) },
        "Reference",
        "A reference from a `Brp:` name, looked for in the solid after the context feature.",
        ({ model }, { iLabel, iObjectContext }) => fromName(model, iLabel, iObjectContext),
      ),
    }),
  ],
};
