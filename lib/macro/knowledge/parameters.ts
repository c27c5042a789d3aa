import { quotePath } from "@/lib/ekl";
import { collection, ITEM } from "@/lib/macro/any-object";
import { BOOLEAN, DOUBLE, LONG, STRING } from "@/lib/macro/arguments";
import { defineClass, method, readOnly } from "@/lib/macro/classes";
import type { ArgumentType, ItemSelf, MacroClass, MemberDeclaration } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { thinWallAt } from "@/lib/macro/features/thin-walls";
import { childNamed } from "@/lib/macro/names";
import type { PartModel } from "@/lib/macro/part-model";
import { OBJECT_ID } from "@/lib/macro/reference-argument";
import { ownerOf, PARAMETERS, PART, RELATIONS, type Id } from "@/lib/part/fields";
import type { Item } from "@/lib/part/items";
import { remove } from "@/lib/part/operations/items";
import { addParameter } from "@/lib/part/operations/parameters";
import { addSet } from "@/lib/part/operations/sets";
import { parameterIdsOf, parameterOf } from "@/lib/part/parameters";
import type { Part } from "@/lib/part/part";
import { pathOf } from "@/lib/part/paths";
import { childrenOf, descendantsOf, itemOf } from "@/lib/part/reader";
import { valueTypeNamed, type Scalar, type ValueType } from "@/lib/units";
import type { Variant } from "@/lib/vbscript";
import { availableName } from "./naming";
import { englishPath, resolveRecorded } from "./recorded-paths";
import { fromMacro } from "./values";

/** The parameters of the item `id`. */
export interface ParametersSelf extends ItemSelf {
  readonly isDeep: boolean;
}

/** The user's come last, as macros look there for the one that they have just made. */
function listed({ model: { part }, id, isDeep }: ParametersSelf): Id[] {
  const own = (item: Item | undefined): Id[] =>
    item?.kind === "parameter" ? [item.id] : item ? parameterIdsOf(item) : [];
  const below = (root: Id): Item[] =>
    isDeep
      ? descendantsOf(part, root)
      : childrenOf(part, root).filter(({ kind }) => kind === "parameter" || kind === "constraint");
  const roots = id === PART ? [PART, RELATIONS, PARAMETERS] : [id];
  return [part.item(id), ...roots.flatMap(below)].flatMap(own);
}

/** A loop over `Item(i)` must not list the whole part at each turn. */
const LISTINGS = new WeakMap<Part, { readonly key: string; readonly ids: Id[] }>();

function items(self: ParametersSelf): Id[] {
  const { part } = self.model;
  const key = `${self.id}/${self.isDeep}/${part.outlineRevision}`;
  if (LISTINGS.get(part)?.key !== key) LISTINGS.set(part, { key, ids: listed(self) });
  return LISTINGS.get(part)!.ids;
}

/** Of several whose paths end alike the first is taken, as in CATIA. */
function named(self: ParametersSelf, name: string): Id | undefined {
  const { part } = self.model;
  const typed = name.replaceAll("`", "");
  const paths = [typed, englishPath(part, typed)];
  const id = resolveRecorded(self.model, typed) ?? "";
  if (parameterOf(part, id) && ((self.id === PART && self.isDeep) || items(self).includes(id))) return id;
  return (
    thinWallAt(part, paths[1]!) ??
    items(self).find((each) => paths.some((end) => `\\${pathOf(part, each)}`.endsWith(`\\${end}`)))
  );
}

const holderOf = ({ part }: PartModel, id: Id): Id => (itemOf(part, id, "set") ? id : PARAMETERS);

function create({ model, id }: ParametersSelf, wanted: string, type: ValueType, value?: Scalar): Variant {
  const parent = holderOf(model, id);
  const name = availableName(model, parent, wanted);
  return model.objectOf(addParameter(model.part, { type, name, parent, value }));
}

const creator = (
  type: ValueType,
  returns: string,
  iValue: ArgumentType<Scalar>,
): MemberDeclaration<ParametersSelf> =>
  method({ iName: STRING, iValue }, returns, `Makes a parameter of type ${type}.`, (self, values) =>
    create(self, values.iName, type, values.iValue),
  );

