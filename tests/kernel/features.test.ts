import { expect, test } from "vitest";
import { loadNodeKernel } from "@/kernel/node";
import {
  atHeight,
  block,
  build,
  circle,
  edge,
  expectClose,
  face,
  fillet,
  flange,
  hole,
  pad,
  pocket,
  polygon,
  rectangle,
  shaft,
  slot,
  spandrel,
  YZ,
} from "./parts";

const { PI } = Math;
const kernel = await loadNodeKernel();
const measure = (...features) => kernel.propertiesOf(build(kernel, ...features));
const originsOf = (...features) =>
  kernel
    .mesh(build(kernel, ...features))
    .faces.map(({ reference }) => reference.origins.join("+"))
    .sort();

test.each([
  [{}, 0, 20],
  [{ secondLength: 5 }, -5, 20],
  [{ secondLength: -5 }, 5, 20],
  [{ symmetric: true }, -20, 20],
  [{ reversed: true }, 0, -20],
  [{ length: -20 }, 0, -20],
])("a pad with %o has its start at %d and its end at %d", (options, start, end) => {
  const solid = build(kernel, pad("pad", rectangle(0, 0, 100, 60), 20, options));
  const { volume, area, centroid } = kernel.propertiesOf(solid);
  const height = Math.abs(end - start);
  expectClose(volume, 6000 * height);
  expectClose(area, 12000 + 320 * height);
  expectClose(centroid[2], (start + end) / 2);
  const up = Math.sign(end - start);
  expect(kernel.planeOf(solid, face("pad:end")).value).toEqual({ point: [0, 0, end], normal: [0, 0, up] });
  expect(kernel.planeOf(solid, face("pad:start")).value).toEqual({
    point: [0, 0, start],
    normal: [0, 0, -up],
  });
});

test("a pad takes arcs, holes and separate regions", () => {
  const { volume, solids } = measure(
    pad("pad", [...slot(30, 10), ...circle(5, 0, 4), ...circle(80, 0, 6, "d")], 7),
  );
  expectClose(volume, 7 * (600 + PI * (100 - 16 + 36)));
  expect(solids).toBe(2);
});

test("a pad takes a concave arc", () => {
  const bitten = rectangle(0, 0, 40, 20).map((element) =>
    element.id === "l1" ? { ...element, shape: "arc", centre: "centre", start: "lp2", end: "lp1" } : element,
  );
  expectClose(
    measure(pad("pad", [...bitten, { id: "centre", shape: "point", at: [40, 10] }], 2)).volume,
    2 * (800 - 50 * PI),
  );
});

test.each([
  ["blind", 20, {}, 5],
  ["through all", 20, { limit: "upToLast" }, 20],
  ["reversed from below", 0, { reversed: true }, 5],
  ["mirrored inside", 10, { symmetric: true }, 10],
  ["through all both ways", 10, { symmetric: true, limit: "upToLast" }, 20],
  ["with a second depth", 10, { secondLength: 2 }, 7],
])("a pocket, %s", (_, height, options, depth) => {
  const cut = pocket("cut", circle(30, 25, 10), 5, { on: atHeight(height), ...options });
  expectClose(measure(block(), cut).volume, 120000 - 100 * PI * depth);
});

test("a hole has a wall, and a bottom if it is blind", () => {
  const holes = [
    block(),
    hole("blind", atHeight(20), [30, 25], 10, 12),
    hole("through", atHeight(20), [70, 25], 8),
  ];
  expectClose(measure(...holes).volume, 120000 - PI * (25 * 12 + 16 * 20));
  expect(originsOf(...holes).filter((origin) => !origin.startsWith("block"))).toEqual([
    "blind:bottom",
    "blind:wall",
    "through:wall",
  ]);
  expect(originsOf(...holes)).toContain("block:end");
});

test("a pocket may remove one whole piece of two", () => {
  const pieces = pad("pad", [...circle(0, 0, 5), ...circle(30, 0, 5, "d")], 10);
  expectClose(measure(pieces, pocket("cut", circle(30, 0, 8), 20, { symmetric: true })).volume, 250 * PI);
});

test("a shaft names a face after each line", () => {
  const ring = shaft("ring", rectangle(10, 0, 20, 30));
  expectClose(measure(ring).volume, PI * 300 * 30);
  const solid = build(kernel, ring);
  expect(originsOf(ring)).toEqual([0, 1, 2, 3].map((n) => `ring:side(l${n})`));
  expect(kernel.planeOf(solid, face("ring:side(l2)")).value).toEqual({
    point: [0, 0, 30],
    normal: [0, 0, 1],
  });
  expect(originsOf(shaft("rod", rectangle(0, 0, 20, 30)))).toEqual([0, 1, 2].map((n) => `rod:side(l${n})`));
});

