import { datumLine } from "@/lib/features/datum-line";
import { itemReference, type Reference } from "@/lib/features/reference";
import { ANY_OBJECT, fixedName } from "@/lib/macro/any-object";
import { defineClass, readOnly, type ArgumentType, type InPart } from "@/lib/macro/classes";
import { MacroObject } from "@/lib/macro/object";
import type { PartModel } from "@/lib/macro/part-model";
import { REFERENCE, type StandsForReference } from "@/lib/macro/reference-argument";
import type { Vec3 } from "@/lib/sketch/space";
import { addLooseShape } from "./loose-shape";

/** It has one or the other. */
export interface Direction {
  readonly reference?: Reference;
  readonly components?: Vec3;
}

type DirectionSelf = InPart & StandsForReference & { readonly direction: Direction };

export const DIRECTION_CLASS = defineClass<DirectionSelf>({
  name: "HybridShapeDirection",
  base: ANY_OBJECT,
  help: "A direction, given by a line, a plane or three components. It can stand in for a reference.",
  members: {
    ...fixedName("Direction"),
    Type: readOnly("Long", "0 if it is given by an object, and 1 by components.", ({ direction }) =>
      direction.components ? 1 : 0,
    ),
  },
});

function lineAlong(model: PartModel, [directionX, directionY, directionZ]: Vec3): Reference {
  const line = addLooseShape(model, datumLine, {
    inputs: { point: [itemReference("originPoint")] },
    options: { method: "pointDirection", directionType: "components" },
    values: { directionX, directionY, directionZ },
  });
  return itemReference(line);
}

export const directionObject = (model: PartModel, direction: Direction): MacroObject<DirectionSelf> =>
  model.make(DIRECTION_CLASS, {
    direction,
    toReference: () => (direction.components ? lineAlong(model, direction.components) : direction.reference),
  });

export const DIRECTION: ArgumentType<Direction> = {
  name: DIRECTION_CLASS.name,
  read: (value, self) =>
    value instanceof MacroObject && value.isA("hybridshapedirection")
      ? (value.self as DirectionSelf).direction
      : { reference: REFERENCE.read(value, self) },
};
