import type { Form } from "@/lib/features/form";
import { ITEM } from "@/lib/macro/any-object";
import { ARRAY, STRING, VARIANT } from "@/lib/macro/arguments";
import {
  defineClass,
  method,
  type ItemSelf,
  type MemberDeclaration,
  type Members,
} from "@/lib/macro/classes";
import { fail } from "@/lib/macro/failure";
import { changeFeature } from "@/lib/part/operations/features";
import { nameOf } from "@/lib/part/paths";
import type { Vec3 } from "@/lib/sketch/space";
import { formOfItem } from "@/lib/update/item-forms";
import { toScalar, toText } from "@/lib/vbscript";

/** A method that fills an array from a datum as it is now. */
export const getter = (help: string, read: (form: Form) => Vec3 | undefined): MemberDeclaration<ItemSelf> =>
  method({ oCoordinates: ARRAY }, "", help, ({ model, id }: ItemSelf, { oCoordinates }) => {
    const form = formOfItem(model.part, id, (holder) => model.updateOne(holder));
    oCoordinates.fill(read(form) ?? fail(`${nameOf(model.part, id)} has not been computed.`));
  });

export const HYBRID_SHAPE = defineClass<ItemSelf>({
  name: "HybridShape",
  base: ITEM,
  help: "A point, a line or a plane.",
  members: {
    SetOption: method(
      { iKey: STRING, iValue: VARIANT },
      "",
      "Keyway's own: sets an option by its stored key, such as `method`.",
      ({ model, id }, { iKey, iValue }) => {
        const value = toScalar(iValue);
        changeFeature(model.part, id, {
          options: { [iKey]: typeof value === "boolean" ? value : toText(value) },
        });
      },
    ),
    Compute: method({}, "", "Updates it, and raises its error.", ({ model, id }) => void model.updateOne(id)),
  },
});

/** By the datum's type. */
export const GETTERS: Readonly<Record<string, Members<ItemSelf>>> = {
  point: { GetCoordinates: getter("Gives its coordinates.", ({ point }) => point) },
  line: {
    GetOrigin: getter("Gives its start.", ({ line }) => line?.point),
    GetDirection: getter("Gives its direction.", ({ line }) => line?.direction),
  },
  plane: {
    GetOrigin: getter("Gives its origin.", ({ plane }) => plane?.origin),
    GetFirstAxis: getter("Gives its H direction.", ({ plane }) => plane?.h),
    GetSecondAxis: getter("Gives its V direction.", ({ plane }) => plane?.v),
  },
};
