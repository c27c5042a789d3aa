import { ANY_OBJECT } from "@/lib/macro/any-object";
import { DOUBLE } from "@/lib/macro/arguments";
import { defineClass, property, type ItemSelf } from "@/lib/macro/classes";
import { ownerOf, parameterId, type Id } from "@/lib/part/fields";
import { resolvePath } from "@/lib/part/paths";
import { itemOf, type PartReader } from "@/lib/part/reader";

const key = ({ model, id }: ItemSelf): string => `${model.serial}/${id}`;

export const THIN_WALL = defineClass<ItemSelf>({
  name: "ThinWall",
  base: ANY_OBJECT,
  help: "A feature's `ThickThin1` or `ThickThin2`. Recorded macros set them, though they only count with `IsThin`.",
  members: {
    Value: property(
      DOUBLE,
      "Reads back during the run, and is not kept.",
      (self) => self.run.settings.get(key(self)) ?? 0,
      (self, value) => void self.run.settings.set(key(self), value),
    ),
  },
});

export const isThinWall = (id: Id): boolean => /^\.thickThin[12]$/.test(id.slice(ownerOf(id).length));

/** The id of the thickness that a path ends in, if it does. */
export function thinWallAt(part: PartReader, path: string): Id | undefined {
  const [, owner = "", number] = /([^\\]{1,200})\\ThickThin([12])$/.exec(path.slice(-220)) ?? [];
  const feature = number && itemOf(part, resolvePath(part, owner) ?? "", "feature");
  return feature ? parameterId(feature.id, `thickThin${number}`) : undefined;
}
