import { EklError } from "@/lib/ekl/diagnostic";
import { countSteps, type Frame } from "@/lib/ekl/frame";
import type { ObjectHost } from "@/lib/ekl/object-host";
import { ANY, isA, NULL, objectType, STRING, typeNamed, type Type } from "@/lib/ekl/types";
import { List, objectItem, type Item, type PartObject, type Value } from "@/lib/ekl/values";
import { withArticle } from "@/lib/units";
import type { Call, EmbeddedCode, FunctionDeclaration, Signature } from "./declaration";

/** What one call on the part counts for against the step limit. */
const LOOKUP_STEPS = 4;

export function objectsOf(frame: Frame, steps = LOOKUP_STEPS): ObjectHost {
  countSteps(frame, steps);
  if (!frame.host.objects) throw new EklError("This needs a part.");
  return frame.host.objects();
}

function attributeOf(frame: Frame, object: PartObject, name: string): Item {
  const item = objectsOf(frame).get(object, name);
  if (!item) throw new EklError(`${object.path} has no attribute named ${name.slice(0, 60)}.`);
  if (item.value instanceof List) countSteps(frame, item.value.items.length);
  return item;
}

/** An attribute of one type of object, such as a hole's `Diameter`. */
export function objectAttribute(
  owner: string,
  { name, type, help, readOnly }: { name: string; type: string; help: string; readOnly?: boolean },
): FunctionDeclaration {
  const run = ([object]: [PartObject], { frame }: Call) => attributeOf(frame, object, name).value;
  const write = ([object, value]: [PartObject, Value], { frame }: Call) =>
    void objectsOf(frame).set(object, name, { type: typeNamed(type), value });
  const signature = { inputs: { [owner.toLowerCase()]: owner }, result: type, run };
  return { name, help, attribute: true, signatures: [readOnly ? signature : { ...signature, write }] };
}

const method = (name: string, help: string, ...signatures: Signature[]): FunctionDeclaration => ({
  name,
  help,
  method: true,
  signatures: signatures.map((each) => ({ ...each, inputs: { feature: "Feature", ...each.inputs } })),
});

type Search = [PartObject, Type, EmbeddedCode | undefined, boolean?];

function* matches([object, type, condition]: Search, { frame, scope }: Call): Generator<Item> {
  const below = objectsOf(frame).descendants(object);
  countSteps(frame, below.length);
  for (const item of [object, ...below].map(objectItem)) {
    if (isA(item.type, type, scope) && (!condition || condition(frame, item).value === true)) yield item;
  }
}

function find([start, type, condition, upward]: Search, call: Call): Value {
  for (let object: PartObject | null = start; object;) {
    const [first] = matches([object, type, condition], call);
    if (first) return first.value;
    object = upward ? (attributeOf(call.frame, object, "Owner").value as PartObject | null) : null;
  }
  return null;
}

const SEARCH = {
  inputs: { type: "TypeName", condition: "String" },
  code: { condition: { kind: "condition", variables: (typeIn) => ({ x: typeIn("type") }) } },
} satisfies Partial<Signature>;

const KINDS: Readonly<Record<string, (type: Type) => boolean>> = {
  Real: ({ kind }) => kind === "number",
  Integer: ({ name }) => name === "Integer",
  String: ({ kind }) => kind === "string",
  Boolean: ({ kind }) => kind === "boolean",
  Object: (type) => type.kind === "object" || type.kind === "list" || type === NULL,
};

function accessors([kind, fits]: [string, (type: Type) => boolean]): FunctionDeclaration[] {
  const what = kind === "Real" ? "a number, in SI" : withArticle(kind);
  const isExact = kind !== "Real" && kind !== "Object";
  const read = ([object, name]: [PartObject, string], { frame }: Call): Value | Item => {
    const item = attributeOf(frame, object, name);
    if (fits(item.type)) return kind === "Object" ? item : item.value;
    throw new EklError(
      `${name} of ${object.path} is ${withArticle(item.type.name)}, not ${withArticle(kind)}.`,
    );
  };
  const write = ([object, name, given]: [PartObject, string, Value | Item], { frame }: Call): undefined => {
    const item = isExact ? { type: typeNamed(kind), value: given as Value } : (given as Item);
    if (!fits(item.type))
      throw new EklError(`SetAttribute${kind} cannot take ${withArticle(item.type.name)}.`);
    objectsOf(frame).set(object, name, item);
  };
  return [
    method(`GetAttribute${kind}`, `An attribute by name, as ${what}.`, {
      inputs: { name: "String" },
      result: kind === "Object" ? "Any" : kind,
      run: read,
    }),
    method(`SetAttribute${kind}`, `Sets an attribute by name to ${what}.`, {
      inputs: { name: "String", value: isExact ? kind : "Any" },
      result: "Nothing",
      run: write,
    }),
  ];
}

function attributeNames(
  [object, wanted = ANY, dynamicOnly]: [PartObject, Type?, boolean?],
  call: Call,
): List {
  const all = objectsOf(call.frame).attributes(object);
  countSteps(call.frame, all.length);
  const listed = all.filter(
    ({ type, isDynamic }) =>
      (isDynamic || !dynamicOnly) && isA(typeNamed(type, call.scope), wanted, call.scope),
  );
  return new List(listed.map(({ name }) => ({ type: STRING, value: name })));
}

const fixed = (name: string, type: string, help: string) =>
  objectAttribute("Feature", { name, type, help, readOnly: true });

export const OBJECTS: readonly FunctionDeclaration[] = [
  fixed("Name", "String", "The name that the tree shows."),
  fixed("Owner", "Feature", "What the object belongs to, or NULL for the part."),
  fixed("Children", "List", "What is directly below the object."),
  method(
    "Query",
    "The object and all below it that are of a type and meet a condition on x. Either may be empty.",
    {
      ...SEARCH,
      result: "List",
      run: (search: Search, call) => new List([...matches(search, call)]),
    },
  ),
  method(
    "Find",
    "The first object that Query would give, or NULL. With upward, the search goes on from each owner.",
    { ...SEARCH, result: "Feature", run: find },
    { ...SEARCH, inputs: { ...SEARCH.inputs, upward: "Boolean" }, result: "Feature", run: find },
  ),
  method("IsASortOf", "Whether the object is of a type, or of a kind of that type.", {
    inputs: { type: "TypeName" },
    result: "Boolean",
    run: ([object, type]: [PartObject, Type], { scope }) => isA(objectType(object.type), type, scope),
  }),
  method("HasAttribute", "Whether the object has an attribute.", {
    inputs: { name: "String" },
    result: "Boolean",
    run: ([object, name]: [PartObject, string], { frame }) =>
      objectsOf(frame)
        .attributes(object)
        .some((attribute) => attribute.name === name),
  }),
  method(
    "ListAttributeNames",
    "The names of the attributes of a type, or of all. dynamicOnly keeps those that SetAttribute made.",
    { inputs: {}, result: "List", run: attributeNames },
    { inputs: { type: "TypeName", dynamicOnly: "Boolean" }, result: "List", run: attributeNames },
  ),
  ...Object.entries(KINDS).flatMap(accessors),
];
