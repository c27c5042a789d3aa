import { expect, test } from "vitest";
import { gapBeside, gapsIn } from "@/components/tree/places";
import { rowsOf, treeOf } from "@/components/tree/rows";
import { matching } from "@/components/tree/search";
import { itemReference } from "@/lib/features/reference";
import { MAIN_BODY } from "@/lib/part/fields";
import { inWorkAt, inWorkAtStart, isRolledBack, settledInWork } from "@/lib/part/in-work";
import { childItemsOf, parentItemsOf } from "@/lib/part/lineage";
import { addFeature } from "@/lib/part/operations/features";
import { addGeometricalSet } from "@/lib/part/operations/geometrical-sets";
import { remove } from "@/lib/part/operations/items";
import { reorder } from "@/lib/part/operations/reorder";
import { nameOf } from "@/lib/part/paths";
import { sceneOf } from "@/lib/update/scene";
import {
  block,
  cap,
  circle,
  cold,
  edge,
  errorsOf,
  fillet,
  idOf,
  kernel,
  live,
  prism,
  rule,
  side,
  sketchOn,
} from "@/tests/support/model";
import { merge, replicasOf } from "@/tests/support/replicas";

/** Pad.1, EdgeFillet.1, and the boss Pad.2 on the top face. */
function bossed() {
  const part = block();
  const rounding = fillet(part, [edge(side(part, 0), side(part, 1))], 5);
  const sketch = sketchOn(part, cap(part, "Pad.1"));
  circle(part, sketch, [50, 30], 10);
  return { part, pad: idOf(part, "Pad.1"), rounding, sketch, boss: prism(part, "pad", sketch, 10) };
}

const names = (part, ids = part.group("children", MAIN_BODY)) => ids.map((id) => nameOf(part, id)).join(" ");

test("a body is shown as it stands at the bar, which outlives the feature below it", () => {
  const { part, pad, rounding, boss } = bossed();
  const report = live(part);
  report();
  const volumes = (inWork) =>
    sceneOf(report.update.context, kernel, undefined, inWork).bodies.map(
      ({ mesh }) => kernel.propertiesOf(mesh).volume,
    );
  const inWork = inWorkAt(part, pad);
  expect(volumes(inWork)).toEqual([expect.closeTo(120_000)]);
  expect(volumes(inWorkAtStart(part, MAIN_BODY))).toEqual([]);
  expect(inWorkAt(part, boss).from).toBeUndefined();
  remove(part, [rounding]);
  expect([pad, boss].map((id) => isRolledBack(part, settledInWork(part, inWork), id))).toEqual([false, true]);
});

test("a feature moves with its sketch, and never past a parent or a child", () => {
  const { part, pad, rounding, boss } = bossed();
  reorder(part, boss, { after: pad });
  expect(names(part)).toBe("Sketch.1 Pad.1 Sketch.2 Pad.2 EdgeFillet.1");
  reorder(part, boss, { after: rounding });
  expect(names(part)).toBe("Sketch.1 Pad.1 EdgeFillet.1 Sketch.2 Pad.2");
  expect(() => reorder(part, boss, "first")).toThrow("Sketch.2 is built on Pad.1");
  expect(() => reorder(part, pad, { after: rounding })).toThrow("EdgeFillet.1 is built on Pad.1");
});

test("a parent counts through a datum in a set", () => {
  const { part, pad, boss } = bossed();
  const plane = addFeature(part, "plane", {
    body: addGeometricalSet(part),
    inputs: { support: [cap(part, "Pad.2")] },
  });
  const sketch = sketchOn(part, itemReference(plane));
  expect(() => reorder(part, sketch, { after: pad })).toThrow("Sketch.3 is built on Pad.2");
  expect(childItemsOf(part, boss)).toEqual([plane]);
});

test("two moves that together put a child first give an error that names both, and one move mends it", () => {
  const { part, pad, rounding, boss } = bossed();
  const other = fillet(part, [edge(side(part, 2), side(part, 3))], 5);
  const rim = fillet(part, [cap(part, "Pad.2")], 1);
  reorder(part, boss, { after: pad });
  const [a, b] = replicasOf(part);
  a.edit("Move", (each) => reorder(each, boss, { after: other }));
  b.edit("Move", (each) => reorder(each, rim, { after: rounding }));
  merge(a, b);
  expect(errorsOf(cold(a.part))).toContain("EdgeFillet.3 is built on Pad.2, which comes after it.");
  a.edit("Move", (each) => reorder(each, rim, "last"));
  expect(errorsOf(cold(a.part))).toBe("");
});

test("parents include driving formulas, and children whatever stands on a face", () => {
  const { part, pad } = bossed();
  expect(names(part, parentItemsOf(part, pad))).toBe("Sketch.1 Formula.3");
  expect(names(part, childItemsOf(part, pad))).toBe("EdgeFillet.1 Sketch.2");
  expect(names(part, childItemsOf(part, idOf(part, "Height")))).toBe("Formula.3");
});

test("the places in a body lie between its features, and not among their sketches", () => {
  const { part, pad, rounding, boss } = bossed();
  const rows = rowsOf(treeOf(part), new Set());
  expect(gapsIn(rows, MAIN_BODY).map(({ index }) => rows[index].name)).toEqual([
    "PartBody",
    "Sketch.1",
    "EdgeFillet.1",
    "Sketch.2",
  ]);
  const row = rows.find(({ id }) => id === boss);
  expect([gapBeside(rows, row, -1).after, gapBeside(rows, row, 1)]).toEqual([pad, undefined]);
  expect(
    gapBeside(
      rows,
      rows.find(({ id }) => id === rounding),
      1,
    ).after,
  ).toBe(boss);
});

test("a search keeps what is above a match, and finds hidden relations", () => {
  const { part } = bossed();
  part.write(rule(part, "Secret rule", ""), { hidden: true });
  const found = (query) => rowsOf(matching(treeOf(part, true), query), new Set()).map(({ name }) => name);
  expect(found("sketch.2")).toEqual(["PartBody", "Pad.2", "Sketch.2"]);
  expect(found("RULE sec")).toEqual(["Relations", "Secret rule"]);
});
