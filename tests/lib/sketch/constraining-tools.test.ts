import { expect, test } from "vitest";
import { at } from "@/tests/support/places";
import { openSketch } from "./open-sketch";

function conflictOf(editor, action) {
  try {
    action();
  } catch (conflict) {
    editor.offer(conflict);
  }
  return editor.conflict;
}

test.each([
  ["tangent", "30,10 25,30", 1],
  ["symmetric", "0,60 20,30 -30,35", 2],
  ["symmetric", "25,30 -38,35 0,60", 3],
  ["midpoint", "20,30 20,10", 2],
  ["midpoint", "10,10 20,30 -30,35", 2],
  ["concentric", "25,30 -38,35", 2],
  ["equal", "25,30 -38,35", 1],
  ["coincident", "20,30 20,10", 1],
  ["fix", "25,30", 3],
])("%s on %s takes %i freedoms, chosen before or after", (type, places, taken) => {
  for (const isChosenFirst of [true, false]) {
    const { use, editor, scene } = openSketch();
    use("line", ...at("10,10 70,10"));
    use("circle", ...at("20,30 25,30"));
    use("circle", ...at("-30,35 -38,35"));
    const before = scene().freedoms;
    use(isChosenFirst ? `constrain:${type}` : "select", ...at(places));
    if (!isChosenFirst) editor.take(`constrain:${type}`);
    expect([before - scene().freedoms, editor.selection]).toEqual([taken, []]);
  }
});

test("only the first dimension scales the sketch, and in place", () => {
  const { use, editor, points, figures } = openSketch();
  use("rectangle", ...at("10,10 50,30"));
  use("circle", ...at("20,20 24,20"));
  use("dimension", ...at("40,10 40,5"));
  editor.setDimension(editor.editing, 20);
  expect([points(), figures("circle")[0].radius]).toEqual([at("20,15 40,15 40,25 20,25 25,20"), 2]);
  use("dimension", ...at("40,22 50,22"));
  editor.setDimension(editor.editing, 30);
  expect(figures("circle")[0].radius).toBe(2);
});

test("a conflict waits until a dimension in its way is made driven", () => {
  const { use, hover, enter, editor, scene, steps } = openSketch();
  use("rectangle", [0, 0]);
  hover([10, 10]);
  enter({ width: 40, height: 30 });
  const [width, height] = scene().constraints.slice(-2);
  const conflict = conflictOf(editor, () => use("constrain:equal", ...at("10,30 40,10")));
  expect(conflict.culprits).toEqual(expect.arrayContaining([width.id, height.id]));
  editor.resolve(height.id, "driven");
  expect([scene().measured[height.id], scene().freedoms]).toEqual([expect.closeTo(40), 0]);
  expect([steps, editor.conflict]).toEqual([["draw", "constrain"], undefined]);

  editor.select([height.id]);
  expect(conflictOf(editor, () => editor.toggleDriven()).culprits).toContain(width.id);
  editor.resolve(width.id, "delete");
  editor.setDimension(height.id, 25);
  expect(scene().figures.get(width.on[0]).end[0]).toBeCloseTo(25);
});

test("a point dropped on another, or on a curve, stays there", () => {
  const { use, drag, types, scene } = openSketch();
  use("line", ...at("10,10 50,20"));
  use("line", ...at("60,40 20,50"));
  use("select");
  drag([60, 40], [50.6, 20.4]);
  drag([20, 50], [0.5, 45]);
  expect([types(), scene().freedoms]).toEqual([["coincident", "on"], 5]);
});
