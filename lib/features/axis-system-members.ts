import { scale3, type Frame } from "@/lib/sketch/space";
import type { Form } from "./form";

interface Member {
  readonly name: string;
  form(axes: Frame): Form;
}

const axis = (name: string, along: "h" | "v" | "normal"): Member => ({
  name,
  form: (axes) => ({ line: { point: axes.origin, direction: axes[along] } }),
});

/** The planes, axes and origin of an axis system. The part's own go by these ids, and a datum's by `id.member`. */
export const AXIS_SYSTEM_MEMBERS: ReadonlyMap<string, Member> = new Map<string, Member>([
  ["xy", { name: "xy plane", form: (plane) => ({ plane }) }],
  [
    "yz",
    {
      name: "yz plane",
      form: ({ origin, h, v, normal }) => ({ plane: { origin, h: v, v: normal, normal: h } }),
    },
  ],
  [
    "zx",
    {
      name: "zx plane",
      form: ({ origin, h, v, normal }) => ({ plane: { origin, h: scale3(h, -1), v: normal, normal: v } }),
    },
  ],
  ["x", axis("x axis", "h")],
  ["y", axis("y axis", "v")],
  ["z", axis("z axis", "normal")],
  ["originPoint", { name: "origin", form: ({ origin }) => ({ point: origin }) }],
]);
