import { expect, test } from "vitest";
import { addFeature } from "@/lib/part/operations/features";
import { editSketch } from "@/lib/part/operations/sketch";
import { Part } from "@/lib/part/part";
import { sketchOf } from "@/lib/part/sketches";
import { clip, readClipping, writeClipping } from "@/lib/sketch/editing/clipping";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { SketchEditor } from "@/lib/sketch/tools/editor";
import { sceneOf } from "@/lib/sketch/tools/edits";
import { areaOf } from "./areas";
import { arc, circle, constraints, line, polygon, rectangle } from "./drawings";

const solver = await loadSketchSolver();
const { PI } = Math;

/** An editor on a real part, at twenty pixels to the millimetre. */
function sketchWith(elements, rows = []) {
  const part = new Part();
  const sketch = addFeature(part, "sketch");
  const added = elements.toSorted((a, b) => (b.shape === "point") - (a.shape === "point"));
  const ids = editSketch(part, sketch, { added, constraints: constraints(...rows) });
  const steps = [];
  const scene = () => sceneOf(sketchOf(part, sketch), solver.solve(sketchOf(part, sketch)));
  const apply = (step, change) => {
    steps.push(step);
    return editSketch(part, sketch, change);
  };
  const editor = new SketchEditor({ solver, scene, apply, preview() {} }, () => {});
  const cursor = (at) => ({ at, pixel: 0.05, unit: 1 });
  const drag = (from, ...path) => {
    editor.press(cursor(from));
    for (const place of path) editor.move(cursor(place));
    editor.release(cursor(path.at(-1)));
  };
  const click = (...places) => places.forEach((place) => drag(place, place));
  return {
    ...{ editor, scene, steps, drag, click },
    use(tool, ...places) {
      if (editor.toolName !== tool) editor.take(tool);
      click(...places);
    },
    select: (...names) => editor.select(names.map((name) => ids.get(name))),
    figure: (name) => scene().figures.get(ids.get(name)),
    set: (name, value) => editor.setDimension(ids.get(name) ?? name, value),
    /** Types into the dimension that is open, closes it and returns its id. */
    type(value) {
      const id = editor.editing;
      editor.setDimension(id, value);
      editor.editDimension(undefined);
      return id;
    },
    types: () => scene().constraints.map(({ type }) => type),
    area() {
      expect(scene().problem).toBeUndefined();
      return areaOf(scene().elements);
    },
  };
}

const near = (h, v) => [expect.closeTo(h, 6), expect.closeTo(v, 6)];

/** 40 by 30 and fully constrained. c1 is its width. */
const plate = () =>
  sketchWith(rectangle("r", 10, 10, 50, 40), [
    ["length", "r0", 40],
    ["length", "r1", 30],
    ["horizontal", "r0"],
    ["horizontal", "r2"],
    ["vertical", "r1"],
    ["vertical", "r3"],
    ["fix", "rp0"],
  ]);

test("one sweep trims a grid's overhangs to a closed rectangle, whose lines keep their ids", () => {
  const sketch = sketchWith(
    [
      ...line("a", [5, 10], [55, 10]),
      ...line("b", [50, 5], [50, 45]),
      ...line("c", [55, 40], [5, 40]),
      ...line("d", [10, 45], [10, 5]),
    ],
    [
      ["horizontal", "a"],
      ["length", "a", 50],
    ],
  );
  sketch.use("trim");
  sketch.drag([7, 7], [53, 7], [53, 43], [7, 43], [7, 7]);
  expect(sketch.area()).toBeCloseTo(1200, 6);
  expect(sketch.figure("a")).toMatchObject({ start: near(10, 10), end: near(50, 10) });
  expect(sketch.types()).toEqual(["horizontal"]);
  expect(sketch.scene().elements).toHaveLength(8);
  expect(sketch.steps).toEqual(["trim"]);
});

test("a notch trimmed from a side and a circle follows the dimensions of both", () => {
  const sketch = sketchWith(
    [...rectangle("r", 10, 10, 50, 40), ...circle("o", [30, 10], 5)],
    [
      ["length", "r0", 40],
      ["radius", "o", 5],
      ["fix", "r3"],
      ["horizontal", "r0"],
      ["horizontal", "r2"],
      ["vertical", "r1"],
      ["fix", "oc"],
    ],
  );
  sketch.use("trim", [32, 10], [30, 5]);
  expect(sketch.figure("o").shape).toBe("arc");
  expect(sketch.scene().freedoms).toBe(0);
  sketch.set("c1", 60);
  sketch.set("c2", 8);
  expect(sketch.area()).toBeCloseTo(1800 - 32 * PI, 5);
});

