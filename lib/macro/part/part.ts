import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { ANY_OBJECT, collection, fixedName, ITEM } from "@/lib/macro/any-object";
import { LONG, STRING } from "@/lib/macro/arguments";
import { defineClass, method, property, readOnly } from "@/lib/macro/classes";
import type { Binding, InPart, ItemSelf } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { OBJECT_ID } from "@/lib/macro/reference-argument";
import { MAIN_BODY, PART } from "@/lib/part/fields";
import { setVisible } from "@/lib/part/operations/appearance";
import { setActive } from "@/lib/part/operations/parameters";
import { activityOf, exists } from "@/lib/part/parameters";
import { nameOf } from "@/lib/part/paths";
import { errorOf } from "@/lib/update/result";
import { BODIES, BODY, SHAPES, SKETCHES } from "./bodies";
import { findObject } from "./find";
import { inWorkOf } from "./in-work";
import { ORIGIN_ELEMENTS, ORIGIN_PLANE } from "./origin";

const OBJECT = { iObject: OBJECT_ID };

const HYBRID_SHAPE_FACTORY = defineClass<InPart>({
  name: "HybridShapeFactory",
  base: ANY_OBJECT,
  help: "Recorded macros ask for it early. Wireframe and surface elements are not supported.",
  members: {
    ...fixedName("HybridShapeFactory"),
    GSMVisibility: method(
      { ...OBJECT, iShow: LONG },
      "",
      "Hides an object with 0, and shows it with 1.",
      ({ model }, values) => setVisible(model.part, values.iObject, values.iShow !== 0),
    ),
  },
});

const HYBRID_BODIES = collection<InPart>({
  name: "HybridBodies",
  help: "A part's geometrical sets. These are not supported, so it is empty.",
  of: "AnyObject",
  items: () => [],
  object: ({ model }, id) => model.objectOf(id),
});

const switched = (active: boolean, help: string) =>
  method(OBJECT, "", help, ({ model: { part } }: ItemSelf, { iObject }) => {
    if (!exists(part, activityOf(iObject)))
      fail(`${nameOf(part, iObject) || "That"} cannot be switched on or off.`);
    setActive(part, iObject, active);
  });

const PART_CLASS = defineClass<ItemSelf>({
  name: "Part",
  base: ITEM,
  help: "The design in a document.",
  members: {
    Bodies: readOnly("Bodies", "Its bodies.", ({ model }) => model.make(BODIES, { id: PART })),
    MainBody: readOnly("Body", "The body that is measured and exported.", ({ model }) =>
      model.objectOf(MAIN_BODY),
    ),
    OriginElements: readOnly("OriginElements", "Its three planes.", ({ model }) =>
      model.make(ORIGIN_ELEMENTS, {}),
    ),
    HybridBodies: readOnly("HybridBodies", "Its geometrical sets.", ({ model }) =>
      model.make(HYBRID_BODIES, {}),
    ),
    HybridShapeFactory: readOnly("HybridShapeFactory", "Shows and hides objects.", ({ model }) =>
      model.make(HYBRID_SHAPE_FACTORY, {}),
    ),
    InWorkObject: property(
      OBJECT_ID,
      "The feature after which new ones go, or the body at whose end they go.",
      ({ model }) => model.objectOf(inWorkOf(model)),
      ({ model }, id) => {
        const kind = model.part.item(id)?.kind;
        if (kind !== "feature" && kind !== "body" && kind !== "part")
          fail("The in-work object must be a body, a sketch or a feature that exists.");
        model.inWork = kind === "part" ? MAIN_BODY : id;
      },
    ),
    Update: method(
      {},
      "",
      "Updates what has changed, and raises the error of any item that fails.",
      ({ model }) => model.updateAll(),
    ),
    UpdateObject: method(
      OBJECT,
      "",
      "Updates one object and what it needs, and raises its error.",
      ({ model }, { iObject }) => {
        if (iObject === PART) return model.updateAll();
        const isBody = model.part.item(iObject)?.kind === "body";
        for (const id of isBody ? model.part.group("children", iObject) : [iObject]) model.updateOne(id);
      },
    ),
    IsUpToDate: method(
      OBJECT,
      "Boolean",
      "Whether it has been updated without error since the last change.",
      ({ model }, { iObject }) => {
        const kind = model.part.item(iObject)?.kind;
        if (kind === "part" || kind === "body") return model.isUpToDate;
        return model.update.isCurrent(iObject) && !errorOf(model.resultOf(iObject));
      },
    ),
    Activate: switched(true, "Switches a feature or relation on."),
    Inactivate: switched(false, "Switches a feature or relation off."),
    IsInactive: method(
      OBJECT,
      "Boolean",
      "Whether a feature or relation is switched off.",
      ({ model }, { iObject }) =>
        exists(model.part, activityOf(iObject)) && model.valueOf(activityOf(iObject)) === false,
    ),
    FindObjectByName: method(
      { iObjName: STRING },
      "AnyObject",
      "The object with this name, or `Nothing`.",
      ({ model }, { iObjName }) => {
        const id = findObject(model.part, iObjName);
        return id === undefined ? undefined : model.objectOf(id);
      },
    ),
    GetItem: method({ IDName: STRING }, "AnyObject", "The object with this name.", ({ model }, { IDName }) =>
      model.objectOf(findObject(model.part, IDName) ?? fail(`The part has nothing named "${IDName}".`)),
    ),
  },
});

export const PART_BINDING: Binding = {
  classes: [
    PART_CLASS,
    BODIES,
    BODY,
    SHAPES,
    SKETCHES,
    ORIGIN_ELEMENTS,
    ORIGIN_PLANE,
    HYBRID_BODIES,
    HYBRID_SHAPE_FACTORY,
  ],
  classOf({ part }, id) {
    if (id === PART) return PART_CLASS;
    if (ORIGIN_PLANES.has(id)) return ORIGIN_PLANE;
    return part.item(id)?.kind === "body" ? BODY : undefined;
  },
};
