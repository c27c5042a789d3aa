import { expect, test } from "vitest";
import { itemReference } from "@/lib/features/reference";
import { macroOfPart } from "@/lib/macro/recorder";
import { PART } from "@/lib/part/fields";
import { AT_END, inWorkAt } from "@/lib/part/in-work";
import { addFeature, changeFeature } from "@/lib/part/operations/features";
import { addGeometricalSet, moveInto } from "@/lib/part/operations/geometrical-sets";
import { remove } from "@/lib/part/operations/items";
import { reorder } from "@/lib/part/operations/reorder";
import { asSeen } from "@/lib/part/pick-context";
import { replay } from "@/tests/lib/macro/recorder/replay";
import * as m from "@/tests/support/model";

const lift = (part, height) =>
  addFeature(part, "translate", {
    inputs: { direction: [itemReference("z")] },
    values: { distance: height / 1000 },
  });

/** Plane.1, 2 mm over the block's top as it is seen. */
const planeOverTop = (part, inWork = AT_END) =>
  addFeature(part, "plane", {
    body: PART,
    inputs: asSeen(part, inWork, { support: [m.cap(part, "Pad.1")] }),
    values: { offset: 0.002 },
  });

function heightOf(part, name = "Plane.1") {
  const report = m.live(part);
  expect(m.errorsOf(report())).toBe("");
  const { datum, sketch } = report.update.result(m.idOf(part, name));
  return Number((datum ?? sketch).frame.origin[2].toFixed(6));
}

const round = (part) => m.fillet(part, [m.edge(m.side(part, 0), m.side(part, 1))], 3);

test("a datum stands on a face where it was picked, and later moves leave it", () => {
  const part = m.block();
  lift(part, 7);
  planeOverTop(part);
  lift(part, 100);
  expect(heightOf(part)).toBe(29);
  m.set(part, "Height", "30mm");
  expect(heightOf(part)).toBe(39);
  expect(heightOf(replay(macroOfPart(part.fields())))).toBe(39);
});

test("the roll-back bar says which solid is seen", () => {
  const part = m.block();
  lift(part, 7);
  planeOverTop(part, inWorkAt(part, m.idOf(part, "Pad.1")));
  expect(heightOf(part)).toBe(22);
});

test.each([
  ["deleted", (part, id) => remove(part, [id])],
  ["moved up", (part, id) => reorder(part, id, { after: m.idOf(part, "Pad.1") })],
])("it stays when the feature after which it was picked is %s", (_how, edit) => {
  const part = m.block();
  lift(part, 7);
  const last = round(part);
  planeOverTop(part);
  edit(part, last);
  expect(heightOf(part)).toBe(29);
});

test("a feature above that place may use it, directly or through a formula, without a cycle", () => {
  const part = m.block();
  lift(part, 7);
  const sketch = m.sketchOn(part, "xy");
  m.circle(part, sketch, [30, 30], 5);
  const boss = m.prism(part, "pad", sketch, 10);
  round(part);
  const plane = planeOverTop(part);
  addFeature(part, "point", { body: PART });
  m.formula(part, "PartBody\\Pad.2\\FirstLimit\\Length", "distance(Plane.1, Point.1)");
  expect(heightOf(part)).toBe(29);
  remove(part, part.group("formulas", `${boss}.length`));
  changeFeature(part, boss, { options: { limit: "upToPlane" }, inputs: { surface: [itemReference(plane)] } });
  expect(heightOf(part)).toBe(29);
  expect(m.cold(part).solid.volume_mm3).toBeCloseTo(120000 + 25 * Math.PI * 9 - 45 * (4 - Math.PI));
});

test("a sketch stays where it is when it is moved into a set", () => {
  const part = m.block();
  lift(part, 7);
  moveInto(part, m.sketchOn(part, m.cap(part, "Pad.1")), addGeometricalSet(part));
  expect(heightOf(part, "Sketch.2")).toBe(27);
});
