import { sketch } from "@/lib/features/sketch";
import { collection, ITEM } from "@/lib/macro/any-object";
import { defineClass, method, readOnly } from "@/lib/macro/classes";
import type { ItemSelf, MacroClass, Members } from "@/lib/macro/classes";
import { holeSketchNamed } from "@/lib/macro/features/hole-sketch";
import { childNamed } from "@/lib/macro/names";
import { REFERENCE_OR_EMPTY } from "@/lib/macro/reference-argument";
import { followsZx, ZX_AXES } from "@/lib/macro/sketch/default-axes";
import { bodyUses } from "@/lib/part/bodies";
import { PART, type Id } from "@/lib/part/fields";
import type { Item } from "@/lib/part/items";
import { addItem } from "@/lib/part/operations/items";
import { changeSketch } from "@/lib/part/operations/sketch";
import { createFeature, takeName } from "./in-work";

/** The children of an item that pass a test. */
export function children(
  {
    otherwise,
    ...declared
  }: {
    name: string;
    help: string;
    of: string;
    members?: Members<ItemSelf>;
    /** Asked for a name that no child has. */
    otherwise?: (self: ItemSelf, name: string) => Id | undefined;
  },
  belongs: (item: Item | undefined) => boolean,
): MacroClass<ItemSelf> {
  return collection<ItemSelf>({
    ...declared,
    items: ({ model, id }) => model.childrenWhere(id, belongs),
    object: ({ model }, id) => model.objectOf(id),
    named(self, name) {
      const { part } = self.model;
      const child = childNamed(part, self.id, name) ?? otherwise?.(self, name);
      return belongs(part.item(child ?? "")) ? child : undefined;
    },
  });
}

export const SHAPES = children(
  { name: "Shapes", help: "A body's features, without its sketches.", of: "Shape" },
  (item) => item?.kind === "feature" && item.declaration.yields === "solid",
);

export const SKETCHES = children(
  {
    name: "Sketches",
    help: "A body's sketches.",
    of: "Sketch",
    otherwise: holeSketchNamed,
    members: {
      Add: method(
        { iPlane: REFERENCE_OR_EMPTY },
        "Sketch",
        "Adds a sketch on a plane or a flat face. On the zx plane and its offsets, H is Z and V is X.",
        ({ model, id }, { iPlane }) =>
          model.objectOf(
            createFeature(
              model,
              sketch,
              { body: id, inputs: { support: iPlane ? [iPlane] : [] } },
              (made) => {
                if (followsZx(model.part, iPlane)) changeSketch(model.part, made, { axes: ZX_AXES });
              },
            ),
          ),
      ),
    },
  },
  (item) => item?.kind === "feature" && item.declaration.yields === "sketch",
);

export const BODIES = children(
  {
    name: "Bodies",
    help: "A part's bodies. The main one also answers to `MechanicalTool.1` and to its names in other languages.",
    of: "Body",
    members: {
      Add: method({}, "Body", "Adds a body, which becomes the in-work object.", ({ model }) => {
        // The main body counts as the first.
        model.inWork = addItem(model.part, { kind: "body", name: takeName(model, "Body", 2), parent: PART });
        return model.objectOf(model.inWork);
      }),
    },
  },
  (item) => item?.kind === "body",
);

export const BODY = defineClass<ItemSelf>({
  name: "Body",
  base: ITEM,
  help: "A list of features that make one solid.",
  members: {
    Shapes: readOnly("Shapes", "Its features.", ({ model, id }) => model.make(SHAPES, { id })),
    Sketches: readOnly("Sketches", "Its sketches.", ({ model, id }) => model.make(SKETCHES, { id })),
    InBooleanOperation: readOnly("Boolean", "Whether a boolean feature has used it.", ({ model, id }) =>
      bodyUses(model.part).has(id),
    ),
    Parent: readOnly("Bodies", "The part's bodies.", ({ model }) => model.make(BODIES, { id: PART })),
  },
});
