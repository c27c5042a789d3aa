import { FEATURES } from "@/lib/features";
import { faceOrigin } from "@/lib/features/reference";
import { parentsOf } from "@/lib/part/dependants";
import { MAIN_BODY, parameterId, type Id } from "@/lib/part/fields";
import { addFeature, changeFeature } from "@/lib/part/operations/features";
import { checkedName, demandFreeName } from "@/lib/part/operations/items";
import { demandItem } from "@/lib/part/operations/operation";
import type { Part } from "@/lib/part/part";
import { nameOf } from "@/lib/part/paths";
import { childrenOf } from "@/lib/part/reader";
import type { Update } from "@/lib/update/update";
import { assign, edit, refuse } from "./editing";
import type { Handles } from "./handles";
import type { Feature, Value } from "./types";

/** Sorts each field into the inputs, options and parameters that the type declares. */
export function addDeclared(
  update: Update,
  handles: Handles,
  type: string,
  { name, ...fields }: Readonly<Record<string, unknown>>,
): Id {
  const { part } = update;
  const { inputs, options, parameters } =
    FEATURES.get(type) ??
    refuse(`There is no such feature type. There are: ${[...FEATURES.keys()].join(", ")}.`);
  const wanted = name === undefined ? undefined : checkedName(String(name));
  if (wanted !== undefined) demandFreeName(part, MAIN_BODY, wanted);
  const id = addFeature(part, type, { name: wanted });
  for (const [key, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    if (Object.hasOwn(parameters, key)) assign(update, parameterId(id, key), value as Value);
    else if (Object.hasOwn(options, key))
      changeFeature(part, id, { options: { [key]: value as string | boolean } });
    else if (Object.hasOwn(inputs, key))
      changeFeature(part, id, { inputs: { [key]: [value].flat().map((each) => handles.referenceOf(each)) } });
    else
      refuse(
        `It has no field ${key}. It has: ${Object.keys({ ...inputs, ...options, ...parameters }).join(", ")}.`,
      );
  }
  return id;
}

export function featureOver(part: Part, handles: Handles, id: Id): Feature {
  const feature: Feature = {
    kind: "feature",
    get name() {
      return nameOf(part, id);
    },
    face: (role, ...sources) =>
      edit(part, nameOf(part, id), () => {
        const item = demandItem(part, id, "feature");
        const { faces } = item.declaration;
        if (!Object.hasOwn(faces, role))
          refuse(`It makes no face "${role}". It makes: ${Object.keys(faces).join(", ") || "none"}.`);
        const sketches = parentsOf(item);
        const named = (name: string): Id =>
          sketches.flatMap((sketch) => childrenOf(part, sketch, "element")).find((each) => each.name === name)
            ?.id ?? refuse(`Its sketch has no element named ${name}.`);
        const origins = sources.map((source) => {
          if (typeof source === "string") return named(source);
          return source.kind === "face"
            ? handles.faceOf(source).origins[0]!
            : handles.elementOf(source, sketches);
        });
        return handles.face({ kind: "face", origins: [faceOrigin(id, role, ...origins.sort())] });
      }),
  };
  return handles.item(feature, id);
}
