import { describe, expect, test } from "vitest";
import { formulaOf } from "@/lib/part/operations/relations";
import { dimensionOf } from "@/lib/part/parameters";
import { lengthOf, sweepOf } from "@/lib/sketch/geometry/curves";
import { profileOf } from "@/lib/sketch/profile";
import { at } from "@/tests/support/places";
import { openSketch } from "./open-sketch";

const { PI } = Math;

test.each([
  ["point", "10,10", 2],
  ["rectangle", "10,10 40,30", 4],
  ["centredRectangle", "20,20 40,30", 4],
  ["centredRectangle", "0,0 40,30", 2],
  ["polygon", "20,20 30,25", 4],
  ["polygon", "0,0 30,0", 1],
  ["slot", "10,10 40,20 40,30", 5],
  ["circle", "10,10 15,10", 3],
  ["arc", "10,10 40,20 20,22", 5],
  ["centreArc", "20,20 30,25 15,30", 5],
  ["ellipse", "20,20 40,25 20,28", 5],
  ["spline", "10,10 20,30 40,15 40,15", 6],
  ["spline", "10,10 20,30 40,15 10,10", 6],
])("%s at %s is one step and leaves %i freedoms", (tool, places, freedoms) => {
  const { use, scene, steps, editor } = openSketch();
  use(tool, ...at(places));
  expect([scene().problem, scene().freedoms, steps, editor.isDrawing]).toEqual([
    undefined,
    freedoms,
    ["draw"],
    false,
  ]);
});

test("a profile bends into a tangent arc when the pointer goes back to its end", () => {
  const { use, hover, click, types, figures, scene } = openSketch();
  use("profile", ...at("10,10 50,10"));
  hover(...at("60,15 50.5,10 58,20"));
  click(...at("50.4,30 10.5,30.4 10,10"));
  expect(types().sort()).toEqual(["horizontal", "tangent", "tangent", "vertical", "vertical"]);
  expect([figures("arc")[0].radius, sweepOf(figures("arc")[0])]).toEqual([
    expect.closeTo(10),
    expect.closeTo(PI),
  ]);
  expect([profileOf(scene().elements).ok, scene().freedoms]).toEqual([true, 4]);
});

test("a tangent arc needs an end to start from, and turns to the pointer's side", () => {
  const { use, figures } = openSketch();
  use("line", ...at("10,30 50,30"));
  expect(() => use("tangentArc", [30, 50])).toThrow(/starts at the end/);
  use("tangentArc", ...at("50,30 60,20"));
  expect(figures("arc")).toMatchObject([{ centre: [50, 20], start: [60, 20], end: [50, 30] }]);
});

test.each([
  ["20,30", PI / 2],
  ["20,10 10,20 20,30", (3 * PI) / 2],
])("a centre arc goes the way that the pointer went: %s", (path, sweep) => {
  const { use, hover, click, figures } = openSketch();
  use("centreArc", ...at("20,20 30,20"));
  hover(...at(path));
  click([20, 30]);
  expect(sweepOf(figures("arc")[0])).toBeCloseTo(sweep);
});

test("a three-point arc that nearly continues two lines is tangent to both", () => {
  const { use, types, figures } = openSketch();
  use("line", ...at("10,10 50,10"));
  use("line", ...at("20,30 50,30"));
  use("arc", ...at("50,10 50,30 60.5,20"));
  expect([types().slice(-2), figures("arc")[0].radius]).toEqual([["tangent", "tangent"], expect.closeTo(10)]);
});

test("Esc keeps a spline, and Enter ends one", () => {
  const { use, click, editor, enter, figures } = openSketch();
  use("spline", ...at("10,10 20,30 40,15"));
  editor.escape();
  click(...at("10,50 20,70"));
  enter({});
  expect(figures("spline")).toHaveLength(2);
});

