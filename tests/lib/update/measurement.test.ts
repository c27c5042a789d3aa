import { expect, test } from "vitest";
import { faceOrigin, itemReference } from "@/lib/features/reference";
import { UpdateService } from "@/lib/update/service";
import { block, cap, circle, edge, kernel, prism, side, sketchOn, solver } from "@/tests/support/model";

const part = block(100, 60, 20);
const sketch = sketchOn(part, cap(part, "Pad.1"));
const circles = [circle(part, sketch, [20, 30], 5), circle(part, sketch, [50, 30], 8)];
const pad = prism(part, "pad", sketch, 10);
const [small, large] = circles.map((id) => ({ kind: "face", origins: [faceOrigin(pad, "side", id)] }));
const [top, bottom] = [cap(part, "Pad.1"), cap(part, "Pad.1", "start")];
const corner = (face, index) => ({
  kind: "vertex",
  faces: [face, side(part, index), side(part, index + 1)].map(({ origins }) => origins),
});

const service = new UpdateService(solver, kernel);
const measure = (...measured) =>
  service.update({ writes: part.fields(), measured, meshes: [] }).scene.measurement;
const distanceOf = ({ gap: [a, b] }) => Math.hypot(...a.map((each, axis) => each - b[axis]));
const near = (number) => expect.closeTo(number, 7);

test("one thing has its coordinates, length, radius or area", () => {
  expect(measure(corner(top, 1)).each[0].at).toEqual([100, 60, 20].map(near));
  expect(measure(edge(top, side(part, 1))).each[0]).toMatchObject({ length: near(60), radius: undefined });
  expect(measure(edge(top, small)).each[0]).toMatchObject({ length: near(10 * Math.PI), radius: near(5) });
  expect(measure(top).each[0].area).toBeCloseTo(6000 - 89 * Math.PI, 7);
  expect(measure(large).each[0]).toMatchObject({ area: near(160 * Math.PI), radius: near(8) });
});

test("two things have a distance, an angle, and if round a distance between centres", () => {
  expect(distanceOf(measure(corner(top, 1), corner(bottom, 0)))).toBeCloseTo(Math.hypot(60, 20), 7);
  expect(distanceOf(measure(small, large))).toBeCloseTo(17, 7);
  expect(measure(small, large)).toMatchObject({ betweenCentres: near(30), angle: near(0) });
  expect(measure(bottom, top).betweenPlanes).toBeCloseTo(20, 9);
  expect(measure(top, side(part, 0)).angle).toBeCloseTo(Math.PI / 2, 9);
  expect(measure(top, edge(bottom, side(part, 0))).angle).toBeCloseTo(0, 9);
  expect(distanceOf(measure(itemReference("yz"), large))).toBeCloseTo(42, 6);
});

test("what is gone, or has no shape, is not measured", () => {
  expect(measure({ kind: "face", origins: ["gone:end"] }, itemReference("gone"))).toEqual({
    each: [null, null],
  });
});
