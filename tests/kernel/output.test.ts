import { expect, test } from "vitest";
import { createGeometry } from "@/kernel/geometry";
import { loadNodeOpenCascade } from "@/kernel/node";
import { add3, cross3, dot3, length3, subtract3, unit3 } from "@/lib/sketch/space";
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
  YZ,
} from "./parts";

const oc = await loadNodeOpenCascade();
const kernel = createGeometry(oc);
const triple = (values, index) => [...values.slice(3 * index, 3 * index + 3)];

const PARTS = [
  ["a flange", flange()],
  [
    "a cone",
    [
      shaft(
        "cone",
        polygon([
          [0, 0],
          [8, 0],
          [0, 12],
        ]),
      ),
    ],
  ],
  [
    "a tapered bush",
    [
      shaft(
        "bush",
        polygon([
          [4, 0],
          [20, 0],
          [9, 15],
          [6, 15],
        ]),
      ),
    ],
  ],
  ["a torus", [shaft("torus", circle(20, 0, 3))]],
  ["part of a ring", [shaft("ring", rectangle(10, 0, 20, 30), { firstAngle: 4, secondAngle: 0.5 })]],
  ["a rounded slot", [pad("pad", slot(30, 10), 8), fillet("round", [edge("pad:end", "pad:side(l0)")], 2)]],
  [
    "a rounded cube",
    [
      pad("cube", rectangle(0, 0, 10, 10), 10),
      fillet(
        "round",
        ["start", "end", "side(l0)", "side(l2)"].map((role) => face(`cube:${role}`)),
        2,
      ),
    ],
  ],
  [
    "a drilled rod",
    [
      pad("rod", circle(0, 0, 10), 30),
      pocket("cross", circle(0, 15, 3), 50, { on: YZ, symmetric: true }),
      fillet("round", [face("rod:end")], 2),
    ],
  ],
  [
    "a plate of holes",
    [
      block(),
      pocket(
        "holes",
        [0, 1, 2, 3, 4, 5, 6, 7].flatMap((n) => circle(20 + 20 * (n % 4), 20 + 20 * (n >> 2), 4, `c${n}`)),
        30,
        { on: atHeight(20) },
      ),
    ],
  ],
];

const volumeOf = (facets) => facets.reduce((sum, [a, b, c]) => sum + dot3(a, cross3(b, c)) / 6, 0);

test.each(PARTS)("the mesh of %s encloses its volume, with normals that point out", (_, features) => {
  const solid = build(kernel, ...features);
  const { positions, normals, triangles, faces, edges, segments } = kernel.mesh(solid);
  const corners = Array.from({ length: triangles.length / 3 }, (_, index) => triple(triangles, index));
  const facets = corners.map((indices) => indices.map((index) => triple(positions, index)));
  const { volume, area } = kernel.propertiesOf(solid);
  expectClose(volumeOf(facets), volume, 0.02);
  const arrows = facets.map(([a, b, c]) => cross3(subtract3(b, a), subtract3(c, a)));
  expectClose(
    arrows.reduce((sum, arrow) => sum + length3(arrow) / 2, 0),
    area,
    0.01,
  );
  expect(length3(arrows.reduce(add3))).toBeLessThan(1e-5 * area);
  const agreement = corners.flatMap((indices, facet) =>
    length3(arrows[facet]) < 1e-4
      ? []
      : indices.map((index) => dot3(triple(normals, index), unit3(arrows[facet]))),
  );
  expect(Math.min(...agreement)).toBeGreaterThan(0.5);
  expect(faces.reduce((sum, { count }) => sum + count, 0)).toBe(facets.length);
  expect(edges.reduce((sum, { count }) => sum + count, 0)).toBe(segments.length / 6);
  expect([...faces, ...edges].every(({ count }) => count > 0)).toBe(true);
});

test("a mesh ties each range to its face or edge, and leaves out seams", () => {
  const { positions, triangles, faces, edges, segments } = kernel.mesh(
    build(kernel, block(), hole("hole", atHeight(20), [30, 25], 10)),
  );
  expect(edges).toHaveLength(14);
  expect(faces.filter(({ plane }) => plane)).toHaveLength(6);
  for (const { start, count, plane } of faces) {
    for (const [x, y, z] of [...triangles.slice(3 * start, 3 * (start + count))].map((index) =>
      triple(positions, index),
    )) {
      expect(
        plane ? dot3(subtract3([x, y, z], plane.point), plane.normal) : Math.hypot(x - 30, y - 25) - 5,
      ).toBeCloseTo(0, 4);
    }
  }
  const rim = edges.find(({ reference }) => reference.faces.join() === "block:end,hole:wall");
  for (let index = 2 * rim.start; index < 2 * (rim.start + rim.count); index++) {
    expect(length3(subtract3(triple(segments, index), [30, 25, 20]))).toBeCloseTo(5, 4);
  }
});

test("a mesh's arrays may be transferred", () => {
  const solid = build(kernel, block());
  const first = kernel.mesh(solid);
  const arrays = [first.positions, first.normals, first.triangles, first.segments];
  const moved = structuredClone(first, { transfer: arrays.map(({ buffer }) => buffer) });
  expect(kernel.mesh(solid)).toEqual(moved);
});

test.each(PARTS)("the STL of %s is watertight", (_, features) => {
  const solid = build(kernel, ...features);
  const bytes = Buffer.from(kernel.export(solid, "stl", "Part"));
  expect(bytes.length).toBe(84 + 50 * bytes.readUInt32LE(80));
  const facets = Array.from({ length: bytes.readUInt32LE(80) }, (_, facet) =>
    [1, 2, 3].map((corner) =>
      [0, 1, 2].map((axis) => bytes.readFloatLE(84 + 50 * facet + 12 * corner + 4 * axis)),
    ),
  );
  const sides = new Set(facets.flatMap(([a, b, c]) => [`${a} ${b}`, `${b} ${c}`, `${c} ${a}`]));
  expect(sides.size).toBe(3 * facets.length);
  expect([...sides].filter((side) => !sides.has(side.split(" ").reverse().join(" ")))).toEqual([]);
  expectClose(volumeOf(facets), kernel.propertiesOf(solid).volume, 5e-3);
});

test("STEP is named, is in millimetres, and reads back as the same solid", () => {
  kernel.export(build(kernel, ...flange()), "step", "Earlier");
  const bytes = kernel.export(
    build(kernel, block(), hole("hole", atHeight(20), [30, 25], 10)),
    "step",
    "Jo's Maß $&",
  );
  const text = new TextDecoder().decode(bytes);
  expect(text).toContain(String.raw`PRODUCT('Jo''s Ma\X2\00DF\X0\ $&'`);
  expect(text).toContain("SI_UNIT(.MILLI.,.METRE.)");
  oc.FS.writeFile("/back.step", bytes);
  const reader = new oc.STEPControl_Reader();
  reader.ReadFile("/back.step");
  reader.TransferRoots(new oc.Message_ProgressRange());
  const properties = new oc.GProp_GProps();
  oc.BRepGProp.VolumeProperties(reader.OneShape(), properties, true, false, false);
  expectClose(properties.Mass(), 120000 - 500 * Math.PI);
});
