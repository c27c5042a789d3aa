import { expect, test } from "vitest";
import { profileOf } from "@/lib/sketch/profile";
import { openSketch } from "./open-sketch";

test("a chain of lines snaps, infers levels and ends where it closes", () => {
  const { use, types, points, scene, steps, editor } = openSketch();
  use("line", [0.5, 0.4], [40.1, 0.6], [40.6, 30.1], [0.3, 0.2]);
  expect(points()).toEqual([
    [0, 0],
    [40, 0],
    [40, 30],
  ]);
  expect(types()).toEqual(["coincident", "horizontal", "vertical"]);
  expect(profileOf(scene().elements).ok).toBe(true);
  expect(steps).toEqual(["draw", "draw", "draw"]);
  expect(editor.feedback.stage).toBe(0);
});

test("dimensions take a rectangle's freedoms, and one too many only measures", () => {
  const { use, editor, scene, points } = openSketch();
  use("rectangle", [0, 0], [40, 30]);
  expect(scene().freedoms).toBe(2);
  use("dimension", [20, 30], [20, 40]);
  editor.setDimension(editor.editing, 80);
  use("dimension", [80, 15], [90, 15]);
  editor.setDimension(editor.editing, 60);
  expect(points()).toEqual([
    [0, 0],
    [80, 0],
    [80, 60],
    [0, 60],
  ]);
  expect(scene().constraints.at(-2).label).toEqual([expect.closeTo(40), expect.closeTo(80)]);
  use("dimension", [0, 0], [80, 60], [-20, 80]);
  const diagonal = scene().constraints.at(-1);
  expect([scene().freedoms, diagonal.driven, editor.editing]).toEqual([0, true, undefined]);
  expect(scene().measured[diagonal.id]).toBeCloseTo(100);
});

test.each([
  [
    [
      [30, 25],
      [30, 60],
    ],
    "horizontal-distance",
    40,
  ],
  [
    [
      [30, 25],
      [70, 25],
    ],
    "vertical-distance",
    30,
  ],
  [
    [
      [30, 25],
      [5, 60],
    ],
    "length",
    50,
  ],
  [
    [
      [30, 25],
      [90, 0],
      [60, 15],
    ],
    "angle",
    Math.atan(3 / 4),
  ],
  [
    [
      [30, 25],
      [90, 0],
      [-20, 30],
    ],
    "angle",
    Math.PI - Math.atan(3 / 4),
  ],
  [
    [
      [-25, 50],
      [-10, 70],
    ],
    "diameter",
    10,
  ],
  [
    [
      [-25, 50],
      [0, 90],
      [-15, 70],
    ],
    "distance",
    25,
  ],
])("clicks at %j make a %s", (places, type, value) => {
  const { use, scene } = openSketch();
  use("line", [10, 10], [50, 40]);
  use("circle", [-30, 50], [-25, 50]);
  use("dimension", ...places);
  expect(scene().constraints).toMatchObject([{ type, value: expect.closeTo(value, 9) }]);
});

test("a drag is one step, and the constraints follow it", () => {
  const { use, drag, points, steps, scene } = openSketch();
  use("rectangle", [0, 0], [40, 30]);
  use("circle", [20, 15], [25, 15]);
  use("select");
  drag([40, 30], [60, 50]);
  drag([25, 15], [28, 15]);
  expect(points()).toEqual([
    [0, 0],
    [60, 0],
    [60, 50],
    [0, 50],
    [20, 15],
  ]);
  expect(scene().elements.at(-1).radius).toBe(8);
  expect(steps.slice(2)).toEqual(["move", "move"]);
});

test("a constraint or value that cannot hold is refused, and nothing is written", () => {
  const { use, editor, steps } = openSketch();
  use("rectangle", [10, 10], [40, 30]);
  expect(() => use("constrain:vertical", [25, 10])).toThrow(/conflict/);
  expect(() => use("constrain:parallel", [25, 10], [25, 30])).toThrow(/already/);
  use("dimension", [25, 10], [25, 5]);
  expect(() => editor.setDimension(editor.editing, -4)).toThrow(/greater than zero/);
  expect(steps).toEqual(["draw", "dimension"]);
});

test("deleting takes bare points, constraints and the axis along", () => {
  const { use, drag, editor, points, types, axis } = openSketch();
  use("line", [10, 10], [40, 10], [40, 30]);
  use("axis", [-20, 10], [-20, 40]);
  expect(axis()).toBeDefined();
  use("select");
  drag([-30, 5], [-10, 50]);
  use("select", [25, 10]);
  editor.deleteSelection();
  expect([points(), types(), axis()]).toEqual([
    [
      [40, 10],
      [40, 30],
    ],
    ["vertical"],
    undefined,
  ]);
});

test("Esc leaves the stroke, then the tool", () => {
  const { use, editor } = openSketch();
  use("line", [10, 10]);
  expect([editor.escape(), editor.toolName]).toEqual([true, "line"]);
  expect([editor.escape(), editor.toolName]).toEqual([true, "select"]);
  expect(editor.escape()).toBe(false);
});