describe("inference", () => {
  test.each([
    ["a midpoint", "60,70 30.6,25.4", ["midpoint"], [30, 25]],
    ["a curve", "60,70 18,16.5", ["on"], [18.24, 16.18]],
    ["a crossing", "60,70 -0.5,-39.4", ["on", "on"], [0, -40]],
    ["a perpendicular", "50,40 35.4,60", ["perpendicular"], [35.18, 59.76]],
  ])("catches %s", (_name, places, inferred, end) => {
    const { use, types, points } = openSketch();
    use("line", ...at("10,10 50,40"));
    use("circle", ...at("6,-48 16,-48"));
    use("line", ...at(places));
    expect([types(), points().at(-1)]).toEqual([inferred, end.map((value) => expect.closeTo(value))]);
  });

  test("a line runs parallel to, and a point aligns with, only what the pointer has touched", () => {
    const { use, hover, click, types, editor } = openSketch();
    use("line", ...at("10,10 50,40"));
    use("line", [20, 50]);
    hover([60, 80.4]);
    expect(editor.feedback.hints).toEqual([]);
    hover(...at("18,16 60,80.4"));
    click([60, 80.4]);
    use("point");
    hover([10, 10]);
    click([10.6, -30]);
    expect(types()).toEqual(["parallel", "vertical"]);
  });

  test("a line comes to a circle along its tangent", () => {
    const { use, types, figures } = openSketch();
    use("circle", ...at("30,30 45,30"));
    use("line", ...at("55,30 39.5,41.5"));
    expect([types(), lengthOf(figures("line")[0])]).toEqual([["on", "tangent"], expect.closeTo(20)]);
  });

  test("the modifier turns it all off", () => {
    const { use, drag, types, points } = openSketch();
    use("line");
    drag([0.3, 0.2], [40.1, 0.3], { free: true });
    expect([types(), points()]).toEqual([[], at("0.3,0.2 40.1,0.3")]);
  });
});

describe("typed sizes", () => {
  test.each([
    ["rectangle", [{ width: 80, height: 45 }], "0,0 -80,0 -80,-45 0,-45"],
    ["centredRectangle", [{ width: 80, height: 40 }], "40,20 -40,20 -40,-20 40,-20 0,0"],
    ["line", [{ length: 50, angle: Math.atan2(3, 4) }], "0,0 40,-30"],
    ["line", [{ length: 50, angle: PI / 2 }], "0,0 0,-50"],
    ["circle", [{ diameter: 0.1 }], "0,0"],
    ["slot", [{ length: 30, angle: 0 }, { width: 8 }], "0,0 30,0 0,4 0,-4 30,-4 30,4"],
  ])("%s with %j is fully constrained", (tool, stages, places) => {
    const { use, hover, enter, points, scene } = openSketch();
    use(tool, [0, 0]);
    hover([-12, -7]);
    stages.forEach(enter);
    expect([points(), scene().freedoms]).toEqual([at(places), 0]);
  });

  test("a formula drives its dimension, and the chain goes on with nothing typed", () => {
    const { use, hover, enter, click, part, scene, types } = openSketch();
    use("line", [10, 10]);
    hover([20, 10.4]);
    enter({ length: { value: 30, formula: "3 * 10mm" } });
    click([40, 50]);
    expect(types()).toEqual(["horizontal", "length", "vertical"]);
    expect(formulaOf(part, dimensionOf(scene().constraints[1].id))).toBeDefined();
  });

  test("sizes that cannot be drawn are refused, and the stroke is kept", () => {
    const { use, hover, enter, figures } = openSketch();
    use("arc", ...at("10,10 40,10"));
    hover([25, 15]);
    expect(() => enter({ radius: -1 })).toThrow(/at least/);
    expect(() => enter({ radius: 14 })).toThrow(/no shape/);
    enter({ radius: 25 });
    expect(figures("arc")[0].centre).toEqual([expect.closeTo(25), expect.closeTo(-10)]);
    use("polygon", [50, 50]);
    expect(() => enter({ sides: 2 })).toThrow(/3 to 64/);
    enter({ sides: 4, diameter: 20 });
    expect(figures("line").map((side) => lengthOf(side))).toEqual(
      Array(4).fill(expect.closeTo(10 * Math.SQRT2)),
    );
  });
});
