import * as Y from "yjs";
import { expect, test } from "vitest";
import { fieldsOf } from "@/lib/part/binding";
import { codeText } from "@/lib/part/code";
import { writePartFile } from "@/lib/part/file";
import { changeFeature } from "@/lib/part/operations/features";
import { move, remove, rename } from "@/lib/part/operations/items";
import { formulaOf } from "@/lib/part/operations/relations";
import { nameOf } from "@/lib/part/paths";
import { childrenOf } from "@/lib/part/reader";
import * as m from "@/tests/support/model";
import { merge, replicasOf } from "@/tests/support/replicas";

const valueOf = (replica, path) => m.cold(replica.part).parameters[path].value;
const names = (replica) => childrenOf(replica.part, "body").map(({ id }) => nameOf(replica.part, id));

function addPocket(part) {
  const sketch = m.sketchOn(part, m.cap(part, "Pad.1"));
  m.circle(part, sketch, [30, 25], 10);
  return m.prism(part, "pocket", sketch, 5);
}

test("when the winner of two concurrent edits undoes, the old value is back", () => {
  const [a, b] = replicasOf(m.block(10));
  a.edit("", (part) => m.set(part, "Width", "20mm"));
  b.edit("", (part) => m.set(part, "Width", "30mm"));
  merge(a, b);
  expect(valueOf(a, "Width")).toBe(0.03);
  b.undo();
  merge(a, b);
  expect([valueOf(a, "Width"), valueOf(b, "Width")]).toEqual([0.01, 0.01]);
});

test("undo takes back one's own edit and leaves a colleague's", () => {
  const [a, b] = replicasOf(m.block());
  a.edit("", (part) => m.set(part, "Width", "50mm"));
  a.edit("", (part) => m.set(part, "Height", "5mm"));
  merge(a, b);
  b.edit("", (part) => m.set(part, "Height", "8mm"));
  merge(a, b);
  expect(a.undo().writes.size).toBe(0);
  a.undo();
  expect(m.cold(a.part).solid.volume_mm3).toBeCloseTo(100 * 60 * 8);
  a.redo();
  expect(m.cold(a.part).solid.volume_mm3).toBeCloseTo(50 * 60 * 8);
});

test("a feature that two people move appears once", () => {
  const start = m.block();
  const [first, second] = [m.sketchOn(start, "yz"), m.sketchOn(start, "zx")];
  const [a, b] = replicasOf(start);
  a.edit("", (part) => move(part, second, "first"));
  b.edit("", (part) => move(part, second, { after: m.idOf(part, "Sketch.1") }));
  merge(a, b);
  expect(names(a)).toEqual(["Sketch.1", "Sketch.3", "Pad.1", nameOf(start, first)]);
  expect(names(b)).toEqual(names(a));
});

test("edits to two fields of one feature both survive", () => {
  const start = m.block();
  const pocket = addPocket(start);
  const [a, b] = replicasOf(start);
  a.edit("", (part) => changeFeature(part, pocket, { values: { length: 0.012 } }));
  b.edit("", (part) => changeFeature(part, pocket, { values: { secondLength: -0.002 } }));
  merge(a, b);
  expect(m.cold(b.part).solid.volume_mm3).toBeCloseTo(120000 - Math.PI * 100 * 10);
});

test("two first openers share one body, and their twin names are told apart", () => {
  const [a, b] = replicasOf(m.emptyPart());
  a.edit("", (part) => m.sketchOn(part, "xy"));
  b.edit("", (part) => m.sketchOn(part, "yz"));
  merge(a, b);
  expect(childrenOf(a.part, "part")).toHaveLength(1);
  expect(names(a)).toEqual(["Sketch.1", "Sketch.1 (2)"]);
  expect(m.idOf(a.part, "PartBody\\Sketch.1 (2)")).toBe(m.idOf(b.part, "PartBody\\Sketch.1 (2)"));
  expect(m.cold(a.part).warnings).toEqual([
    { where: "Sketch.1 (2)", message: expect.stringMatching(/also named/) },
  ]);
});

test("deleting a sketch while its pad is filleted gives an error that one undo mends", () => {
  const [a, b] = replicasOf(m.block());
  const report = m.live(b.part);
  a.edit("", (part) => remove(part, [m.idOf(part, "Sketch.1")]));
  b.edit("", (part) => m.fillet(part, [m.edge(m.side(part, 0), m.side(part, 1))], 8));
  merge(a, b);
  expect(m.errorsOf(report())).toMatch(/^Pad\.1: Its sketch has been deleted/);
  a.undo();
  merge(a, b);
  expect(report().errors).toEqual([]);
  expect(report().solid.volume_mm3).toBeCloseTo(120000 - (1 - Math.PI / 4) * 64 * 20);
});

