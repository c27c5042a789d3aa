import { EklError, type Host, type PartObject } from "@/lib/ekl";
import { listFromData, parameterValue } from "@/lib/ekl/list-data";
import type { Attribute, ObjectHost } from "@/lib/ekl/object-host";
import { isA, isPlain, STRING, typeNamed } from "@/lib/ekl/types";
import { listItem, NULL_ITEM, objectItem, type Item as Datum } from "@/lib/ekl/values";
import { typeNameOf } from "@/lib/part/code";
import { PART, RELATIONS, type Id } from "@/lib/part/fields";
import { fitsOption, type Item } from "@/lib/part/items";
import { attributesOf, objectsIn } from "@/lib/part/object-model";
import { parameterOf } from "@/lib/part/parameters";
import { nameOf, pathOf } from "@/lib/part/paths";
import type { PartReader } from "@/lib/part/reader";
import { withArticle } from "@/lib/units";
import type { Context } from "./context";
import { holderOf, shapesIn } from "./shapes";

export const objectOf = (part: PartReader, item: Item): PartObject => ({
  id: item.id,
  path: pathOf(part, item.id),
  type: typeNameOf(item),
});

export function objectsBelow(part: PartReader, id: Id, seen = new Set([id])): Item[] {
  // A merge can make an item its own ancestor.
  return objectsIn(part, id).flatMap((item) =>
    seen.has(item.id) ? [] : [item, ...objectsBelow(part, item.id, seen.add(item.id))],
  );
}

const STRUCTURE: readonly Attribute[] = [
  { name: "Name", type: "String" },
  { name: "Owner", type: "Feature" },
  { name: "Children", type: "List" },
];

function structureOf(part: PartReader, object: PartObject, name: string): Datum | undefined {
  const item = part.item(object.id);
  if (name === "Name") {
    return { type: STRING, value: item ? nameOf(part, item.id) : object.path.split("\\").at(-1) };
  }
  if (name === "Children")
    return listItem(objectsIn(part, object.id).map((each) => objectItem(objectOf(part, each))));
  if (name !== "Owner") return undefined;
  const parent = item ? item.parent : holderOf(object);
  const owner = part.item(parent === RELATIONS ? PART : parent);
  return owner ? objectItem(objectOf(part, owner)) : NULL_ITEM;
}

/** Whether a program may set a parameter or an option that it reaches as an attribute. */
export type Permission = (id: Id, attribute: string) => boolean;

/** The objects of a part for one run. Their values go through `values`, like those that the program names. */
export function objectHostFor(
  context: Context,
  values: Pick<Host, "read" | "write">,
  canSet?: Permission,
): ObjectHost {
  const { part } = context;
  const made = new Map<Id, Map<string, Datum>>();
  const known = new Map<Id, ReturnType<typeof attributesOf>>();

  function declared({ id }: PartObject) {
    const item = part.item(id);
    if (item && !known.has(id)) known.set(id, attributesOf(part, item));
    return known.get(id) ?? [];
  }

  function get(object: PartObject, name: string): Datum | undefined {
    const fixed = made.get(object.id)?.get(name) ?? structureOf(part, object, name);
    const attribute = fixed ? undefined : declared(object).find((each) => each.name === name);
    if (!attribute) return fixed;
    const value = values.read(attribute.id);
    return {
      type: typeNamed(attribute.type),
      value: typeof value === "object" ? listFromData(value) : value,
    };
  }

  function set(object: PartObject, name: string, datum: Datum): void {
    const attribute = declared(object).find((each) => each.name === name);
    const subject = `${name} of ${object.path}`;
    if (attribute?.readOnly || STRUCTURE.some((each) => each.name === name)) {
      throw new EklError(`${subject} is read-only.`);
    }
    if (!attribute) return void made.set(object.id, (made.get(object.id) ?? new Map()).set(name, datum));
    if (canSet?.(attribute.id, name) === false) {
      throw new EklError(
        `${subject} can be set only by an action, or by code that is written out in a rule.`,
      );
    }
    const type = typeNamed(attribute.type);
    const isInSi = isPlain(datum.type) && type.kind === "number" && type.name !== "Integer";
    if (!isInSi && !isA(datum.type, type)) {
      throw new EklError(
        `${subject} needs ${withArticle(type.name)}, but this is ${withArticle(datum.type.name)}.`,
      );
    }
    const item = part.item(object.id);
    const option = attribute.isOption && item?.kind === "feature" && item.declaration.options[attribute.key];
    if (option && option.kind === "choice" && !fitsOption(option, datum.value)) {
      throw new EklError(`${subject} must be one of: ${Object.keys(option.choices).join(", ")}.`);
    }
    values.write(attribute.id, parameterValue(datum.value));
  }

  return {
    ...shapesIn(context),
    get,
    set,
    attributes: (object) => [
      ...STRUCTURE,
      ...declared(object),
      ...Array.from(made.get(object.id) ?? [], ([name, { type }]) => ({
        name,
        type: type.name,
        isDynamic: true,
      })),
    ],
    descendants: ({ id }) => objectsBelow(part, id).map((item) => objectOf(part, item)),
    authorizedValues(id) {
      const parameter = parameterOf(part, id);
      return parameter?.values?.map((value) => ({ type: typeNamed(parameter.type), value })) ?? [];
    },
  };
}