test("ellipses and splines are trimmed without changing shape", () => {
  const point = (id, at) => ({ id, shape: "point", at });
  const oval = sketchWith([
    ...[point("c", [30, 30]), point("m", [50, 30]), ...line("l", [5, 30], [55, 30])],
    { id: "e", shape: "ellipse", centre: "c", major: "m", minorRadius: 10 },
  ]);
  oval.use("trim", [30, 20], [7, 30], [53, 30]);
  expect(oval.area()).toBeCloseTo(100 * PI, 4);

  const corners = [
    [50, 30],
    [30, 50],
    [10, 30],
    [30, 10],
  ].map((at, index) => point(`p${index}`, at));
  const loop = [...corners, { id: "s", shape: "spline", through: corners.map(({ id }) => id), closed: true }];
  const half = sketchWith([...loop, ...line("l", [5, 5], [55, 55])]);
  half.use("trim", [30, 10], [7, 7], [53, 53]);
  expect(half.area()).toBeCloseTo(areaOf(loop) / 2, 4);
});

test("lines and arcs extend to the next curve, and say when there is none", () => {
  const sketch = sketchWith([
    ...line("a", [10, 10], [20, 10]),
    ...line("w", [40, 1], [40, 60]),
    ...arc("k", [40, 40], [50, 40], [48, 46]),
  ]);
  sketch.use("extend", [18, 10], [48.2, 45.7]);
  expect(sketch.figure("a").end).toEqual(near(40, 10));
  expect(sketch.figure("k").end).toEqual(near(40, 50));
  expect(sketch.types()).toEqual(["on", "on"]);
  expect(() => sketch.click([12, 10])).toThrow("No curve lies beyond");
});

test("a split adds only the freedom of its point, and a length spans both halves", () => {
  const sketch = plate();
  sketch.use("split", [20, 10]);
  expect(sketch.figure("r0").end).toEqual(near(20, 10));
  expect(sketch.scene().freedoms).toBe(1);
  sketch.set("c1", 60);
  expect(sketch.area()).toBeCloseTo(1800, 6);

  const disc = sketchWith(circle("o", [20, 20], 10), [["radius", "o", 10]]);
  disc.use("split", [26, 28], [14, 12]);
  disc.set("c1", 12);
  expect(disc.area()).toBeCloseTo(144 * PI, 5);
});

test.each([
  ["fillet", (size) => size ** 2 * (1 - PI / 4)],
  ["chamfer", (size) => size ** 2 / 2],
])("a %s on four corners has one dimension, and keeps the sizes to the corners", (tool, lost) => {
  const sketch = plate();
  sketch.use(tool, [10, 10], [50, 10], [50, 40], [10, 40], [12, 12]);
  expect(sketch.steps).toEqual([tool]);
  expect(() => sketch.type(16)).toThrow("too large");
  const size = sketch.type(5);
  expect(sketch.area()).toBeCloseTo(1200 - 4 * lost(5), 6);
  expect(sketch.scene().freedoms).toBe(0);
  sketch.set("c1", 60);
  sketch.set(size, 8);
  expect(sketch.area()).toBeCloseTo(1800 - 4 * lost(8), 5);
});

const halfDisc = () => [
  ...arc("k", [30, 20], [50, 20], [10, 20]),
  { id: "l", shape: "line", start: "ke", end: "ks" },
];

test("a fillet between a line and an arc touches both, and moves neither", () => {
  const sketch = sketchWith(halfDisc());
  sketch.use("fillet", [20, 20], [30, 40], [47, 22]);
  sketch.type(5);
  // The centre is 5 above the line and 15 from the arc's centre.
  expect(sketch.figure("l")).toMatchObject({
    start: near(30 - 200 ** 0.5, 20),
    end: near(30 + 200 ** 0.5, 20),
  });
  expect(sketch.figure("k").radius).toBeCloseTo(20, 6);
});

test("sides that were equal stay so to their corners", () => {
  const sketch = sketchWith(rectangle("r", 10, 10, 40, 40), [
    ["length", "r0", 30],
    ["equal", "r0 r1"],
    ["horizontal", "r0"],
    ["horizontal", "r2"],
    ["vertical", "r1"],
    ["vertical", "r3"],
  ]);
  sketch.use("chamfer", [40, 40], [38, 38]);
  sketch.type(4);
  sketch.set("c1", 50);
  expect(sketch.area()).toBeCloseTo(2500 - 8, 5);
});

