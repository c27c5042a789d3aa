import { expect, test } from "vitest";
import { loadNodeKernel } from "@/kernel/node";
import { referenceKey, referenceSchema } from "@/lib/features/reference";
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
  flange,
  hole,
  pad,
  pocket,
  rectangle,
  shaft,
  slot,
  spandrel,
  YZ,
} from "./parts";

const kernel = await loadNodeKernel();
const on = atHeight(20);
const backRight = edge("block:side(l1)", "block:side(l2)");
const trench = (x, depth = 4, id = "trench") => pocket(id, rectangle(x, -5, x + 10, 65), depth, { on });
const crossDrilled = (radius) => [
  pad("tube", [...circle(0, 0, radius), ...circle(0, 0, 6, "d")], 30),
  pocket("cross", circle(0, 15, 3), 50, { on: YZ, symmetric: true }),
];

/** The middle of the box round an edge. */
function middleOf(solid, reference) {
  const key = referenceKey(kernel.locate(solid, reference).value);
  const { edges, segments } = kernel.mesh(solid);
  const { start, count } = edges.find((each) => referenceKey(each.reference) === key);
  return [0, 1, 2].map((axis) => {
    const values = segments.slice(6 * start, 6 * (start + count)).filter((_, index) => index % 3 === axis);
    return (Math.min(...values) + Math.max(...values)) / 2;
  });
}

const pickEdge = (solid, isAt) =>
  kernel
    .mesh(solid)
    .edges.map(({ reference }) => reference)
    .find((reference) => isAt(middleOf(solid, reference)));

test.each([
  ["a flange", flange()],
  ["a block with two trenches", [block(), trench(20), trench(60, 4, "second")]],
  ["a block cut in two", [block(), trench(40, 20)]],
  ["a tube drilled across", crossDrilled(10)],
  [
    "a rod with a flat",
    [pad("rod", circle(0, 0, 10), 20), pocket("flat", rectangle(-20, 6, 20, 20), 8, { on })],
  ],
  ["a ring on a plate", [pad("plate", rectangle(-30, -30, 30, 30), 20), shaft("bead", circle(15, 20, 3))]],
  ["half a ring", [shaft("ring", circle(15, 0, 3), { firstAngle: Math.PI })]],
])("every face and edge of %s has a reference of its own", (_, features) => {
  const solid = build(kernel, ...features);
  const { faces, edges } = kernel.mesh(solid);
  const references = [...faces, ...edges].map(({ reference }) => reference);
  expect(new Set(references.map(referenceKey)).size).toBe(references.length);
  for (const reference of references) {
    const stored = referenceSchema.parse(JSON.parse(JSON.stringify(reference)));
    expect(kernel.locate(solid, stored).value).toEqual(reference);
  }
});

test("an edge's ends are given going along it with its first face on the left", () => {
  expect(kernel.locate(build(kernel, block()), edge("block:side(l0)", "block:end")).value).toEqual({
    kind: "edge",
    faces: [["block:end"], ["block:side(l0)"]],
    ends: [["block:side(l3)"], ["block:side(l1)"]],
  });
});

test("an arc that a seam runs into is one edge", () => {
  const solid = build(
    kernel,
    pad("rod", circle(0, 0, 10), 20),
    pocket("flat", rectangle(6, -20, 20, 20), 8, { on }),
  );
  expect(kernel.mesh(solid).edges).toHaveLength(7);
});

test.each([
  ["the sketch shrinks", [pad("block", rectangle(0, 0, 15, 60), 20)], 15],
  [
    "a circle is added to the sketch",
    [pad("block", [...circle(30, 30, 7), ...rectangle(0, 0, 100, 60)], 20)],
    100,
  ],
  [
    "a pocket splits one of its faces",
    [block(), pocket("notch", rectangle(40, 50, 50, 70), 25, { on })],
    100,
  ],
  ["an earlier boss is gone", [block()], 100],
  ["one of its faces merges with another", [block(), pad("more", rectangle(-20, 0, 0, 60), 20)], 100],
])("a fillet stays on its edge when %s", (_, features, x) => {
  const picked = kernel.locate(
    build(kernel, block(), pad("boss", circle(20, 20, 6), 10, { on })),
    backRight,
  ).value;
  const before = kernel.propertiesOf(build(kernel, ...features));
  const after = kernel.propertiesOf(build(kernel, ...features, fillet("round", [picked], 8)));
  const { area, inset } = spandrel(8);
  expectClose(before.volume - after.volume, 20 * area);
  const lostAt = (axis) =>
    (before.volume * before.centroid[axis] - after.volume * after.centroid[axis]) / (20 * area);
  expectClose(lostAt(0), x - inset, 1e-7);
  expectClose(lostAt(1), 60 - inset, 1e-7);
});

