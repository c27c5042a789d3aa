import { cross3, dot3, length3, scale3, unit3, type Frame, type Vec3 } from "@/lib/sketch/space";
import { number, pick } from "./datum-fields";
import { declareFeature, type OptionValues } from "./declaration";
import { flattened, PARALLEL } from "./form";

type Letter = "x" | "y" | "z";

const LETTERS = ["x", "y", "z"] as const;
const PART_AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

const isTyped = (of: Letter | "origin") => (options: OptionValues) => options[`${of}Type`] === "coordinates";
const isPicked = (of: Letter | "origin") => (options: OptionValues) => !isTyped(of)(options);
const sectionOf = (of: Letter): string => `${of.toUpperCase()} axis`;

const direction = (of: Letter) =>
  ({
    ...pick("direction", `${of.toUpperCase()} direction`, "Follows from the others", isPicked(of)),
    optional: true,
    section: sectionOf(of),
  }) as const;

const source = (of: Letter) =>
  ({
    kind: "choice",
    label: `${of.toUpperCase()} runs`,
    choices: { along: "Along a pick", against: "Against a pick", coordinates: "By components" },
    default: "along",
    section: sectionOf(of),
  }) as const;

const component = (of: Letter, along: Letter) => ({
  ...number("Real", along.toUpperCase(), Number(of === along), isTyped(of)),
  path: `${of.toUpperCase()}Axis\\${along.toUpperCase()}`,
  attribute: `${of.toUpperCase()}Axis${along.toUpperCase()}`,
  section: sectionOf(of),
});

const coordinate = (along: string) => ({
  ...number("Length", along, 0, isTyped("origin")),
  path: `Origin\\${along}`,
});

/** One axis as it is given. `rank` is 0 for X, 1 for Y and 2 for Z. */
interface Given {
  readonly rank: number;
  readonly along: Vec3;
}

const areApart = (a: Given, b: Given): boolean =>
  a.rank !== b.rank && length3(cross3(a.along, b.along)) > PARALLEL;

/** The first axis is kept as it is, and the second is made square to it. The part's own stand in for missing ones. */
function frameFrom(origin: Vec3, given: readonly Given[]): Frame | string {
  const spare = [0, 1, 2].flatMap((shift) =>
    [0, 1, 2].map((rank) => ({ rank, along: PART_AXES[(rank + shift) % 3]! })),
  );
  const [first = spare[0]!, second = spare.find((each) => areApart(each, first))!, third] = given;
  if (!areApart(first, second)) return "Two of its directions are parallel.";
  const axes: Vec3[] = [];
  axes[first.rank] = first.along;
  axes[second.rank] = unit3(flattened(second.along, first.along));
  const last = 3 - first.rank - second.rank;
  axes[last] = cross3(axes[(last + 1) % 3]!, axes[(last + 2) % 3]!);
  if (third && dot3(third.along, axes[last]) < -PARALLEL)
    return "Its three directions are left-handed, which is not supported. Reverse or clear one.";
  return { origin, h: axes[0]!, v: axes[1]!, normal: axes[2]! };
}

export const axisSystem = declareFeature({
  type: "axisSystem",
  name: "AxisSystem",
  label: "Axis system",
  help: "Places an origin with three axes and three planes.",
  yields: "datum",
  inputs: {
    origin: { ...pick("point", "Origin", "The part's origin", isPicked("origin")), optional: true },
    xDirection: direction("x"),
    yDirection: direction("y"),
    zDirection: direction("z"),
  },
  options: {
    originType: {
      kind: "choice",
      label: "Origin at",
      choices: { point: "A point", coordinates: "Coordinates" },
      default: "point",
    },
    xType: source("x"),
    yType: source("y"),
    zType: source("z"),
  },
  parameters: {
    originX: coordinate("X"),
    originY: coordinate("Y"),
    originZ: coordinate("Z"),
    xX: component("x", "x"),
    xY: component("x", "y"),
    xZ: component("x", "z"),
    yX: component("y", "x"),
    yY: component("y", "y"),
    yZ: component("y", "z"),
    zX: component("z", "x"),
    zY: component("z", "y"),
    zZ: component("z", "z"),
  },
  faces: {},
  construct(values) {
    const picked: Given[] = [];
    const typed: Given[] = [];
    for (const [rank, of] of LETTERS.entries()) {
      const [type, along] = [values[`${of}Type`], values[`${of}Direction`]];
      const components: Vec3 = [values[`${of}X`], values[`${of}Y`], values[`${of}Z`]];
      if (along) picked.push({ rank, along: scale3(along, type === "against" ? -1 : 1) });
      if (type !== "coordinates") continue;
      if (length3(components) === 0)
        return { problem: `The components of its ${sectionOf(of)} are all zero.` };
      typed.push({ rank, along: unit3(components) });
    }
    const origin = values.origin ?? [values.originX, values.originY, values.originZ];
    const frame = frameFrom(origin, [...picked, ...typed]);
    return typeof frame === "string" ? { problem: frame } : { shape: "axes", frame };
  },
});
