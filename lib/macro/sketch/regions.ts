import { regionReference } from "@/lib/features/reference";
import { ARRAY, DOUBLE, numbers, optional } from "@/lib/macro/arguments";
import { type ItemSelf, type Members, method } from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { REFERENCE } from "@/lib/macro/reference-argument";
import { referenceObject } from "@/lib/macro/references/reference";
import { regionsIn } from "@/lib/sketch/profile";
import { encloses } from "@/lib/sketch/profile/loops";
import type { VbArray } from "@/lib/vbscript";
import { operandIn } from "./constraining";
import { placedSketch } from "./state";

export const REGION_MEMBERS: Members<ItemSelf> = {
  RegionAt: method(
    { iH: DOUBLE, iV: DOUBLE },
    "Reference",
    "Keyway's own. The region that now lies round a place, as a profile for `AddNewPadFromRef`, `SetInput` and the like.",
    ({ model, id }: ItemSelf, { iH, iV }) => {
      const { elements, axis } = placedSketch(model, id);
      const region = regionsIn(elements, { axis }).find(
        ({ outer, holes }) => encloses(outer, [iH, iV]) && !holes.some((hole) => encloses(hole, [iH, iV])),
      );
      return referenceObject(
        model,
        regionReference(id, region?.name ?? fail(`The sketch has no region at H ${iH} mm, V ${iV} mm.`)),
      );
    },
  ),
  Region: method(
    { iLeftOf: ARRAY, iRightOf: ARRAY, iPlace: optional(numbers(3)) },
    "Reference",
    "Keyway's own. The region whose outline has it on the left of some curves and on the right of others. The left of a circle is its inside. If several do, `iPlace` holds their number, and this one's H and V from their mean.",
    (self: ItemSelf, { iLeftOf, iRightOf, iPlace }) => {
      const idsOf = ({ items }: VbArray): string[] =>
        items.map((item) => operandIn(self.model, self.id, REFERENCE.read(item, self)).id).sort();
      const place = iPlace && { place: { among: iPlace[0]!, offset: [iPlace[1]!, iPlace[2]!] as const } };
      return referenceObject(
        self.model,
        regionReference(self.id, { left: idsOf(iLeftOf), right: idsOf(iRightOf), ...place }),
      );
    },
  ),
};