test("an edge of a slot shape holds when its radius grows", () => {
  const picked = pickEdge(build(kernel, pad("pad", slot(30, 5), 8)), ([x, , z]) => x > 31 && z === 8);
  expect(middleOf(build(kernel, pad("pad", slot(30, 12), 8)), picked)[0]).toBeCloseTo(36, 1);
});

test("a piece of a split edge follows the trench that split it", () => {
  const picked = pickEdge(build(kernel, block(), trench(40)), (at) => at.join() === "75,0,20");
  expect(middleOf(build(kernel, block(), trench(70)), picked)).toEqual([90, 0, 20]);
  expect(middleOf(build(kernel, block(), trench(70), trench(10, 4, "second")), picked)).toEqual([90, 0, 20]);
  expect(middleOf(build(kernel, block()), picked)).toEqual([50, 0, 20]);
});

test("edges that topology cannot tell apart keep their side", () => {
  for (const side of [1, -1]) {
    const picked = pickEdge(build(kernel, ...crossDrilled(10)), ([x]) => x * side > 9);
    expect(middleOf(build(kernel, ...crossDrilled(25)), picked)[0] * side).toBeGreaterThan(24);
  }
});

test("an edge that is split afterwards is ambiguous, and offers its pieces", () => {
  const picked = kernel.locate(build(kernel, block()), edge("block:end", "block:side(l0)")).value;
  const solid = build(kernel, block(), trench(40));
  const { problem } = kernel.locate(solid, picked);
  expect(problem.message).toMatch(/\{0\} could now be any of 2/);
  expect(problem.candidates.map((candidate) => middleOf(solid, candidate)[0]).sort()).toEqual([20, 75]);
});

test("a fillet says how many of its edges were found, and which was not", () => {
  const uprights = [0, 1, 2, 3].map((n) => edge(`block:side(l${n})`, `block:side(l${(n + 1) % 4})`));
  const round = fillet("round", uprights, 3);
  const { problem } = attempt(kernel, block(), pocket("cut", rectangle(80, 40, 110, 70), 25, { on }), round);
  expect(problem.message).toMatch(/^Found 3 of 4 edges: \{0\} no longer exists/);
  expect(problem.subjects).toEqual([backRight]);
  expect(problem.candidates.length).toBeGreaterThan(0);
  expectClose(kernel.propertiesOf(build(kernel, block(), round)).volume, 120000 - 80 * spandrel(3).area);
});

test("a support follows its face, and survives its being split", () => {
  expect(kernel.planeOf(build(kernel, block(50)), face("block:end")).value.point).toEqual([0, 0, 50]);
  const split = build(kernel, block(), trench(40));
  expect(kernel.planeOf(split, face("block:end")).value).toEqual({ point: [0, 0, 20], normal: [0, 0, 1] });
  expect(kernel.planeOf(split, face("trench:end")).value).toEqual({ point: [0, 0, 16], normal: [0, 0, 1] });
  expect(kernel.locate(split, face("block:end")).problem.candidates).toHaveLength(2);
});

test("a support that is curved, gone, or now on two planes is a problem", () => {
  const solid = build(
    kernel,
    block(),
    hole("hole", on, [30, 30], 8),
    pad("more", rectangle(100, 0, 130, 60), 25),
  );
  expect(kernel.planeOf(solid, face("hole:wall")).problem.message).toMatch(/curved/);
  expect(kernel.planeOf(solid, face("hole:bottom")).problem).toMatchObject({
    candidates: [face("hole:wall")],
  });
  expect(
    kernel.planeOf(solid, { kind: "face", origins: ["block:end", "more:end"] }).problem.candidates,
  ).toHaveLength(2);
});
