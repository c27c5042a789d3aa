import { expect, test } from "vitest";
import { faceOrigin } from "@/lib/features/reference";
import { changeFeature } from "@/lib/part/operations/features";
import { addProjection, redirectProjection } from "@/lib/part/operations/projections";
import { addConstraint, addElement, removeFromSketch, storeElements } from "@/lib/part/operations/sketch";
import { sketchOf } from "@/lib/part/sketches";
import { distanceTo } from "@/lib/sketch/geometry/curves";
import { figuresOf } from "@/lib/sketch/geometry/shapes";
import {
  block,
  cap,
  circle,
  cold,
  edge,
  emptyPart,
  errorsOf,
  idOf,
  live,
  polygon,
} from "@/tests/support/model";
import { prism, set, side, sketchOn } from "@/tests/support/model";

const { PI } = Math;

function elementsOf(part, sketch) {
  const report = live(part);
  expect(errorsOf(report())).toBe("");
  return report.update.result(sketch).sketch.elements;
}

const curvesOf = (part, sketch) =>
  [...figuresOf(elementsOf(part, sketch))]
    .filter(([id, { shape }]) => id.includes(".") && shape !== "point")
    .map(([, curve]) => curve);

test("a face's outline is a profile that follows the solid", () => {
  const part = block();
  const sketch = sketchOn(part, cap(part, "Pad.1"));
  addProjection(part, sketch, "project", cap(part, "Pad.1"));
  circle(part, sketch, [20, 20], 5);
  prism(part, "pad", sketch, 10);
  const report = live(part);
  expect(report().solid.volume_mm3).toBeCloseTo(6000 * 30 - 250 * PI, 6);
  set(part, "Width", "50mm");
  expect(report().solid.volume_mm3).toBeCloseTo(3000 * 30 - 250 * PI, 6);
  expect(report()).toEqual(cold(part));
});

function holeNearEdge() {
  const part = block();
  const sketch = sketchOn(part, cap(part, "Pad.1"));
  const projection = addProjection(part, sketch, "project", edge(cap(part, "Pad.1"), side(part, 1)));
  storeElements(part, elementsOf(part, sketch));
  const centre = part.item(circle(part, sketch, [90, 30], 4)).element.centre;
  addConstraint(part, sketch, { type: "distance", on: [centre, `${projection}.curve`] }, 10);
  return { part, sketch, projection, centre };
}

test("what is dimensioned to a projected edge stays on its side, however far the edge moves", () => {
  const { part, sketch, centre } = holeNearEdge();
  set(part, "Width", "30mm");
  expect(elementsOf(part, sketch).find(({ id }) => id === centre).at[0]).toBeCloseTo(20, 7);
});

test("only a sketch with projections waits for the kernel", () => {
  const part = block();
  const sketch = sketchOn(part, "xy");
  const report = live(part, null);
  report();
  expect(report.update.result(sketch).status).toBe("ok");
  addProjection(part, sketch, "project", cap(part, "Pad.1"));
  report();
  expect(report.update.result(sketch).status).toBe("pending");
});

test("a lost edge is named and keeps its last shape, and deleting it spares what was drawn from it", () => {
  const { part, sketch, projection, centre } = holeNearEdge();
  const line = addElement(part, sketch, { shape: "line", start: centre, end: `${projection}.curve-end` });
  const other = sketchOn(part, "xy", { position: "first" });
  circle(part, other, [0, 0], 200);
  changeFeature(part, idOf(part, "Pad.1"), { inputs: { profile: [{ kind: "item", id: other }] } });
  expect(errorsOf(cold(part))).toMatch(/Projection\.1 is lost\..*no longer exists/);
  expect(figuresOf(sketchOf(part, sketch).elements).get(`${projection}.curve`).start[0]).toBe(100);
  removeFromSketch(part, sketch, [`${projection}.curve`]);
  expect(figuresOf(elementsOf(part, sketch)).get(line).end[0]).toBe(100);
});

test("a projection that is given another edge takes its dimensions along", () => {
  const { part, sketch, projection, centre } = holeNearEdge();
  redirectProjection(part, projection, edge(cap(part, "Pad.1"), side(part, 3)));
  expect(elementsOf(part, sketch).find(({ id }) => id === centre).at[0]).toBeCloseTo(-10, 7);
});

/** A rod of radius 10 along Z, and beside it a wedge, the plane of whose slope crosses its middle at 60°. */
function rodWithSlope() {
  const part = emptyPart();
  const base = sketchOn(part, "xy");
  const rim = circle(part, base, [0, 0], 10);
  const rod = prism(part, "pad", base, 100);
  const beside = sketchOn(part, "yz");
  const rise = Math.sqrt(3);
  const { lines } = polygon(part, beside, [
    [20, 50 + 20 * rise],
    [25, 50 + 25 * rise],
    [25, 0],
  ]);
  const wedge = prism(part, "pad", beside, 5);
  const faceOf = (feature, element) => ({ kind: "face", origins: [faceOrigin(feature, "side", element)] });
  return { part, wall: faceOf(rod, rim), sketch: sketchOn(part, faceOf(wedge, lines[0])) };
}

test("a slanted plane sees a circle as an ellipse, and cuts a cylinder in another", () => {
  const { part, wall, sketch } = rodWithSlope();
  addProjection(part, sketch, "project", edge(cap(part, "Pad.1"), wall));
  addProjection(part, sketch, "intersect", wall);
  const areas = curvesOf(part, sketch).map(({ shape, centre, major, minorRadius }) => [
    shape,
    Math.hypot(major[0] - centre[0], major[1] - centre[1]) * minorRadius,
  ]);
  expect(areas).toEqual([
    ["ellipse", expect.closeTo(50, 7)],
    ["ellipse", expect.closeTo(200, 7)],
  ]);
});

test("a plane along a cylinder sees its rim as a line, cuts two lines, and may miss a face", () => {
  const { part, wall } = rodWithSlope();
  const sketch = sketchOn(part, "yz");
  addProjection(part, sketch, "project", edge(cap(part, "Pad.1"), wall));
  addProjection(part, sketch, "intersect", wall);
  const lengths = curvesOf(part, sketch).map(({ start, end }) =>
    Math.hypot(end[0] - start[0], end[1] - start[1]),
  );
  expect(lengths).toEqual([20, 100, 100].map((length) => expect.closeTo(length, 7)));
  addProjection(part, sketch, "intersect", cap(part, "Pad.2"));
  expect(errorsOf(cold(part))).toMatch(/does not meet the sketch's plane/);
});

test("any other edge gives a spline that lies on it", () => {
  const part = emptyPart();
  const base = sketchOn(part, "xy");
  const through = [
    [10, 0],
    [0, 10],
    [-10, 0],
    [0, -10],
  ].map((at) => addElement(part, base, { shape: "point", at }));
  addElement(part, base, { shape: "spline", through, closed: true });
  prism(part, "pad", base, 5);
  const sketch = sketchOn(part, cap(part, "Pad.1"));
  addProjection(part, sketch, "project", cap(part, "Pad.1"));
  const [spline] = curvesOf(part, sketch);
  // Half way along a quarter, a cubic with slopes of 15 is at 5 + 15/8 on both axes.
  expect(distanceTo(spline, [6.875, 6.875])).toBeLessThan(1e-4);
  expect(spline.closed).toBe(true);
});
