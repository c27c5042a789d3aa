import type { Frame, Vec3 } from "@/lib/sketch/space";
import { AXIS_SYSTEM_MEMBERS } from "./axis-system-members";
import type { Form } from "./form";

const X: Vec3 = [1, 0, 0];
const Y: Vec3 = [0, 1, 0];
const Z: Vec3 = [0, 0, 1];
const origin: Vec3 = [0, 0, 0];

/** The three planes that every part has, by the id that references use. */
export const ORIGIN_PLANES: ReadonlyMap<string, { readonly name: string; readonly frame: Frame }> = new Map([
  ["xy", { name: "xy plane", frame: { origin, h: X, v: Y, normal: Z } }],
  ["yz", { name: "yz plane", frame: { origin, h: Y, v: Z, normal: X } }],
  ["zx", { name: "zx plane", frame: { origin, h: [-1, 0, 0], v: Z, normal: Y } }],
]);

/** Those planes, the three axes and the origin itself. */
export const ORIGIN_ELEMENTS: ReadonlyMap<string, { readonly name: string; readonly form: Form }> = new Map(
  Array.from(AXIS_SYSTEM_MEMBERS, ([id, { name, form }]) => {
    const plane = ORIGIN_PLANES.get(id)?.frame;
    return [id, { name, form: plane ? { plane } : form({ origin, h: X, v: Y, normal: Z }) }];
  }),
);