function createSet(model: PartModel, holder: Id, wanted: string): Variant {
  const parent = holderOf(model, holder);
  return model.objectOf(addSet(model.part, { parent, name: availableName(model, parent, wanted) }));
}

export const PARAMETER_COLLECTION: MacroClass<ParametersSelf> = collection<ParametersSelf>({
  name: "Parameters",
  help: "Parameters, found by path or by the end of a path. A new one whose name is empty or taken gets a fresh name.",
  of: "Parameter",
  items,
  named,
  object: ({ model }, id) => model.objectOf(id),
  remove: ({ model }, id) => remove(model.part, [id]),
  members: {
    CreateReal: creator("Real", "RealParam", DOUBLE),
    CreateInteger: creator("Integer", "IntParam", LONG),
    CreateString: creator("String", "StrParam", STRING),
    CreateBoolean: creator("Boolean", "BoolParam", BOOLEAN),
    CreateDimension: method(
      { iName: STRING, iMagnitude: STRING, iValue: DOUBLE },
      "Dimension",
      "Makes a parameter of a magnitude such as `LENGTH` or `MASS`.",
      (self, { iName, iMagnitude, iValue }) => {
        const type = valueTypeNamed(iMagnitude) ?? fail(`There is no magnitude named "${iMagnitude}".`);
        return create(self, iName, type, fromMacro(iValue, type));
      },
    ),
    CreateList: method({ iName: STRING }, "ListParameter", "Makes an empty list.", (self, { iName }) =>
      create(self, iName, "List"),
    ),
    CreateSetOfParameters: method(
      { iFather: OBJECT_ID },
      "ParameterSet",
      "Makes a set, inside the father if that is a set.",
      ({ model }, { iFather }) => createSet(model, iFather, ""),
    ),
    RootParameterSet: readOnly(
      "ParameterSet",
      "The set that holds all of the user's parameters.",
      ({ model }) => model.objectOf(PARAMETERS),
    ),
    SubList: method(
      { iObject: OBJECT_ID, iRecursively: BOOLEAN },
      "Parameters",
      "The parameters of one object, and if asked of all below it.",
      ({ model }, { iObject, iRecursively }): Variant =>
        model.make(PARAMETER_COLLECTION, { id: ownerOf(iObject), isDeep: iRecursively }),
    ),
    GetNameToUseInRelation: method(
      { iObject: OBJECT_ID },
      "String",
      "How a relation writes a parameter or an object.",
      ({ model }, { iObject }) =>
        quotePath(pathOf(model.part, iObject) || fail("That object has no name that a relation can use.")),
    ),
  },
});

/** Its id is that of the set that holds them. */
export const SETS = collection<ItemSelf>({
  name: "ParameterSets",
  help: "The sets directly in a set.",
  of: "ParameterSet",
  items: ({ model, id }) => childrenOf(model.part, id, "set").map((set) => set.id),
  object: ({ model }, id) => model.objectOf(id),
  named: ({ model, id }, name) => itemOf(model.part, childNamed(model.part, id, name) ?? "", "set")?.id,
  members: {
    CreateSet: method({ iName: STRING }, "ParameterSet", "Makes a set.", ({ model, id }, { iName }) =>
      createSet(model, id, iName),
    ),
  },
});

export const SET = defineClass<ItemSelf>({
  name: "ParameterSet",
  base: ITEM,
  help: "A group of parameters.",
  members: {
    DirectParameters: readOnly(
      "Parameters",
      "Those directly in it. What they create goes into it.",
      ({ model, id }) => model.make(PARAMETER_COLLECTION, { id, isDeep: false }),
    ),
    AllParameters: readOnly("Parameters", "Those in it and in its sets.", ({ model, id }) =>
      model.make(PARAMETER_COLLECTION, { id, isDeep: true }),
    ),
    ParameterSets: readOnly("ParameterSets", "The sets directly in it.", ({ model, id }) =>
      model.make(SETS, { id }),
    ),
  },
});
