import { expect, test } from "vitest";
import { faceOrigin } from "@/lib/features/reference";
import { inWorkAt, placeInWork } from "@/lib/part/in-work";
import { addFeature } from "@/lib/part/operations/features";
import { remove } from "@/lib/part/operations/items";
import { addElement } from "@/lib/part/operations/sketch";
import { readPartFile, writePartFile } from "@/lib/part/file";
import { Part } from "@/lib/part/part";
import { sceneOf } from "@/lib/update/scene";
import {
  block,
  cap,
  circle,
  cold,
  edge,
  emptyPart,
  errorsOf,
  fillet,
  idOf,
  kernel,
  live,
  polygon,
  prism,
  set,
  side,
  sketchOn,
} from "@/tests/support/model";
import { replicasOf } from "@/tests/support/replicas";

/** What a rounding of radius 1 takes from a square corner, and how far its centroid lies from each side. */
const CORNER = 1 - Math.PI / 4;
const INSET = (10 - 3 * Math.PI) / (12 - 3 * Math.PI);
const BLOCK = 100 * 60 * 20;

function expectSolid(part, report, volume) {
  expect(errorsOf(report)).toBe("");
  expect(report.solid.volume_mm3).toBeCloseTo(volume, 4);
  expect(cold(part)).toEqual(report);
}

function boss(part, at, radius, height) {
  const sketch = sketchOn(part, cap(part, "Pad.1"));
  circle(part, sketch, at, radius);
  return [sketch, prism(part, "pad", sketch, height)];
}

/** A pocket through the block, put in just after its pad. */
function insertPocket(part, draw) {
  const inWork = inWorkAt(part, idOf(part, "Pad.1"));
  const sketch = sketchOn(part, cap(part, "Pad.1"), placeInWork(part, inWork));
  draw(sketch);
  return prism(part, "pocket", sketch, 20, placeInWork(part, inWork));
}

const upright = (part, index) => edge(side(part, index), side(part, (index + 1) % 4));

test("a slot's fillet stays on its edge when the part is reopened and the radius changes", () => {
  const first = emptyPart();
  const sketch = sketchOn(first, "xy");
  const point = (...at) => addElement(first, sketch, { shape: "point", at });
  const [a, b, c, d] = [point(0, -20), point(60, -20), point(60, 20), point(0, 20)];
  const line = addElement(first, sketch, { shape: "line", start: a, end: b });
  addElement(first, sketch, { shape: "arc", centre: point(60, 0), start: b, end: c, radius: 20 });
  addElement(first, sketch, { shape: "line", start: c, end: d });
  addElement(first, sketch, { shape: "arc", centre: point(0, 0), start: d, end: a, radius: 20 });
  const pad = prism(first, "pad", sketch, 30);
  fillet(first, [edge(cap(first, "Pad.1"), { origins: [faceOrigin(pad, "side", line)] })], 5);
  // The fillet runs on along the tangent edges, all the way round the top.
  const volume = (radius) =>
    (60 * 40 + Math.PI * 400) * 30 - CORNER * radius ** 2 * (120 + 2 * Math.PI * (20 - INSET * radius));

  const part = new Part(readPartFile(new TextEncoder().encode(writePartFile(first.fields()))));
  const report = live(part);
  expectSolid(part, report(), volume(5));
  set(part, "EdgeFillet.1\\CstEdgeRibbon.1\\Radius", "12mm");
  expectSolid(part, report(), volume(12));
  expect(report().solid.centroid_mm[2]).toBeLessThan(15);
});

test("a boss keeps its face when the base gains a hole and a round corner, in either order", () => {
  const drill = (part, { sketch }) => circle(part, sketch, [20, 20], 5);
  function round(part, { sketch, points, lines }) {
    const point = (...at) => addElement(part, sketch, { shape: "point", at });
    const [start, end] = [point(100, 50), point(90, 60)];
    part.write(lines[1], { end: start });
    part.write(lines[2], { start: end });
    remove(part, [points[2]]);
    addElement(part, sketch, { shape: "arc", centre: point(90, 50), start, end, radius: 10 });
  }
  const [first, second] = [
    [drill, round],
    [round, drill],
  ].map((edits) => {
    const part = emptyPart();
    const sketch = sketchOn(part, "xy");
    const base = {
      sketch,
      ...polygon(part, sketch, [
        [0, 0],
        [100, 0],
        [100, 60],
        [0, 60],
      ]),
    };
    prism(part, "pad", sketch, 20);
    boss(part, [60, 30], 8, 10);
    const report = live(part);
    for (const edit of edits) {
      expect(errorsOf(report())).toBe("");
      edit(part, base);
    }
    expectSolid(part, report(), BLOCK - 20 * (Math.PI * 25 + CORNER * 100) + Math.PI * 640);
    return report().solid;
  });
  expect(first.centroid_mm).toEqual(second.centroid_mm.map((each) => expect.closeTo(each, 6)));
});

test("three chamfers stay when a pocket is put in above them", () => {
  const part = block();
  for (const index of [0, 1, 2])
    addFeature(part, "chamfer", {
      inputs: { edges: [upright(part, index)] },
      values: { length1: (index + 2) / 1000 },
    });
  const report = live(part);
  const chamfered = BLOCK - (20 * (4 + 9 + 16)) / 2;
  expectSolid(part, report(), chamfered);
  const pocket = insertPocket(part, (sketch) => circle(part, sketch, [50, 30], 10));
  expect(part.previous(idOf(part, "Chamfer.1"))).toBe(pocket);
  expectSolid(part, report(), chamfered - Math.PI * 2000);
});

test("a fillet holds when an earlier boss is deleted", () => {
  const part = block();
  const made = boss(part, [50, 30], 10, 10);
  const report = live(part);
  report();
  const [{ mesh }] = sceneOf(report.update.context, kernel, undefined).bodies;
  fillet(part, [kernel.locate(mesh, edge(cap(part, "Pad.1"), side(part, 0))).value], 4);
  expectSolid(part, report(), BLOCK + Math.PI * 1000 - CORNER * 1600);
  remove(part, made);
  expectSolid(part, report(), BLOCK - CORNER * 1600);
});

test("of four filleted edges, one that is cut away upstream is lost, and undo brings it back", () => {
  const start = block();
  const id = fillet(
    start,
    [0, 1, 2, 3].map((index) => upright(start, index)),
    3,
  );
  const [document] = replicasOf(start, 1);
  const { part } = document;
  const report = live(part);
  const found = () => sceneOf(report.update.context, kernel, id).located.edges.map(Boolean);
  expectSolid(part, report(), BLOCK - 4 * CORNER * 180);

  document.edit("Notch", () => insertPocket(part, (sketch) => circle(part, sketch, [100, 60], 10)));
  expect(report().errors).toHaveLength(1);
  expect(found()).toEqual([true, false, true, true]);
  expect(report.update.result(id).diagnostics[0].candidates.length).toBeGreaterThan(0);

  document.undo();
  expectSolid(part, report(), BLOCK - 4 * CORNER * 180);
  expect(found()).toEqual([true, true, true, true]);
});
