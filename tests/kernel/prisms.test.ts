import { describe, expect, test } from "vitest";
import { kernel } from "@/tests/support/model";
import {
  atHeight,
  attempt,
  block,
  build,
  circle,
  edge,
  expectClose,
  face,
  fillet,
  pad,
  pocket,
} from "./parts";
import { polygon, rectangle, shaft, slot, spandrel, XY, YZ, ZX } from "./parts";

const { PI, sqrt } = Math;
const measured = (...features) => kernel.propertiesOf(build(kernel, ...features));
const volume = (...features) => measured(...features).volume;
const refusal = (...features) => attempt(kernel, ...features).problem?.message;
const open = (corners, name = "o") => polygon(corners, name).slice(0, -1);

/** Shelves at z 0..4, 14..20 and 30..33, joined by a wall at x 0..4. Y runs from 0 to 30. */
const rack = pad(
  "rack",
  polygon([
    [0, 0],
    [-40, 0],
    [-40, 4],
    [-4, 4],
    [-4, 14],
    [-40, 14],
    [-40, 20],
    [-4, 20],
    [-4, 30],
    [-40, 30],
    [-40, 33],
    [0, 33],
  ]),
  30,
  { on: ZX },
);
const RACK = 30 * (4 * 33 + 36 * 13);
const oval = [
  { id: "c", shape: "point", at: [0, 0] },
  { id: "m", shape: "point", at: [20, 0] },
  { id: "e", shape: "ellipse", centre: "c", major: "m", minorRadius: 10 },
];
/** Its perimeter. */
const OVAL = 96.88448;
const peg = circle(20, 15, 3);

