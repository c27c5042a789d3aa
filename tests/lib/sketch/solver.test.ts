import { expect, test } from "vitest";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { arc, circle, constraints, line, polygon, rectangle } from "./drawings";

const solver = await loadSketchSolver();
const degrees = Math.PI / 180;

function expectAt(solved, id, place) {
  expect(solved.problem).toBeUndefined();
  expect(solved.elements.find((element) => element.id === id).at).toEqual(
    place.map((value) => expect.closeTo(value, 8)),
  );
}

const plate = (width, ...more) => ({
  elements: [
    ...polygon("a", [
      [0, 0],
      [97, 2],
      [101, 58],
      [-1, 61],
    ]),
    ...circle("bore", [88, 15], 4),
  ],
  constraints: constraints(
    ["coincident", "ap0 origin"],
    ["horizontal", "a0"],
    ["vertical", "a1"],
    ["parallel", "a2 a0"],
    ["perpendicular", "a3 a0"],
    ["length", "a0", width],
    ["length", "a1", 60],
    ["diameter", "bore", 10],
    ["distance", "borec a1", 12],
    ["distance", "a0 borec", 15],
    ...more,
  ),
});

test.each([0.5, 30, 100, 900, 5000])(
  "a rough plate squares up at %d mm, and its bore keeps its side",
  (width) => {
    const solved = solver.solve(plate(width));
    expectAt(solved, "ap2", [width, 60]);
    expectAt(solved, "ap3", [0, 60]);
    expectAt(solved, "borec", [width - 12, 15]);
    expect(solved.freedoms).toBe(0);
  },
);

test.each([1, 30, 80, 89])("an angle of %d degrees stays in its corner", (angle) => {
  const solved = solver.solve({
    elements: polygon("a", [
      [0, 0],
      [50, 0],
      [50, 30],
    ]),
    constraints: constraints(
      ["fix", "ap0"],
      ["horizontal", "a0"],
      ["perpendicular", "a0 a1"],
      ["length", "a0", 50],
      ["angle", "a0 a2", angle * degrees],
    ),
  });
  expect(solved.elements.find(({ id }) => id === "ap2").at[1] / Math.tan(angle * degrees)).toBeCloseTo(50, 6);
});

test("a stored sector lets a lever go past half a turn", () => {
  const solved = solver.solve({
    elements: line("a", [0, 0], [8, 6]),
    constraints: constraints(
      ["fix", "as"],
      ["length", "a", 10],
      ["angle", "h a", 270 * degrees, { reversed: [false, false] }],
    ),
  });
  expectAt(solved, "ae", [0, -10]);
});

test("a driven dimension measures", () => {
  const solved = solver.solve(plate(80, ["distance", "ap0 ap2", undefined, { driven: true }]));
  expect(solved.measured.c11).toBeCloseTo(100, 9);
});

test("constraints that repeat each other are harmless", () => {
  const solved = solver.solve(
    plate(
      80,
      ["length", "a2", 80],
      ["horizontal", "a2"],
      ["distance", "ap0 ap2", 100],
      ["distance", "a1 a3", 80],
    ),
  );
  expectAt(solved, "ap2", [80, 60]);
  expect(solved.freedoms).toBe(0);
});

test("a conflict names its constraints and leaves the stored shape", () => {
  const sketch = plate(100, ["length", "a2", 70]);
  const { problem, elements } = solver.solve(sketch);
  expect(problem.message).toMatch(/length\.6.*length\.11 conflict/);
  expect(problem.culprits).not.toContain("c8");
  expect(elements).toEqual(sketch.elements);
});

test("a triangle whose sides cannot meet is a conflict", () => {
  const { problem } = solver.solve({
    elements: polygon("a", [
      [0, 0],
      [40, 0],
      [40, 30],
    ]),
    constraints: constraints(["length", "a0", 40], ["length", "a1", 30], ["length", "a2", 90]),
  });
  expect(problem.message).toMatch(/length\.3.*conflict/);
});

test("arcs, equality, concentricity and distances along the axes", () => {
  const solved = solver.solve({
    elements: [...arc("a", [-3, 4], [2, 4], [-3, 9]), ...circle("b", [-2, 5], 3), ...circle("d", [20, 1], 3)],
    constraints: constraints(
      ["horizontal-distance", "origin ac", 30],
      ["vertical-distance", "origin ac", 7],
      ["radius", "a", 10],
      ["horizontal", "ac as"],
      ["concentric", "a b"],
      ["equal", "a d"],
      ["on", "dc h"],
    ),
  });
  expectAt(solved, "bc", [-30, 7]);
  expectAt(solved, "as", [-20, 7]);
  expect(solved.elements.at(-1).radius).toBeCloseTo(10, 9);
  expect(solved.freedoms).toBe(3);
});

test("the answer does not depend on what was solved before", () => {
  const corners = (count) =>
    Array.from({ length: count }, (_, index) => [
      50 * Math.cos((index * 6.28) / count),
      50 * Math.sin((index * 6.28) / count),
    ]);
  const loose = (count) => ({
    elements: polygon("a", corners(count)),
    constraints: constraints(...corners(count).map((_, index) => ["length", `a${index}`, 330 / count])),
  });
  const counts = [5, 44, 8, 3];
  const first = counts.map((count) => solver.solve(loose(count)));
  expect(first.map(({ freedoms }) => freedoms)).toEqual(counts);
  expect(counts.toReversed().map((count) => solver.solve(loose(count)))).toEqual(first.toReversed());
});

test.each([
  [["length", "gone", 5], /deleted/],
  [["wobble", "a0"], /wobble/],
  [["radius", "a0", 5], /kinds/],
  [["length", "a0", -5], /greater than zero/],
  [["length", "a0", NaN], /no value/],
  [["parallel", "a0 dot"], /no length/],
  [["length", "h", 5], /conflict/],
  [["length", "a0", 1e300], /conflict/],
])("a malformed constraint is reported: %j", (row, message) => {
  const elements = [...rectangle("a", 0, 0, 20, 10), ...line("dot", [1, 1], [1, 1])];
  expect(solver.solve({ elements, constraints: constraints(row) }).problem).toEqual({
    message: expect.stringMatching(message),
    culprits: ["c1"],
  });
});
