import { expect, test } from "vitest";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { grab } from "@/lib/sketch/solving/grip";
import { arc, circle, constraints, line, polygon, rectangle } from "./drawings";

const solver = await loadSketchSolver();
const LEVEL = [
  ["horizontal", "a0"],
  ["vertical", "a1"],
  ["horizontal", "a2"],
  ["vertical", "a3"],
];
const sketch = (elements, ...rows) => ({ elements, constraints: constraints(...rows) });
const box = (...rows) => sketch(rectangle("a", 0, 0, 20, 10), ...LEVEL, ...rows);
const find = (elements, id) => elements.find((element) => element.id === id);
const expectAt = (elements, id, place, digits = 8) =>
  expect(find(elements, id).at).toEqual(place.map((value) => expect.closeTo(value, digits)));

test("a point goes as far as it is free to", () => {
  expectAt(
    grab(box(["length", "a1", 10], ["fix", "ap0"]), ["ap2"], [20, 10]).pull([15, 30]),
    "ap2",
    [35, 10],
  );
  expectAt(grab(sketch(line("a", [0, 0], [1, 1])), ["ae"], [1, 1]).pull([4, 5]), "ae", [5, 6]);
});

test("what need not move stays, and a drag that comes back changes nothing", () => {
  const { pull } = grab(box(), ["ap2"], [20, 10]);
  expectAt(pull([7, 9]), "ap0", [0, 0]);
  expectAt(pull([7, 9]), "ap1", [27, 0]);
  expectAt(pull([0, 0]), "ap1", [20, 0]);
});

test("a line takes a rigid shape with it, however its constraints repeat each other", () => {
  const rigid = box(["length", "a0", 20], ["length", "a1", 10], ["equal", "a0 a2"], ["parallel", "a1 a3"]);
  expectAt(grab(rigid, ["a2"], [10, 10]).pull([300, -40]), "ap0", [300, -40]);
});

test("a crank points at a pointer that it cannot reach, all the way round", () => {
  const { pull } = grab(
    sketch(line("a", [0, 0], [10, 0]), ["fix", "as"], ["length", "a", 10]),
    ["ae"],
    [10, 0],
  );
  for (let angle = 0.9; angle < 7; angle += 0.9) {
    const [h, v] = [Math.cos(angle), Math.sin(angle)];
    expectAt(pull([80 * h - 10, 80 * v]), "ae", [10 * h, 10 * v], 3);
  }
});

test("an elbow keeps its side", () => {
  const corners = [
    [0, 0],
    [30, 40],
    [60, 0],
  ];
  const arm = sketch(polygon("a", corners), ["fix", "ap0"], ["length", "a0", 50], ["length", "a1", 50]);
  const { pull } = grab(arm, ["ap2"], [60, 0]);
  expectAt(pull([20, 0]), "ap1", [40, 30], 6);
  expectAt(pull([-32, 0]), "ap1", [14, 48], 6);
});

test("a rim resizes its circle, or moves it if its size is given", () => {
  const resized = grab(sketch(circle("c", [5, 5], 3)), ["c"], [8, 5]).pull([4, 0]);
  expect(find(resized, "c").radius).toBeCloseTo(7, 9);
  expectAt(resized, "cc", [5, 5]);
  expectAt(
    grab(sketch(circle("c", [5, 5], 3), ["radius", "c", 3]), ["c"], [8, 5]).pull([4, 0]),
    "cc",
    [9, 5],
  );
});

test("a fillet's rim follows the pointer, and stops short of the corner", () => {
  const fillet = sketch(
    arc("f", [10, 10], [0, 10], [10, 0]),
    ["on", "fs v"],
    ["on", "fe h"],
    ["tangent", "v f"],
    ["tangent", "h f"],
  );
  const inset = 10 * (1 - Math.SQRT1_2);
  const { pull } = grab(fillet, ["f"], [inset, inset]);
  expectAt(pull([inset, inset]), "fc", [20, 20], 5);
  expect(find(pull([-20, -20]), "fc").at[0]).toBeGreaterThan(0);
});

test("a conflict holds only what it is linked to", () => {
  const { elements, constraints } = box(["length", "a0", 20], ["length", "a2", 25]);
  const both = { elements: [...elements, ...circle("c", [50, 0], 3)], constraints };
  expectAt(grab(both, ["ap2"], [20, 10]).pull([5, 5]), "ap2", [20, 10]);
  expectAt(grab(both, ["cc"], [50, 0]).pull([5, 5]), "cc", [55, 5]);
});

test.each([
  [[["fix", "ap0"]], "ap1 a1 ap2 a2 ap3"],
  [
    [
      ["fix", "ap0"],
      ["length", "a0", 20],
    ],
    "ap2 a2 ap3",
  ],
  [
    [
      ["fix", "ap0"],
      ["distance", "ap0 ap2", 30],
      ["equal", "a0 a1"],
    ],
    "",
  ],
  [
    [
      ["distance", "ap0 h", 0],
      ["distance", "ap0 v", 0],
      ["length", "a1", 10],
    ],
    "ap1 a1 ap2",
  ],
])("what is free in a rectangle with %j", (rows, free) => {
  expect(solver.solve(box(...rows), { free: true }).free.join(" ")).toBe(free);
  expect(solver.solve(box(...rows)).free).toBeUndefined();
});
