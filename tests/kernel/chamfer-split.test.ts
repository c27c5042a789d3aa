import { expect, test } from "vitest";
import { loadNodeKernel } from "@/kernel/node";
import {
  atHeight,
  attempt,
  block,
  build,
  circle,
  edge,
  expectClose,
  face,
  pad,
  polygon,
  slot,
  XY,
} from "./parts";

const kernel = await loadNodeKernel();
const { PI, sin, tan, SQRT1_2 } = Math;
const measured = (...features) => kernel.propertiesOf(build(kernel, ...features));
const refusal = (...features) => attempt(kernel, ...features).problem;
const chamfer = (edges, values, id = "bevel") => ({
  type: "chamfer",
  id,
  values: { edges, mode: "twoLengths", propagation: "tangency", reversed: false, ...values },
});
const split = (surface, reversed = false) => ({ type: "split", id: "split", values: { surface, reversed } });
const front = edge("block:end", "block:side(l0)");

test.each([
  [{ length1: 9, length2: 3 }, 9, 3],
  [{ length1: 9, length2: 3, reversed: true }, 3, 9],
  [{ mode: "lengthAngle", length1: 6, angle: PI / 6 }, 6, 6 * tan(PI / 6)],
  [{ mode: "lengthAngle", length1: 6, angle: PI / 6, reversed: true }, 6 * tan(PI / 6), 6],
  [{ length1: 9, length2: 20 }, 9, 20],
])("a chamfer of %o is measured on its edge's first face", (values, across, down) => {
  const { volume, centroid } = measured(block(), chamfer([front], values));
  const lost = 50 * across * down;
  expectClose(volume, 120000 - lost);
  expectClose(centroid[1], (120000 * 30 - (lost * across) / 3) / volume);
});

test("a chamfer's lengths run along the faces of a corner that is not square", () => {
  const wedge = pad(
    "block",
    polygon([
      [0, 0],
      [40, 0],
      [20, 20 * tan(PI / 3)],
    ]),
    10,
  );
  const corner = [edge("block:side(l0)", "block:side(l1)")];
  const lost = (values) => 4000 * tan(PI / 3) - measured(wedge, chamfer(corner, values)).volume;
  expectClose(lost({ length1: 4, length2: 7 }), 140 * sin(PI / 3));
  expectClose(lost({ mode: "lengthAngle", length1: 4, angle: PI / 6 }), 40 * sin(PI / 3));
});

test("a picked face has all its edges bevelled, and bears the first length", () => {
  const { volume } = measured(
    pad("rod", circle(0, 0, 10), 30),
    chamfer([face("rod:end")], { length1: 4, length2: 1 }),
  );
  expectClose(volume, 3000 * PI - 2 * 2 * PI * (10 - 4 / 3));
});

test("a chamfer follows tangent edges unless it is minimal", () => {
  const lost = (propagation) =>
    (640 + 64 * PI) * 10 -
    measured(pad("block", slot(40, 8), 10), chamfer([front], { length1: 2, length2: 2, propagation })).volume;
  expectClose(lost("tangency"), 2 * (80 + 2 * PI * (8 - 2 / 3)));
  expect(lost("minimal")).toBeGreaterThan(80);
  expect(lost("minimal")).toBeLessThan(100);
});

test("a bevel keeps its name when the block grows", () => {
  const bevel = face("bevel:blend(block:end,block:side(l0))");
  const solid = build(kernel, block(35), chamfer([front], { length1: 2, length2: 2 }));
  expectClose(kernel.planeOf(solid, bevel).value.normal[2], SQRT1_2);
});

test("a chamfer that does not fit names its edge", () => {
  const { message, subjects } = refusal(block(), chamfer([front], { length1: 5, length2: 25 }));
  expect(message).toMatch(/does not fit/);
  expect(subjects[0].faces).toEqual(front.faces);
});

test("a split keeps either side of a slanted plane", () => {
  const plane = { ...XY, origin: [0, 0, 10], normal: [SQRT1_2, 0, SQRT1_2] };
  expectClose(measured(block(), split({ plane })).volume, 3000);
  expectClose(measured(block(), split({ plane }, true)).volume, 117000);
  expect(refusal(block(), split({ plane: atHeight(500) })).message).toMatch(/one side/);
  expect(refusal(block(), split({ face: face("block:end") })).message).toMatch(/one side/);
});

test("a split carries a flat or round face right through the solid", () => {
  const stepped = [block(), pad("boss", circle(30, 30, 10), 5, { on: atHeight(20) })];
  const volume = (origin, reversed) => measured(...stepped, split({ face: face(origin) }, reversed)).volume;
  expectClose(volume("block:end", true), 500 * PI);
  expectClose(volume("boss:side(c)", false), 2500 * PI);
  expectClose(volume("boss:side(c)", true), 120000 - 2000 * PI);
});
