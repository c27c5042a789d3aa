import { expect, test } from "vitest";
import { project } from "@/components/viewport/lens";
import { pick } from "@/components/viewport/picking";
import { planeSheet } from "@/components/viewport/plane-sheet";
import { sketchSheet } from "@/components/viewport/sketch-sheet";
import { SolidModel } from "@/components/viewport/solid-model";
import { ORIGIN_PLANES } from "@/lib/features/origin-planes";
import { blocks, lensFrom } from "./blocks";

const cube = new SolidModel(blocks({ pad: [0, 0, 0] }));
const xy = ORIGIN_PLANES.get("xy");
const oblique = lensFrom([1, -2, 1]);

function pickAt(point, { lens = oblique, offset = 0, accepts = undefined, ...scene } = {}) {
  const [x, y] = project(lens, point);
  return pick({ solids: [cube], sketches: [], planes: [], ...scene }, lens, x, y + offset, accepts);
}

const circleAt = (z) =>
  sketchSheet({
    id: "sketch",
    frame: { ...xy.frame, origin: [0, 0, z] },
    elements: [
      { id: "centre", shape: "point", at: [0, 0] },
      { id: "circle", shape: "circle", centre: "centre", radius: 5 },
    ],
  });

test("a face is hit at the point under the pointer", () => {
  const hit = pickAt([3, -4, 10]);
  expect(hit.reference.origins).toEqual(["pad:top"]);
  hit.point.forEach((part, axis) => expect(part).toBeCloseTo([3, -4, 10][axis]));
  expect(pickAt([0, 0, 40])).toBeUndefined();
});

test("the right face is named among many, and the nearest body wins", () => {
  const row = Object.fromEntries(
    Array.from({ length: 40 }, (_, index) => [`b${index}`, [((index * 7) % 40) * 30, 0, 30]]),
  );
  const solids = [cube, new SolidModel(blocks(row))];
  for (const [id, [x]] of Object.entries(row)) {
    expect(pickAt([x, 0, 40], { solids, lens: lensFrom([0, 0, 1]) }).reference.origins).toEqual([
      `${id}:top`,
    ]);
  }
});

test("an edge is hit from a few pixels away, at any zoom", () => {
  for (const lens of [lensFrom([1, -2, 1], 3), lensFrom([1, -2, 1], 300)]) {
    expect(pickAt([0, -10, 10], { lens, offset: 4 }).reference.faces.flat()).toEqual([
      "pad:front",
      "pad:top",
    ]);
    expect(pickAt([0, -10, 10], { lens, offset: 8 }).reference.origins).toEqual(["pad:front"]);
  }
});

test("an edge behind the solid is not hit", () => {
  expect(pickAt([-5, 10, -10]).kind).toBe("face");
  expect(pickAt([-5, 10, -10], { accepts: ({ kind }) => kind === "edge" })).toBeUndefined();
});

test("of two edges in line, the one in front is hit", () => {
  expect(pickAt([0, 0, 10], { lens: lensFrom([0, -1, 0]) }).reference.faces.flat()).toEqual([
    "pad:front",
    "pad:top",
  ]);
  expect(pickAt([0, 0, 10], { lens: lensFrom([0, 1, 0]) }).reference.faces.flat()).toEqual([
    "pad:back",
    "pad:top",
  ]);
});

test("a sketch on a face comes before the face, and one inside the solid only when sketches are asked for", () => {
  expect(pickAt([5, 0, 10], { sketches: [circleAt(10)] }).kind).toBe("sketch");
  expect(pickAt([-5, 0, 0], { sketches: [circleAt(0)] }).kind).toBe("face");
  expect(pickAt([-5, 0, 0], { sketches: [circleAt(0)], accepts: ({ kind }) => kind === "sketch" }).kind).toBe(
    "sketch",
  );
});

test("a plane reaches past the solid, and does not stand in the way of its faces", () => {
  const planes = [planeSheet({ id: "xy", ...xy }, cube.bounds)];
  expect(pickAt([12, 12, 0], { planes }).reference).toEqual({ kind: "item", id: "xy" });
  expect(pickAt([0, -13, 0], { planes }).reference.origins).toEqual(["pad:front"]);
});

test("a feature stands for its faces, and an edge is found whichever way round its faces are", () => {
  const pair = new SolidModel(blocks({ pad: [0, 0, 0], boss: [30, 0, 0] }));
  expect(pair.facesOf({ kind: "item", id: "boss" })).toHaveLength(6);
  expect(pair.facesOf({ kind: "face", origins: ["pad:top"], neighbours: ["gone:side"] })).toHaveLength(1);
  expect(pair.edgesOf({ kind: "edge", faces: [["pad:top"], ["pad:front"]] })).toHaveLength(1);
});

test("a closed sketch is hit inside its profile, which follows its arcs and leaves out its holes", () => {
  const point = (id, ...at) => ({ id, shape: "point", at });
  const elements = [
    point("left", -20, 0),
    point("right", 20, 0),
    point("eye", 0, 10),
    { id: "base", shape: "line", start: "left", end: "right" },
    { id: "dome", shape: "arc", centre: "origin", start: "right", end: "left" },
    { id: "hole", shape: "circle", centre: "eye", radius: 4 },
  ];
  const scene = {
    solids: [],
    sketches: [sketchSheet({ id: "sketch", frame: xy.frame, elements })],
    lens: lensFrom([0, 0, 1]),
  };
  expect(pickAt([13, 13, 0], scene).kind).toBe("sketch");
  for (const outside of [
    [16, 16, 0],
    [0, -5, 0],
  ])
    expect(pickAt(outside, scene)).toBeUndefined();
  // A hole is a region of its own, which is offered only while a profile is being picked.
  expect(pickAt([0, 10, 0], scene)).toMatchObject({
    isOptional: true,
    reference: { region: { left: ["hole"] } },
  });
});

test("a vertex comes before its edges unless it is hidden, and a datum is hit through the solid", () => {
  const vertexAt = (at) => ({ at, reference: { kind: "vertex", faces: [[at.join()]] } });
  const vertices = [vertexAt([10, -10, 10]), vertexAt([-10, 10, -10])];
  const solids = [new SolidModel({ ...cube.mesh, vertices })];
  expect(pickAt([10, -10, 10], { solids, offset: 3 }).reference).toBe(vertices[0].reference);
  expect(pickAt([-10, 10, -10], { solids }).kind).toBe("face");
  const marks = [{ shape: "dot", at: [0, 0, 0], reference: { kind: "item", id: "point" } }];
  expect(pickAt([0, 0, 0], { marks }).reference.id).toBe("point");
});
