import { expect, test } from "vitest";
import { addConstraint } from "@/lib/part/operations/sketch";
import { setFormula } from "@/lib/part/operations/relations";
import { childrenOf } from "@/lib/part/reader";
import { LastShape } from "@/lib/sketch/last-shape";
import { toWorld } from "@/lib/sketch/space";
import {
  block,
  cap,
  emptyPart,
  errorsOf,
  idOf,
  live,
  parameter,
  polygon,
  prism,
  set,
  sketchOn,
} from "@/tests/support/model";

const near = (places) => places.map((place) => place.map((value) => expect.closeTo(value, 7)));
const cornersOf = ({ elements }) => elements.filter(({ shape }) => shape === "point").map(({ at }) => at);

/** Each row is a type, what it holds, and perhaps a size in millimetres or a formula. */
function constrain(part, sketch, rows) {
  for (const [type, on, size] of rows) {
    const id = addConstraint(part, sketch, { type, on }, typeof size === "number" ? size : undefined);
    if (typeof size === "string") setFormula(part, `${id}.dimension`, size);
  }
}

const squared = (lines) => lines.map((line, index) => [index % 2 ? "vertical" : "horizontal", [line]]);

/** Updates, and gives a sketch's result. */
function watch(part, sketch) {
  const report = live(part);
  return (isSound = true) => {
    const errors = errorsOf(report());
    if (isSound) expect(errors).toBe("");
    return report.update.result(sketch).sketch;
  };
}

const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

test("a stepped profile that grows and shrinks stays on its side of the axis, and ends where it began", () => {
  const part = emptyPart();
  parameter(part, "Step", "20mm");
  const sketch = sketchOn(part, "xy");
  const stepped = (step) => [
    [-step, 0],
    [-step - 15, 0],
    [-step - 15, 10],
    [-step - 5, 10],
    [-step - 5, 10 + step],
    [-step, 10 + step],
  ];
  const { lines } = polygon(part, sketch, stepped(20));
  constrain(part, sketch, [
    ...squared(lines),
    ["coincident", ["h", lines[0]]],
    ["distance", ["v", lines[5]], "Step"],
    ["length", [lines[0]], 15],
    ["length", [lines[1]], 10],
    ["length", [lines[3]], "Step"],
    ["length", [lines[4]], 5],
  ]);
  prism(part, "pad", sketch, 5);
  const shape = watch(part, sketch);
  for (const step of [20, 100, 20]) {
    set(part, "Step", `${step}mm`);
    expect(cornersOf(shape())).toEqual(near(stepped(step)));
  }
});

test.each([[[100, 40]], [[400, 40]], [[12, 40]], [[40, 1000, 11, 40]]])(
  "a pocket 5 mm inside a plate stays inside through the widths %j",
  (widths) => {
    const part = block();
    const sketch = sketchOn(part, cap(part, "Pad.1"));
    const { lines } = polygon(part, sketch, box(5, 5, 95, 55));
    const { lines: rim, points } = polygon(part, sketch, box(0, 0, 100, 60));
    for (const line of rim) part.write(line, { construction: true });
    constrain(part, sketch, [
      ...squared(rim),
      ["coincident", [points[0], "origin"]],
      ["length", [rim[0]], "Width"],
      ["length", [rim[1]], "Depth"],
      ...lines.map((line, index) => ["distance", [rim[index], line], 5]),
    ]);
    prism(part, "pocket", sketch, 5);
    const shape = watch(part, sketch);
    for (const width of widths) {
      set(part, "Width", `${width}mm`);
      expect(cornersOf(shape()).slice(0, 4)).toEqual(near(box(5, 5, width - 5, 55)));
    }
  },
);

test("a sketch whose support and references move by 100 mm keeps its shape, and has no freedom", () => {
  const part = block();
  const sketch = sketchOn(part, cap(part, "Pad.1"));
  const {
    lines: [, edge],
    points: datum,
  } = polygon(part, sketch, box(0, 0, 100, 60));
  const { lines, points } = polygon(part, sketch, [
    [70, 20],
    [90, 20],
    [90, 35],
  ]);
  constrain(part, sketch, [
    ...squared(
      childrenOf(part, sketch, "element")
        .slice(4, 8)
        .map(({ id }) => id),
    ),
    ["coincident", [datum[0], "origin"]],
    ["horizontal-distance", [datum[0], datum[1]], "Width"],
    ["length", [edge], "Depth"],
    ["distance", [edge, lines[1]], 10],
    ["distance", [points[2], "h"], "Depth - 25mm"],
    ["perpendicular", [lines[0], lines[1]]],
    ["length", [lines[0]], 20],
    ["length", [lines[2]], 25],
  ]);
  const shape = watch(part, sketch);
  const inSpace = (solved) =>
    cornersOf(solved)
      .slice(4)
      .map((at) => toWorld(solved.frame, at));
  const before = inSpace(shape());
  for (const [name, size] of [
    ["Width", 200],
    ["Depth", 160],
    ["Height", 120],
  ])
    set(part, name, `${size}mm`);
  expect(inSpace(shape())).toEqual(near(before.map((place) => place.map((value) => value + 100))));
  expect(shape().freedoms).toBe(0);
});

test("a sketch that a formula or an added constraint spoils is shown as last solved, and says why", () => {
  const part = block();
  const sketch = idOf(part, "Sketch.1");
  const shape = watch(part, sketch);
  const last = new LastShape();
  const shown = () => last.shown(shape(false));
  const wide = near(box(0, 0, 300, 60));
  set(part, "Width", "300mm");
  expect(cornersOf(shown())).toEqual(wide);

  set(part, "Width", "-1mm");
  expect(cornersOf(shape(false))).toEqual(box(0, 0, 100, 60));
  expect(cornersOf(shown())).toEqual(wide);
  expect(shown().problem.message).toBe("Length.6 must be greater than zero.");

  set(part, "Width", "300mm");
  const top = childrenOf(part, sketch, "element")[6].id;
  constrain(part, sketch, [["length", [top], 80]]);
  expect(cornersOf(shown())).toEqual(wide);
  expect(shown().problem.message).toMatch(/Length\.6.*Length\.8 conflict/);
});

test("a feature says where its sizes stand, even when it cannot be built", () => {
  const part = block();
  const report = live(part);
  set(part, "Height", "0mm");
  expect(errorsOf(report())).toMatch(/zero/);
  const { from, direction } = report.update.result(idOf(part, "Pad.1")).places.length;
  expect(direction).toEqual([0, 0, 1]);
  expect(from.map(String).sort()).toEqual(["0,0,0", "0,60,0", "100,0,0", "100,60,0"]);
});
