import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { ANY_OBJECT, fixedName } from "@/lib/macro/any-object";
import { ARRAY } from "@/lib/macro/arguments";
import { defineClass, method, readOnly, type InPart, type ItemSelf } from "@/lib/macro/classes";
import { ZX_AXES } from "@/lib/macro/sketch/default-axes";

const axis = (which: "origin" | "h" | "v", help: string) =>
  method({ oCoordinates: ARRAY }, "", help, ({ id }: ItemSelf, { oCoordinates }) =>
    oCoordinates.fill((id === "zx" ? ZX_AXES : ORIGIN_PLANES.get(id)!.frame)[which]),
  );

export const ORIGIN_PLANE = defineClass<ItemSelf>({
  name: "Plane",
  base: ANY_OBJECT,
  help: "One of the three planes that every part has.",
  members: {
    Name: readOnly("String", "Its name.", ({ id }) => ORIGIN_PLANES.get(id)?.name),
    GetOrigin: axis("origin", "Gives its origin."),
    GetFirstAxis: axis("h", "Gives its H direction."),
    GetSecondAxis: axis("v", "Gives its V direction."),
  },
});

const plane = (id: string) =>
  readOnly("Plane", `The ${id} plane.`, ({ model }: InPart) => model.objectOf(id));

export const ORIGIN_ELEMENTS = defineClass<InPart>({
  name: "OriginElements",
  base: ANY_OBJECT,
  help: "The part's three planes.",
  members: {
    ...fixedName("OriginElements"),
    PlaneXY: plane("xy"),
    PlaneYZ: plane("yz"),
    PlaneZX: plane("zx"),
  },
});
