import { expect, test } from "vitest";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { arc, circle, constraints, line, rectangle } from "./drawings";

const solver = await loadSketchSolver();
const point = (id, at) => ({ id, shape: "point", at });

function solve(elements, ...rows) {
  const solved = solver.solve({ elements: elements.flat(), constraints: constraints(...rows) });
  expect(solved.problem).toBeUndefined();
  const find = (id) => solved.elements.find((element) => element.id === id);
  const expectAt = (id, place) => expect(find(id).at).toEqual(place.map((value) => expect.closeTo(value, 7)));
  return { ...solved, find, expectAt };
}

test.each([0.5, 10, 35])("a corner rounded to %d mm stays tangent at its shared ends", (radius) => {
  const solved = solve(
    [
      arc("r", [40, 10], [40.000001, 0], [50, 10]),
      point("top", [50, 40]),
      { id: "a", shape: "line", start: "origin", end: "rs" },
      { id: "b", shape: "line", start: "re", end: "top" },
    ],
    ["horizontal", "a"],
    ["vertical", "b"],
    ["fix", "top"],
    ["tangent", "r a"],
    ["tangent", "b r"],
    ["radius", "r", radius],
  );
  solved.expectAt("rs", [50 - radius, 0]);
  solved.expectAt("re", [50, radius]);
  expect(solved.freedoms).toBe(0);
});

test("a tangent that a constraint ends on the circle touches it there", () => {
  const solved = solve(
    [circle("c", [0, 0], 10), line("l", [50, 0], [3, 9])],
    ["coincident", "cc origin"],
    ["radius", "c", 30],
    ["fix", "ls"],
    ["on", "c le"],
    ["tangent", "l c"],
  );
  solved.expectAt("le", [18, 24]);
  expect(solved.freedoms).toBe(0);
});

test("two arcs that share an end keep their centres in line with it", () => {
  const solved = solve(
    [
      arc("a", [0, 0], [0, -10], [10, 0]),
      point("bc", [15, 1]),
      point("bs", [15, 6]),
      { id: "b", shape: "arc", centre: "bc", start: "bs", end: "ae" },
    ],
    ["fix", "ac"],
    ["fix", "ae"],
    ["tangent", "a b"],
    ["radius", "b", 20],
  );
  solved.expectAt("bc", [30, 0]);
});

test.each([
  ["outside", 27, 28],
  ["inside", 13, 12],
])("a circle touches another from %s, as drawn", (_side, drawn, centre) => {
  const solved = solve(
    [circle("a", [0, 0], 20), circle("b", [drawn, 0], 5)],
    ["fix", "a"],
    ["on", "bc h"],
    ["radius", "b", 8],
    ["tangent", "a b"],
  );
  solved.expectAt("bc", [centre, 0]);
  expect(solved.freedoms).toBe(0);
});

test("a circle touches both axes", () => {
  solve([circle("c", [-6, 4], 5)], ["tangent", "c h"], ["tangent", "v c"], ["radius", "c", 40]).expectAt(
    "cc",
    [-40, 40],
  );
});

test("symmetric points, lines and circles follow each other, though some say the same twice", () => {
  const solved = solve(
    [
      line("a", [0, 20], [10, 0]),
      line("b", [0, 20], [-10, 0]),
      circle("c", [4, 4], 2),
      circle("d", [-5, 3], 1),
    ],
    ["symmetric", "as bs v"],
    ["symmetric", "ae be v"],
    ["symmetric", "a b v"],
    ["symmetric", "c d v"],
    ["fix", "c"],
    ["on", "as v"],
    ["on", "ae h"],
    ["distance", "ae origin", 30],
    ["length", "a", 50],
  );
  solved.expectAt("bs", [0, 40]);
  solved.expectAt("be", [-30, 0]);
  solved.expectAt("dc", [-4, 4]);
  expect(solved.find("d").radius).toBeCloseTo(2, 7);
  expect(solved.freedoms).toBe(0);
});

test("symmetric lines leave their ends free to slide", () => {
  const solved = solve(
    [line("a", [1, 1], [2, 3]), line("b", [-3, 4], [-5, 9])],
    ["fix", "a"],
    ["symmetric", "a b v"],
  );
  for (const [h, v] of [solved.find("bs").at, solved.find("be").at]) expect(v).toBeCloseTo(-2 * h - 1, 7);
  expect(solved.freedoms).toBe(2);
});

test("equidistance centres a rectangle, and a midpoint follows its side", () => {
  const solved = solve(
    [rectangle("r", -20, -10, 21, 10), point("m", [19, 2]), point("e", [3, 0])],
    ["horizontal", "r0"],
    ["vertical", "r1"],
    ["horizontal", "r2"],
    ["vertical", "r3"],
    ["equidistant", "r0 r2 origin"],
    ["equidistant", "r1 r3 origin"],
    ["length", "r0", 300],
    ["length", "r1", 4],
    ["midpoint", "m r1"],
    ["on", "e h"],
    ["equidistant", "origin m e"],
  );
  solved.expectAt("rp2", [150, 2]);
  solved.expectAt("m", [150, 0]);
  solved.expectAt("e", [75, 0]);
  expect(solved.freedoms).toBe(0);
});

test.each([
  ["v b", 30, 3, 8],
  ["origin b", 30, 3, 8],
  ["a b", 30, 3, 28],
  ["b a", 8, 3, 12],
])("a distance between %s is taken to the rim", (on, drawn, size, centre) => {
  const solved = solve(
    [circle("a", [0, 0], 20), circle("b", [drawn, 0], 5)],
    ["fix", "a"],
    ["on", "bc h"],
    ["radius", "b", 5],
    ["distance", on, size],
  );
  solved.expectAt("bc", [centre, 0]);
  expect(solved.measured.c4).toBeCloseTo(size, 7);
});

test("a distance between concentric circles is a wall's thickness", () => {
  const solved = solve(
    [circle("a", [0, 0], 20), circle("b", [0, 0], 5)],
    ["fix", "a"],
    ["concentric", "a b"],
    ["distance", "a b", 2],
  );
  expect(solved.find("b").radius).toBeCloseTo(18, 7);
  expect(solved.freedoms).toBe(0);
});

test("an inactive constraint holds nothing", () => {
  solve([line("a", [0, 0], [3, 4])], ["length", "a", 50, { inactive: true }]).expectAt("ae", [3, 4]);
});
