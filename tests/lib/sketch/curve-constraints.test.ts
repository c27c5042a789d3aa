import { beforeAll, expect, test } from "vitest";
import { distanceTo, tangentAt } from "@/lib/sketch/geometry/curves";
import { figuresOf } from "@/lib/sketch/geometry/shapes";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { grab } from "@/lib/sketch/solving/grip";
import { constraints, line } from "./drawings";

let solver;
beforeAll(async () => (solver = await loadSketchSolver()));

const point = (id, at) => ({ id, shape: "point", at });
const near = (...values) => values.map((value) => expect.closeTo(value, 6));

function solve(elements, rows) {
  const solved = solver.solve({ elements, constraints: constraints(...rows) });
  expect(solved.problem).toBeUndefined();
  return { ...solved, ...Object.fromEntries(figuresOf(solved.elements)) };
}

const OVAL = [
  point("c", [1, 1]),
  point("m", [20, 2]),
  { id: "oval", shape: "ellipse", centre: "c", major: "m", minorRadius: 9 },
];
const sized = (major, minor) => [
  ["concentric", "origin oval"],
  ["horizontal", "c m"],
  ["major-radius", "oval", major],
  ["minor-radius", "oval", minor],
];

test.each([15, 25, 40])("a point stays on an ellipse whose other radius becomes %d", (minor) => {
  const rows = [...sized(25, minor), ["on", "p oval"], ["horizontal-distance", "origin p", 15]];
  const { p, freedoms } = solve([...OVAL, point("p", [12, 8])], rows);
  expect(p.at).toEqual(near(15, 0.8 * minor));
  expect(freedoms).toBe(0);
});

test("a line at 45° touches an ellipse where its intercept is the root of a² + b²", () => {
  const rows = [
    ...sized(20, 15),
    ["on", "ls h"],
    ["on", "le v"],
    ["fix", "q"],
    ["parallel", "l q"],
    ["tangent", "l oval"],
  ];
  const { ls, freedoms } = solve(
    [...OVAL, ...line("l", [28, 0], [0, 26]), ...line("q", [50, 0], [0, 50])],
    rows,
  );
  expect(ls.at).toEqual(near(25, 0));
  expect(freedoms).toBe(0);
});

test("a line leaves an elliptical arc along its tangent", () => {
  const arc = { ...OVAL[2], shape: "elliptical-arc", start: "ls", end: "top" };
  const elements = [...OVAL.slice(0, 2), arc, point("top", [0, 10]), ...line("l", [12, 8], [40, 0])];
  const rows = [
    ...sized(25, 10),
    ["horizontal-distance", "origin ls", 15],
    ["on", "le h"],
    ["on", "top v"],
    ["tangent", "l oval"],
  ];
  const { le, freedoms } = solve(elements, rows);
  expect(le.at).toEqual(near(625 / 15, 0));
  expect(freedoms).toBe(0);
});

const WAVE = [
  point("a", [0, 0]),
  point("b", [20, 16]),
  point("d", [40, 0]),
  { id: "wave", shape: "spline", through: ["a", "b", "d"] },
];

test("a spline carries on a line that it is tangent to", () => {
  const rows = [
    ["fix", "l"],
    ["coincident", "le a"],
    ["tangent", "l wave"],
  ];
  expect(tangentAt(solve([...WAVE, ...line("l", [-8, 6], [0, 0])], rows).wave, 0)).toEqual(near(0.8, -0.6));
});

test("a point follows the spline that it is on", () => {
  const rows = [
    ["on", "p wave"],
    ["fix", "a"],
    ["fix", "d"],
    ["horizontal-distance", "a p", 30],
  ];
  const elements = [...WAVE, point("p", [29, 14])];
  const still = solve(elements, [...rows, ["fix", "b"]]);
  expect(still.p.at).toEqual(near(30, 11));
  const { pull } = grab({ elements: still.elements, constraints: constraints(...rows) }, ["b"], [20, 16]);
  const { wave, p, b } = solve(pull([5, 14]), rows);
  expect(b.at).toEqual(near(25, 30));
  expect(distanceTo(wave, p.at)).toBeLessThan(1e-7);
});

test.each([
  ["beside", [30, 3], 6, 31],
  ["inside", [18, -2], 3, 22],
  ["around", [-8, 1], 35, -10],
])("a circle %s an ellipse touches its tip", (_where, at, radius, expected) => {
  const rows = [...sized(25, 10), ["on", "o h"], ["radius", "ring", radius], ["tangent", "oval ring"]];
  const { o, freedoms } = solve(
    [...OVAL, point("o", at), { id: "ring", shape: "circle", centre: "o", radius }],
    rows,
  );
  expect([o.at, freedoms]).toEqual([near(expected, 0), 0]);
});

test("a circle rolls round an ellipse", () => {
  const rows = [
    ...sized(25, 10),
    ["radius", "ring", 5],
    ["tangent", "ring oval"],
    ["horizontal-distance", "origin o", 27],
  ];
  const ring = { id: "ring", shape: "circle", centre: "o", radius: 5 };
  const { o, oval } = solve([...OVAL, point("o", [8, 17]), ring], rows);
  expect(distanceTo(oval, o.at)).toBeCloseTo(5, 6);
});