describe("limits", () => {
  test.each([
    ["pad", "upToNext", 4, 0, 10],
    ["pad", "upToNext", 4, -3, 7],
    ["pad", "upToNext", -6, 0, 6],
    ["pad", "upToNext", 0, 0, 10],
    ["pad", "upToLast", 4, 0, 20],
    ["pad", "upToLast", 4, 2, 22],
    ["pocket", "upToNext", 33, 0, -3],
    ["pocket", "upToNext", 28, 0, -6],
    ["pocket", "upToNext", 20, -1, -5],
    ["pocket", "upToLast", 40, 0, -13],
    ["pocket", "upToLast", 33, -1.5, -11.5],
  ])("a %s %s from z = %d, offset by %d, changes %d mm of height", (type, limit, z, offset, change) => {
    const feature = { pad, pocket }[type]("peg", peg, 0, { on: atHeight(z), limit, offset });
    expectClose(volume(rack, feature), RACK + 9 * PI * change);
  });

  test("both limits find the solid", () => {
    const post = pad("peg", peg, 0, { on: atHeight(23), limit: "upToNext", secondLimit: "upToNext" });
    expectClose(volume(rack, post), RACK + 90 * PI);
  });

  test("a face is carried on where the profile overhangs it", () => {
    const at = (z) => ({ on: atHeight(z), limit: "upToNext" });
    expectClose(volume(rack, pad("peg", rectangle(35, 5, 45, 10), 0, at(4))), RACK + 500);
    expectClose(volume(rack, pocket("peg", rectangle(35, 5, 45, 10), 0, at(36))), RACK - 75);
  });

  const slanted = { origin: [0, 0, 10], h: [0.8, 0, 0.6], v: [0, 1, 0], normal: [-0.6, 0, 0.8] };

  test("slanted planes stop either end, and name their caps", () => {
    const base = rectangle(0, 0, 8, 5);
    const wedge = pad("wedge", base, 0, { limit: "upToPlane", surface: { plane: slanted }, offset: 2 });
    expectClose(volume(wedge), 40 * 15);
    expect(kernel.planeOf(build(kernel, wedge), face("wedge:end")).value.normal[0]).toBeCloseTo(-0.6);
    const down = { on: atHeight(30), secondLimit: "upToPlane", secondSurface: { plane: slanted } };
    expectClose(volume(pad("wedge", base, 1, down)), 40 * 18);
  });

  test("a plane behind the sketch turns the pad round, and one along it is refused", () => {
    const upTo = (plane) =>
      pad("p", rectangle(0, 0, 8, 5), 0, { on: atHeight(30), limit: "upToPlane", surface: { plane } });
    expectClose(volume(upTo(slanted)), 40 * 17);
    expectClose(volume(upTo(XY)), 40 * 30);
    expect(refusal(upTo(YZ))).toMatch(/never meets it/);
  });

  test.each([
    ["upToSurface", 0],
    ["upToNext", 0],
    ["upToSurface", -2],
    ["upToNext", -2],
  ])("%s, offset by %d, follows a cylinder", (limit, offset) => {
    const rod = pad("rod", circle(0, 0, 10), 40, { on: YZ });
    const more = { on: atHeight(25), reversed: true, limit, offset, surface: { face: face("rod:side(c)") } };
    const underArc = 6 * 8 + 100 * Math.asin(0.6);
    expectClose(
      volume(rod, pad("lug", rectangle(10, -6, 15, 6), 0, more)),
      4000 * PI + 5 * (12 * (25 + offset) - underArc),
      1e-7,
    );
  });

  test("a direction of its own shears the pad", () => {
    const leaning = measured(pad("p", rectangle(0, 0, 4, 6), 10, { direction: [0.6, 0, 0.8] }));
    expectClose(leaning.volume, 24 * 8);
    expectClose(leaning.centroid[0], 5);
    expect(refusal(pad("p", peg, 10, { direction: [1, 0, 0] }))).toMatch(/lies in its sketch's plane/);
  });
});

describe("thin walls", () => {
  const thin = (elements, thickness1, thickness2, more = {}) =>
    pad("w", elements, 10, { thin: true, thickness1, thickness2, ...more });

  test.each([
    ["a rectangle", rectangle(0, 0, 30, 20), 32 * 22 - 26 * 16],
    ["a circle", circle(0, 0, 9), PI * (100 - 49)],
    ["a slot", slot(20, 5), PI * (36 - 9) + 120],
    [
      "a line",
      open([
        [0, 0],
        [30, 40],
      ]),
      150,
    ],
    [
      "a corner",
      open([
        [0, 10],
        [0, 0],
        [20, 0],
      ]),
      21 * 11 - 18 * 8,
    ],
    [
      "a corner drawn the other way",
      open([
        [20, 0],
        [0, 0],
        [0, 10],
      ]),
      21 * 11 - 18 * 8,
    ],
    [
      "lines that cross",
      [
        ...open(
          [
            [-10, 0],
            [10, 0],
          ],
          "a",
        ),
        ...open(
          [
            [0, -10],
            [0, 10],
          ],
          "b",
        ),
      ],
      111,
    ],
  ])("along %s", (_name, elements, area) => expectClose(volume(thin(elements, 2, 1)), 10 * area));

  test("a centred wall along an ellipse has the area of its length times its thickness", () => {
    expectClose(volume(thin(oval, 2, 5, { neutralFibre: true })), OVAL * 20, 1e-4);
  });

  test("a wall that fills its profile is refused", () => {
    expect(refusal(thin(rectangle(0, 0, 30, 6), 4, 0))).toMatch(/runs into itself/);
  });

  test("a fillet keeps to an inner corner when the wall thickens", () => {
    const rounded = fillet("f", [edge("w:inner(l0)", "w:inner(l1)")], 2);
    for (const wall of [1, 3]) {
      const area = 600 - (30 - 2 * wall) * (20 - 2 * wall) + spandrel(2).area;
      expectClose(volume(thin(rectangle(0, 0, 30, 20), wall, 0), rounded), 10 * area);
    }
  });
});

describe("open profiles", () => {
  test("a pocket takes either side of a line", () => {
    const step = (otherSide) =>
      pocket(
        "s",
        open([
          [30, 20],
          [30, 40],
        ]),
        5,
        { on: atHeight(20), otherSide },
      );
    expectClose(volume(block(), step(false)), 120000 - 30 * 300);
    expectClose(volume(block(), step(true)), 120000 - 70 * 300);
  });

  test("a pad is closed by a wall", () => {
    const ear = pad(
      "ear",
      open([
        [103, 10],
        [120, 10],
        [120, 30],
        [105, 30],
      ]),
      8,
    );
    expectClose(volume(block(), ear), 120000 + 400 * 8);
  });

  test("a gap that the solid does not close is still an error", () => {
    const gapped = open([
      [10, 10],
      [20, 10],
      [20, 20],
      [10, 20],
      [10, 10.5],
    ]);
    for (const feature of [pad, pocket])
      expect(refusal(block(), feature("g", gapped, 5, { on: atHeight(20) }))).toMatch(/is open/);
  });
});

test("a rib follows an ellipse", () => {
  const values = {
    profile: { frame: ZX, elements: circle(-20, 0, 1) },
    centreCurve: { frame: XY, elements: oval },
  };
  expectClose(volume({ type: "rib", id: "r", values }), PI * OVAL, 1e-4);
});

test("a fillet keeps to one stretch of a rib when its centre curve changes", () => {
  const rounded = fillet("f", [edge("r:start", "r:side(l2,o0)")], 1);
  for (const reach of [20, 35]) {
    const centreCurve = {
      frame: XY,
      elements: open([
        [0, 0],
        [reach, 0],
        [reach, 15],
      ]),
    };
    const rib = {
      type: "rib",
      id: "r",
      values: { profile: { frame: YZ, elements: rectangle(-2, 0, 2, 3) }, centreCurve },
    };
    expectClose(volume(rib, rounded), 12 * (reach + 15) - 4 * spandrel(1).area);
  }
});

describe("revolutions", () => {
  test("a half turn of a profile on its axis has one flat cap", () => {
    const half = build(kernel, shaft("s", rectangle(0, 0, 5, 9), { firstAngle: 2, secondAngle: PI - 2 }));
    expectClose(kernel.propertiesOf(half).volume, 112.5 * PI);
    expect(kernel.cellsOf({ solid: half }, "face").value).toHaveLength(4);
  });

  test("a picked axis closes the profile, and must lie in its plane", () => {
    const about = (x) => {
      const cone = shaft(
        "s",
        open([
          [2, 0],
          [5, 0],
          [2, 4],
        ]),
        { axis: "picked" },
      );
      return { ...cone, values: { ...cone.values, line: { point: [x, 2, 7], direction: [0, 0, -1] } } };
    };
    expectClose(volume(about(0)), 12 * PI);
    expect(refusal(about(1))).toMatch(/not in its sketch's plane/);
  });

  test("a thin shaft turns a line into a sleeve", () => {
    const sleeve = shaft(
      "s",
      open([
        [10, 0],
        [13, 3],
      ]),
      { thin: true, neutralFibre: true, thickness1: 1 },
    );
    expectClose(volume(sleeve), 3 * sqrt(2) * 23 * PI);
  });
});

test("a pocket that starts a body can stop at a plane, but not at a solid", () => {
  const first = (more) => ({ ...pocket("p", peg, 0, more), startsNegative: true });
  expect(refusal(first({ limit: "upToPlane", surface: { plane: atHeight(-5) } }))).toBeUndefined();
  expect(refusal(first({ limit: "upToLast" }))).toMatch(/no solid for the pocket to stop at/);
});