test("a feature that a colleague edited is whole after its author's undo and redo", () => {
  const [a, b] = replicasOf(m.block());
  a.edit("", addPocket);
  merge(a, b);
  b.edit("", (part) => m.set(part, "Pocket.1\\FirstLimit\\Depth", "9mm"));
  merge(a, b);
  a.undo();
  merge(a, b);
  expect(names(b)).toEqual(["Sketch.1", "Pad.1"]);
  expect(m.cold(b.part).warnings).toEqual([]);
  a.redo();
  merge(a, b);
  expect(m.cold(b.part).solid.volume_mm3).toBeCloseTo(120000 - Math.PI * 100 * 9);
});

test("a rename does not break what is written with the old name at the same time", () => {
  const start = m.block();
  const half = m.parameter(start, "Half", "1mm");
  const [a, b] = replicasOf(start);
  a.edit("", (part) => rename(part, m.idOf(part, "Width"), "Overall width"));
  b.edit("", (part) => m.formula(part, "Half", "Width / 2"));
  b.edit("", (part) => m.check(part, "Wide", "Width > 90mm"));
  merge(a, b);
  // This was typed before the rename arrived, and is applied after it.
  b.edit("", (part) => m.rule(part, "Thin", "let x = Width\nHeight = x / 10"));
  merge(a, b);
  expect(codeText(a.part, formulaOf(a.part, half).code)).toBe("`Overall width` / 2");
  expect(m.cold(a.part)).toMatchObject({
    errors: [],
    parameters: { Half: { value: 0.05 }, Height: { value: 0.01 } },
    checks: { Wide: { ok: true } },
  });
});

test("a parameter renamed to a rule's variable keeps its meaning", () => {
  const part = m.block();
  m.rule(part, "Thin", "let x = 5mm\nHeight = Width / 10 + x");
  rename(part, m.idOf(part, "Width"), "x");
  expect(m.cold(part).parameters.Height.value).toBeCloseTo(0.015);
});

test("two formulas merged onto one parameter are reported, and the same one counts everywhere", () => {
  const [a, b] = replicasOf(m.block());
  a.edit("", (part) => m.formula(part, "Height", "Width / 10"));
  b.edit("", (part) => m.formula(part, "Height", "Width / 20"));
  merge(a, b);
  expect(m.errorsOf(m.cold(a.part))).toMatch(/^Height: Both Formula\.4 and Formula\.4 \(2\) drive Height/);
  expect(m.cold(a.part)).toEqual(m.cold(b.part));
});

test("a long drag adds under 1 kB to the document, and is one step", () => {
  const [a] = replicasOf(m.block());
  const before = Y.encodeStateAsUpdate(a.doc).length;
  const drag = a.startPreview();
  for (let frame = 0; frame < 600; frame += 1)
    drag.edit("", (part) => m.set(part, "Width", `${100 + frame / 10}mm`));
  expect(Y.encodeStateAsUpdate(a.doc).length).toBe(before);
  drag.commit("Drag");
  expect(Y.encodeStateAsUpdate(a.doc).length - before).toBeLessThan(1000);
  expect(valueOf(a, "Width")).toBeCloseTo(0.1599);
  a.undo();
  expect(valueOf(a, "Width")).toBe(0.1);
});

test("a cancelled preview gives way to what a colleague did meanwhile", () => {
  const [a, b] = replicasOf(m.block());
  const panel = a.startPreview();
  panel.edit("", addPocket);
  panel.edit("", (part) => m.set(part, "Width", "70mm"));
  b.edit("", (part) => m.set(part, "Width", "80mm"));
  merge(a, b);
  expect(valueOf(a, "Width")).toBe(0.07);
  panel.cancel();
  expect(writePartFile(a.part.fields())).toBe(writePartFile(b.part.fields()));
});

test("an operation that is refused half way changes nothing", () => {
  const [a] = replicasOf(m.block());
  const before = writePartFile(a.part.fields());
  const clash = (part) => [addPocket(part), m.parameter(part, "Width", "1mm")];
  expect(() => a.edit("", clash)).toThrow("The name Width is already taken.");
  expect(writePartFile(a.part.fields())).toBe(before);
  expect(a.history.undoLabel).toBeUndefined();
});

test("what a faulty client writes is reported and kept, and the rest builds", () => {
  const [a] = replicasOf(m.block());
  const pocket = a.edit("", addPocket);
  const map = fieldsOf(a.doc);
  map.set(`${pocket}/profile`, new Y.Array());
  map.set(`${pocket}/limit`, NaN);
  map.set("stranger/kind", "teapot");
  map.set("no slash", 1n);
  const report = m.cold(a.part);
  expect(report.errors.map(({ where }) => where).sort()).toEqual(["Pocket.1", "stranger"]);
  expect(report.solid.volume_mm3).toBeCloseTo(120000);
  expect(writePartFile(a.savedFields())).toContain("teapot");
});

test("a part of a newer format is read-only", () => {
  const [a] = replicasOf(m.block());
  fieldsOf(a.doc).set("part/format", 99);
  expect(() => a.edit("", (part) => m.set(part, "Width", "1mm"))).toThrow(/newer version/);
});