test("an offset loop has no freedom, and follows its source and its dimension", () => {
  const sketch = plate();
  sketch.use("offset", [20, 10], [20, 13]);
  expect(sketch.area()).toBeCloseTo(1200 - 34 * 24, 6);
  expect(() => sketch.type(20)).toThrow("cannot be offset that far");
  const wall = sketch.type(2);
  expect(sketch.scene().freedoms).toBe(0);
  sketch.set("c1", 60);
  sketch.set(wall, 5);
  expect(sketch.area()).toBeCloseTo(1800 - 50 * 20, 5);
});

test("an offset follows rounded corners, and drops those that vanish", () => {
  for (const [place, size, area] of [
    [[30, 8], 3, 46 * 36 - 64 * (4 - PI) - (1200 - 25 * (4 - PI))],
    [[30, 12], 7, 1200 - 25 * (4 - PI) - 26 * 16],
  ]) {
    const sketch = plate();
    sketch.use("fillet", [10, 10], [50, 10], [50, 40], [10, 40], [12, 12]);
    sketch.type(5);
    sketch.use("offset", [30, 10], place);
    sketch.type(size);
    expect(sketch.area()).toBeCloseTo(area, 5);
    expect(sketch.scene().freedoms).toBe(0);
  }
});

test("an offset keeps its distance round a corner between a line and an arc", () => {
  const sketch = sketchWith(halfDisc(), [
    ["fix", "kc"],
    ["radius", "k", 20],
    ["horizontal", "l"],
    ["on", "kc l"],
  ]);
  sketch.use("offset", [20, 20], [25, 22]);
  const wall = sketch.type(2);
  expect(sketch.scene().freedoms).toBe(0);
  sketch.set(wall, 4);
  const segment = 256 * Math.acos(4 / 16) - 4 * Math.sqrt(256 - 16);
  expect(sketch.area()).toBeCloseTo(200 * PI - segment, 5);
});

test("a mirrored half closes the profile, and follows the original", () => {
  const half = polygon("h", [
    [0, 10],
    [20, 10],
    [20, 40],
    [0, 40],
  ]).filter(({ id }) => id !== "h3");
  const sketch = sketchWith(
    [...half, ...circle("o", [10, 20], 3)],
    [
      ["length", "h0", 20],
      ["radius", "o", 3],
      ["horizontal", "h0"],
      ["horizontal", "h2"],
      ["vertical", "h1"],
      ["length", "h1", 30],
      ["fix", "hp0"],
      ["fix", "oc"],
    ],
  );
  sketch.select("h0", "h1", "h2", "o");
  sketch.use("mirror", [0, 25]);
  expect(sketch.scene().freedoms).toBe(0);
  expect(sketch.editor.toolName).toBe("select");
  sketch.set("c1", 30);
  sketch.set("c2", 4);
  expect(sketch.area()).toBeCloseTo(1800 - 32 * PI, 5);
});

test("a half circle is mirrored after the line is picked", () => {
  const sketch = sketchWith(halfDisc(), [
    ["fix", "kc"],
    ["radius", "k", 20],
    ["horizontal", "l"],
    ["on", "kc l"],
  ]);
  sketch.use("mirror", [0, 60], [30, 40], [20, 20]);
  expect(sketch.scene().freedoms).toBe(0);
  sketch.set("c2", 25);
  expect(sketch.area()).toBeCloseTo(625 * PI, 5);
});

test("a copy takes its constraints to another part, but not its anchor", () => {
  const { scene } = plate();
  const lines = scene().elements.filter(({ shape }) => shape === "line");
  const copy = writeClipping(
    clip(
      scene(),
      lines.map(({ id }) => id),
    ),
  );
  const sketch = sketchWith([]);
  sketch.editor.paste(readClipping(copy));
  sketch.click([100, 100]);
  expect(sketch.area()).toBeCloseTo(1200, 6);
  expect(sketch.scene().freedoms).toBe(2);
  expect(sketch.scene().elements[0].at).toEqual(near(100, 100));

  expect(() => readClipping(copy.slice(0, 90))).toThrow("cut short");
  expect(() => readClipping(copy.replace('"version":1', '"version":2'))).toThrow("newer version");
  expect(() => readClipping(copy.replace('"line"', '"helix"'))).toThrow("is not valid");
  expect(() => readClipping(copy.replace('"start":"', '"start":"x'))).toThrow("was not copied");
});
