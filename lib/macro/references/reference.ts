import type { Reference } from "@/lib/features/reference";
import { ANY_OBJECT, collection } from "@/lib/macro/any-object";
import { defineClass, readOnly, type InPart, type MacroClass } from "@/lib/macro/classes";
import type { MacroObject } from "@/lib/macro/object";
import type { PartModel } from "@/lib/macro/part-model";
import type { ReferenceSelf } from "@/lib/macro/reference-argument";
import { NameWriter } from "./write-name";

const displayName = ({ model, reference }: ReferenceSelf): string =>
  reference ? new NameWriter(model.part).displayName(reference) : "";

export const REFERENCE_CLASS = defineClass<ReferenceSelf>({
  name: "Reference",
  base: ANY_OBJECT,
  help: "Points to an object, a face or an edge.",
  members: {
    DisplayName: readOnly(
      "String",
      "The object's name, or the `Brp:` name of the face or edge.",
      displayName,
    ),
    Name: readOnly("String", "The same as `DisplayName`.", displayName),
  },
});

/** What a selection gives for a face or an edge. */
export const BOUNDARIES: Record<"face" | "edge" | "vertex", MacroClass<ReferenceSelf>> = {
  face: { name: "Face", base: REFERENCE_CLASS, help: "A face of a solid.", members: {} },
  edge: { name: "Edge", base: REFERENCE_CLASS, help: "An edge of a solid.", members: {} },
  vertex: { name: "Vertex", base: REFERENCE_CLASS, help: "A vertex of a solid.", members: {} },
};

export const referenceObject = (
  model: PartModel,
  reference: Reference | undefined,
): MacroObject<ReferenceSelf> => model.make(REFERENCE_CLASS, { reference });

export const REFERENCES = collection<InPart & { readonly references: readonly Reference[] }, Reference>({
  name: "References",
  help: "The faces and edges that a feature holds.",
  of: "Reference",
  items: ({ references }) => references,
  object: ({ model }, reference) => referenceObject(model, reference),
});
