import { beforeAll, expect, test } from "vitest";
import { loadNodeKernel } from "@/kernel/node";
import { line } from "@/tests/lib/sketch/drawings";
import { build, expectClose, pad, pocket, rectangle, shaft, atHeight } from "./parts";

let kernel;
beforeAll(async () => (kernel = await loadNodeKernel()));

const point = (id, at) => ({ id, shape: "point", at });
const volumeOf = (...features) => kernel.propertiesOf(build(kernel, ...features)).volume;

const ellipse = (centre, major, minorRadius) => [
  point("centre", centre),
  point("major", major),
  { id: "oval", shape: "ellipse", centre: "centre", major: "major", minorRadius },
];

const spline = (places, fields = {}) => [
  ...places.map((at, index) => point(`s${index}`, at)),
  { id: "curve", shape: "spline", through: places.map((_, index) => `s${index}`), ...fields },
];

const half = (minorRadius) => [
  ...ellipse([0, 0], [0, 30], minorRadius).slice(0, 2),
  point("low", [0, -30]),
  {
    id: "oval",
    shape: "elliptical-arc",
    centre: "centre",
    major: "major",
    minorRadius,
    start: "low",
    end: "major",
  },
];

test.each([10, 50, 80])(
  "a tilted ellipse with radii 50 and %d pads to π a b h, with one named side",
  (minor) => {
    const solid = build(kernel, pad("pad", ellipse([5, 5], [35, 45], minor), 7));
    expectClose(kernel.propertiesOf(solid).volume, Math.PI * 50 * minor * 7);
    const { faces } = kernel.mesh(solid);
    expect(faces.map(({ reference }) => reference.origins[0]).sort()).toEqual([
      "pad:end",
      "pad:side(oval)",
      "pad:start",
    ]);
    expect(faces.every(({ count }) => count > 10)).toBe(true);
  },
);

test("half an ellipse turns into a spheroid, and is a hole in a plate", () => {
  expectClose(volumeOf(shaft("shaft", half(12))), (4 / 3) * Math.PI * 12 * 12 * 30);
  const window = [...half(12), ...line("chord", [0, 30.0005], [0.0003, -30])];
  expectClose(
    volumeOf(pad("pad", [...rectangle(-50, -50, 50, 50), ...window], 2)),
    2 * (1e4 - (Math.PI * 360) / 2),
  );
});

// A natural cubic through (-w, 0), (0, h) and (w, 0) is h (1 - 3/2 u² + 1/2 |u|³) at u = x / w.
const ARCH = [
  [-20, 0],
  [0, 16],
  [20, 0],
];

test.each([[ARCH], [ARCH.toReversed()]])(
  "a spline arch encloses 5/4 w h, whichever way it is drawn (%#)",
  (places) => {
    const arch = [...spline(places), ...line("base", [-20, 0], [20, 0])];
    expectClose(volumeOf(pad("pad", arch, 3)), 1.25 * 20 * 16 * 3);
    const block = pad("block", rectangle(-30, -30, 30, 30), 10);
    expectClose(volumeOf(block, pocket("pocket", arch, 4, { on: atHeight(10) })), 36000 - 1600);
  },
);

test("a trimmed spline keeps its shape", () => {
  const cut = [...spline(ARCH, { end: "cut" }), point("cut", [10, 11])];
  const sides = [...line("drop", [10, 11], [10, 0]), ...line("base", [10, 0], [-20, 0])];
  expectClose(volumeOf(pad("pad", [...cut, ...sides], 1)), 320 * (5 / 8 + 1 / 2 - 1 / 16 + 1 / 128));
});

// Its slopes are 3/2 r in each quarter's own parameter, which gives an area of 61/20 r².
test("a closed spline through a square's corners is smooth all round", () => {
  const round = spline(
    [
      [10, 0],
      [0, -10],
      [-10, 0],
      [0, 10],
    ],
    { closed: true },
  );
  const solid = build(kernel, pad("pad", round, 2));
  expectClose(kernel.propertiesOf(solid).volume, 610);
  expect(kernel.mesh(solid).faces).toHaveLength(3);
});

test("an elliptical cylinder has the area and inertia of the tables", () => {
  const { area, inertia, centroid } = kernel.propertiesOf(
    build(kernel, pad("pad", ellipse([5, 5], [7, 5], 1), 3)),
  );
  // The perimeter is 4 a E(m), and E(3/4) = 1.2110560275684594.
  expectClose(area, 4 * Math.PI + 3 * 8 * 1.2110560275684594);
  expectClose(inertia.zz, (6 * Math.PI * (4 + 1)) / 4);
  expectClose(centroid[2], 1.5);
});

test("picked regions of crossing curves are swept as one", () => {
  const crossing = [...ellipse([0, 0], [30, 0], 10), ...rectangle(0, -20, 50, 20)];
  const feature = pad("pad", crossing, 2);
  const regions = [
    { left: ["oval"], right: ["l3"] },
    { left: ["l0", "l1", "l2", "l3"], right: ["oval"] },
    { left: ["l3", "oval"], right: [] },
  ];
  const picking = (...picked) => ({
    ...feature,
    values: { ...feature.values, profile: { ...feature.values.profile, regions: picked } },
  });
  expectClose(volumeOf(picking(regions[1])), 2 * (2000 - 150 * Math.PI));
  expectClose(volumeOf(picking(...regions)), 2 * (2000 + 150 * Math.PI));
});
