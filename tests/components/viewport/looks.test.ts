import { expect, test } from "vitest";
import { outlineOfCut } from "@/components/viewport/cut";
import { frameOfPose, orientationFrom, pointOnPlane, project } from "@/components/viewport/lens";
import { pick } from "@/components/viewport/picking";
import { SolidModel } from "@/components/viewport/solid-model";
import { itemReference } from "@/lib/features/reference";
import { macroOfPart } from "@/lib/macro/recorder";
import { faceColourOf, isDrawn } from "@/lib/part/appearance";
import { readPartFile, writePartFile } from "@/lib/part/file";
import { namedViewsOf } from "@/lib/part/named-views";
import { paint, setVisible } from "@/lib/part/operations/appearance";
import { saveView } from "@/lib/part/operations/named-views";
import { Part } from "@/lib/part/part";
import { sceneOf } from "@/lib/update/scene";
import { replay } from "@/tests/lib/macro/recorder/replay";
import { block, cap, circle, idOf, kernel, live, prism, set, side, sketchOn } from "@/tests/support/model";

function meshOf(part) {
  const report = live(part);
  report();
  return kernel.mesh(sceneOf(report.update.context, kernel, undefined).bodies[0].mesh);
}

const lensFrom = (direction, perspective = false) => ({
  frame: frameOfPose({ ...orientationFrom(direction), target: [50, 30, 10] }),
  ...{ zoom: 5, width: 800, height: 600, perspective },
});

/** The block, with a bore of radius 10 through its middle. */
const bored = block();
const sketch = sketchOn(bored, cap(bored, "Pad.1"));
circle(bored, sketch, [50, 30], 10);
prism(bored, "pocket", sketch, 20);
const mesh = meshOf(bored);
const scene = { solids: [new SolidModel(mesh)], sketches: [], planes: [] };
const near = (numbers, digits = 3) => numbers.map((number) => expect.closeTo(number, digits));

test("in perspective nearer things are larger, and a pixel leads back to its point", () => {
  const above = lensFrom([0, 0, 1], true);
  expect(project(above, [100, 30, 10])).toEqual(near([650, 300]));
  expect(project(above, [100, 30, 20])[0]).toBeGreaterThan(655);
  const lens = lensFrom([1, -1, 1], true);
  const top = { origin: [0, 0, 20], h: [1, 0, 0], v: [0, 1, 0], normal: [0, 0, 1] };
  expect(pointOnPlane(lens, top, ...project(lens, [90, 8, 20]))).toEqual(near([90, 8]));
  expect(pick(scene, lens, ...project(lens, [90, 8, 20]))).toMatchObject({
    kind: "face",
    point: near([90, 8, 20]),
  });
  expect(pick(scene, lens, ...project(lens, [80, 0, 20])).kind).toBe("edge");
});

test("a section lets the bore be picked, and neither what is cut away nor what its cap covers", () => {
  const lens = lensFrom([0, -1, 0.3]);
  const cut = { point: [0, 30, 0], normal: [0, -1, 0] };
  const at = (point, more) => pick({ ...scene, cut, ...more }, lens, ...project(lens, point));
  expect(at([50, 40, 10]).point).toEqual(near([50, 40, 10], 0));
  expect(at([20, 30, 15])).toBeUndefined();
  expect(at([20, 0, 20])).toBeUndefined();
  expect(at([20, 60, 0])).toBeUndefined();
  expect(at([20, 60, 0], { seesThrough: true }).kind).toBe("edge");
});

test("a cut's outline is as long as its border", () => {
  const ends = outlineOfCut(mesh, { point: [20, 0, 0], normal: [1, 0, 0] });
  let length = 0;
  for (let at = 0; at < ends.length; at += 6)
    length += Math.hypot(ends[at + 1] - ends[at + 4], ends[at + 2] - ends[at + 5]);
  expect(length).toBeCloseTo(160, 3);
});

test("colours, a shown sketch and views outlast an edit and the file, and all but views a macro", () => {
  const part = block();
  paint(part, itemReference(idOf(part, "Pad.1")), "#112233");
  paint(part, side(part, 1), "#ff0000");
  expect(isDrawn(part, idOf(part, "Sketch.1"))).toBe(false);
  setVisible(part, idOf(part, "Sketch.1"), true);
  const view = { target: [1, 2, 3], azimuth: 1, polar: 2, height: 80, perspective: true };
  saveView(part, "Left / low", view);
  set(part, "Width", "130mm");
  const reopened = new Part(readPartFile(new TextEncoder().encode(writePartFile(part.fields()))));
  expect(namedViewsOf(reopened)).toEqual([["Left / low", view]]);
  for (const each of [reopened, replay(macroOfPart(part.fields()))]) {
    const { faces } = meshOf(each);
    const coloured = (colour) => faces.filter(({ reference }) => faceColourOf(each, reference) === colour);
    expect(coloured("#ff0000").map(({ plane }) => plane.point)).toEqual([near([130, 0, 0])]);
    expect(coloured("#112233")).toHaveLength(5);
    expect(isDrawn(each, idOf(each, "Sketch.1"))).toBe(true);
  }
});
