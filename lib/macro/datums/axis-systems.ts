import { axisSystem } from "@/lib/features/axis-system";
import { collection, ITEM } from "@/lib/macro/any-object";
import { BOOLEAN, numbers } from "@/lib/macro/arguments";
import { defineClass, method, property, type InPart, type ItemSelf, type Members } from "@/lib/macro/classes";
import { choice, fixed, input, type FeatureBinding, type Slots } from "@/lib/macro/features/binding";
import { membersOfSlots } from "@/lib/macro/features/slot-members";
import { childNamed, englishName, madeAs } from "@/lib/macro/names";
import { takeName } from "@/lib/macro/part/in-work";
import type { PartModel } from "@/lib/macro/part-model";
import { PART, type Id } from "@/lib/part/fields";
import type { Item } from "@/lib/part/items";
import { addFeature, changeFeature } from "@/lib/part/operations/features";
import { rename } from "@/lib/part/operations/items";
import { descendantsOf } from "@/lib/part/reader";
import { fromModel } from "@/lib/units";
import { getter } from "./geometry";

const AXES = [
  { of: "x", name: "XAxis", along: "h" },
  { of: "y", name: "YAxis", along: "v" },
  { of: "z", name: "ZAxis", along: "normal" },
] as const;

const axisSlots = ({ of, name }: (typeof AXES)[number]): Slots => ({
  [`${name}Type`]: choice(`${of}Type`, "CATAxisSystemAxisType", {
    catAxisSystemAxisSameDirection: "along",
    catAxisSystemAxisByCoordinates: "coordinates",
    catAxisSystemAxisOppositeDirection: "against",
  }),
  [`${name}Direction`]: input(`${of}Direction`),
});

export const axisSystemBinding: FeatureBinding = {
  declaration: axisSystem,
  className: "AxisSystem",
  factories: {},
  members: {
    Type: fixed("CATAxisSystemMainType", "catAxisSystemStandard"),
    OriginType: choice("originType", "CATAxisSystemOriginType", {
      catAxisSystemOriginByPoint: "point",
      catAxisSystemOriginByCoordinates: "coordinates",
    }),
    OriginPoint: input("origin"),
    ...Object.assign({}, ...AXES.map(axisSlots)),
  },
  faces: {},
};

function put({ model, id }: ItemSelf, of: string, [x = 0, y = 0, z = 0]: readonly number[]): void {
  const stored = (value: number): number => (of === "origin" ? fromModel(value, "Length") : value);
  changeFeature(model.part, id, {
    options: { [`${of}Type`]: "coordinates" },
    values: { [`${of}X`]: stored(x), [`${of}Y`]: stored(y), [`${of}Z`]: stored(z) },
  });
}

const putter = (of: string, help: string) =>
  method({ iCoordinates: numbers(3) }, "", help, (self: ItemSelf, values) =>
    put(self, of, values.iCoordinates),
  );

const axisMembers = ({ of, name, along }: (typeof AXES)[number]): Members<ItemSelf> => ({
  [`Put${name}`]: putter(of, `Sets its ${of.toUpperCase()} axis by components.`),
  [`Get${name}`]: getter(`Gives its ${of.toUpperCase()} axis.`, ({ axes }) => axes?.[along]),
});

const current = new WeakMap<PartModel, Id>();

export const AXIS_SYSTEM = defineClass<ItemSelf>({
  name: "AxisSystem",
  base: ITEM,
  help: axisSystem.help,
  members: {
    ...membersOfSlots(axisSystemBinding.members, axisSystem, "AxisSystem", []),
    ...Object.assign({}, ...AXES.map(axisMembers)),
    PutOrigin: putter("origin", "Sets its origin by coordinates."),
    GetOrigin: getter("Gives its origin.", ({ point }) => point),
    PutVectors: method(
      { iVectorX: numbers(3), iVectorY: numbers(3) },
      "",
      "Sets its X and Y axes by components.",
      (self: ItemSelf, { iVectorX, iVectorY }) => {
        put(self, "x", iVectorX);
        put(self, "y", iVectorY);
      },
    ),
    IsCurrent: property(
      BOOLEAN,
      "Lasts for this run. A point is measured in it only through `RefAxisSystem`.",
      ({ model, id }: ItemSelf) => current.get(model) === id,
      ({ model, id }, isCurrent) => {
        if (isCurrent) current.set(model, id);
        else if (current.get(model) === id) current.delete(model);
      },
    ),
  },
});

export const isAxisSystem = (item: Item | undefined): boolean =>
  item?.kind === "feature" && item.declaration.type === axisSystem.type;

const ABSOLUTE = "Absolute Axis System";

const addSystem = (model: PartModel): Id =>
  addFeature(model.part, axisSystem.type, { name: takeName(model, axisSystem.name), body: PART });

/** Most installations of CATIA start each part with the absolute one. Here it is made when it is asked for. */
function systemNamed(model: PartModel, name: string): Id | undefined {
  const { part } = model;
  const found = [
    childNamed(part, PART, name),
    ...part.group("named", name),
    madeAs(part, name.replace("Axis System.", "AxisSystem.")),
  ].find((id) => isAxisSystem(part.item(id ?? "")));
  if (found !== undefined || englishName(name) !== ABSOLUTE) return found;
  const id = addSystem(model);
  rename(part, id, ABSOLUTE);
  return id;
}

export const AXIS_SYSTEMS = collection<InPart>({
  name: "AxisSystems",
  help: "A part's axis systems. `Absolute Axis System` is made when it is first asked for.",
  of: "AxisSystem",
  items: ({ model }) =>
    descendantsOf(model.part, PART).flatMap((item) => (isAxisSystem(item) ? item.id : [])),
  object: ({ model }, id) => model.objectOf(id),
  named: ({ model }, name) => systemNamed(model, name),
  members: {
    Add: method({}, "AxisSystem", "Adds one that lies on the part's own axes.", ({ model }: InPart) =>
      model.objectOf(addSystem(model)),
    ),
  },
});