test("a shaft's angles turn opposite ways", () => {
  const { volume, centroid } = measure(shaft("ring", rectangle(10, 0, 20, 30), { firstAngle: PI / 2 }));
  expectClose(volume, (PI * 300 * 30) / 4);
  const reach = (4 * 7000) / (3 * PI * 300);
  [-reach, reach, 15].forEach((expected, axis) => expectClose(centroid[axis], expected));
  expectClose(
    measure(shaft("ring", rectangle(10, 0, 20, 30), { firstAngle: 1, secondAngle: 1 })).centroid[0],
    0,
  );
});

test("a shaft's axis line closes its profile", () => {
  const { volume, area } = measure(
    shaft(
      "cone",
      polygon([
        [5, 0],
        [8, 0],
        [5, 4],
      ]),
      { line: "l2" },
    ),
  );
  expectClose(volume, 12 * PI);
  expectClose(area, 24 * PI);
});

test("a torus is measured exactly", () => {
  const { volume, area } = measure(shaft("torus", circle(20, 0, 3)));
  expectClose(volume, 2 * PI ** 2 * 20 * 9);
  expectClose(area, 4 * PI ** 2 * 20 * 3);
});

test("crossing cylinders of one radius leave the volume that Steinmetz found", () => {
  const rod = pad("rod", circle(0, 0, 10), 30, { symmetric: true });
  const bar = pad("bar", circle(0, 0, 10), 30, { symmetric: true, on: YZ });
  expectClose(measure(rod, bar).volume, 2 * PI * 100 * 60 - 16000 / 3, 1e-8);
});

test("a fillet is named from its edge's faces", () => {
  const features = [block(), fillet("round", [edge("block:side(l1)", "block:side(l0)")], 8)];
  expectClose(measure(...features).volume, 120000 - 20 * spandrel(8).area);
  expect(originsOf(...features)).toContain("round:blend(block:side(l0),block:side(l1))");
});

test("a fillet follows tangent edges", () => {
  const { area, inset } = spandrel(2);
  const { volume } = measure(
    pad("pad", slot(30, 10), 8),
    fillet("round", [edge("pad:end", "pad:side(l0)")], 2),
  );
  expectClose(volume, 8 * (600 + 100 * PI) - area * (60 + 2 * PI * (10 - inset)));
});

test("a face stands for its edges, and corners are named from their faces", () => {
  const faces = ["start", "end", "side(l0)", "side(l2)"].map((role) => face(`cube:${role}`));
  const features = [pad("cube", rectangle(0, 0, 10, 10), 10), fillet("round", faces, 2)];
  expectClose(measure(...features).volume, 216 + 6 * 36 * 2 + 3 * PI * 4 * 6 + (4 / 3) * PI * 8);
  expect(new Set(originsOf(...features)).size).toBe(26);
  expect(originsOf(...features)).toContain("round:corner(cube:end,cube:side(l0),cube:side(l1))");
});

test("a flange is measured exactly", () => {
  const [root, rim] = [spandrel(3), spandrel(2)];
  const plain = PI * (3600 * 12 + 784 * 20 - 225 * 32 - 6 * 4.5 ** 2 * 12);
  expectClose(
    measure(...flange()).volume,
    plain + 2 * PI * (root.area * (28 + root.inset) - rim.area * (60 - rim.inset)),
  );
});

test("faces on one surface merge and keep all their origins", () => {
  const beside = originsOf(block(), pad("more", rectangle(100, 0, 130, 60), 20));
  expect(beside).toHaveLength(6);
  expect(beside).toContain("block:end+more:end");
  const on = atHeight(20);
  expect(
    originsOf(
      block(),
      pocket("a", circle(30, 30, 10), 5, { on }),
      pocket("b", circle(40, 30, 10), 5, { on }),
    ),
  ).toContain("a:end+b:end");
  expect(originsOf(pad("a", circle(0, 0, 5), 20), pad("b", circle(0, 0, 5), 5, { on }))).toContain(
    "a:side(c)+b:side(c)",
  );
  expect(
    originsOf(
      pad(
        "pad",
        polygon([
          [5, 0],
          [10, 0],
          [0, 10],
          [0, 0],
        ]),
        1,
      ),
    ),
  ).toContain("pad:side(l0)+pad:side(l3)");
});
