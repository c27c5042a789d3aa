import { expect, test } from "vitest";
import { dependantsOf } from "@/lib/part/dependants";
import { remove } from "@/lib/part/operations/items";
import { addConstraint } from "@/lib/part/operations/sketch";
import { Part } from "@/lib/part/part";
import { pathOf } from "@/lib/part/paths";
import { childrenOf } from "@/lib/part/reader";
import * as m from "@/tests/support/model";

test("a measure feeds a formula that drives a later feature", () => {
  const part = m.block();
  const sketch = m.sketchOn(part, m.cap(part, "Pad.1"));
  m.circle(part, sketch, [30, 25], 10);
  m.prism(part, "pad", sketch, 1);
  m.formula(part, "Pad.2\\FirstLimit\\Length", "smartVolume(PartBody\\Pad.1) / 12000mm2");
  const report = m.live(part);
  expect(report().solid.volume_mm3).toBeCloseTo(120000 + Math.PI * 100 * 10);
  m.set(part, "Height", "40mm");
  expect(report().solid.volume_mm3).toBeCloseTo(240000 + Math.PI * 100 * 20);
});

test("without a kernel, values and checks are known and measured ones are pending", () => {
  const part = m.block();
  const [wide, small] = [
    m.check(part, "Wide", "Width > 2 * Depth"),
    m.check(part, "Small", "smartVolume(PartBody) < 1m3"),
  ];
  const { update } = m.live(part, null);
  update.run();
  expect(update.result(wide)).toMatchObject({ status: "ok", value: false });
  expect(update.result(small).status).toBe("pending");
});

test("an edit changes only the results that it reaches, and builds only what follows", () => {
  const part = m.block();
  m.fillet(part, [m.edge(m.side(part, 0), m.side(part, 1))], 8);
  const built = [];
  const counting = Object.create(m.kernel, {
    build: { value: (request) => (built.push(request.type), m.kernel.build(request)) },
  });
  const { update } = m.live(part, counting);
  update.run();
  built.length = 0;
  m.set(part, "EdgeFillet.1\\CstEdgeRibbon.1\\Radius", "5mm");
  expect([...update.run({ inHaste: true }).keys()].map((id) => pathOf(part, id))).toEqual([
    "PartBody\\EdgeFillet.1\\CstEdgeRibbon.1\\Radius",
  ]);
  expect(built).toEqual(["edgeFillet"]);
});

test("a rule that reads what it writes reads the stored value", () => {
  const part = m.block();
  m.rule(part, "Clamp", "if Height > 30mm Height = 30mm");
  const report = m.live(part);
  const heightFor = (text) => (m.set(part, "Height", text), report().parameters.Height.value);
  expect(["25mm", "90mm", "10mm"].map(heightFor)).toEqual([0.025, 0.03, 0.01]);
});

test("driving one line and measuring another is no cycle, before or after reopening", () => {
  const part = m.block(40, 30);
  const sketch = m.idOf(part, "Sketch.1");
  const [start, , opposite] = childrenOf(part, sketch, "element").map(({ id }) => id);
  const across = addConstraint(part, sketch, { type: "distance", on: [start, opposite], driven: true });
  m.formula(part, "Height", pathOf(part, `${across}.dimension`));
  for (const report of [m.live(part)(), m.cold(part)]) {
    expect(report.errors).toEqual([]);
    expect(report.solid.volume_mm3).toBeCloseTo(40 * 30 * 50);
  }
  m.formula(part, "Width", "Height");
  expect(m.errorsOf(m.cold(part))).toMatch(/cycle/);
});

test("a true cycle shows its path, and the rest of the part builds", () => {
  const part = m.block();
  for (const name of ["Alpha", "Beta"]) m.parameter(part, name, "1mm");
  m.formula(part, "Alpha", "Beta + 1mm");
  const second = m.formula(part, "Beta", "Alpha + 1mm");
  const report = m.live(part);
  expect(m.errorsOf(report())).toMatch(
    /Alpha → Relations\\Formula\.4 → Beta|Beta → Relations\\Formula\.5 → Alpha/,
  );
  expect(report().solid.volume_mm3).toBeCloseTo(120000);
  remove(part, [second]);
  expect(report()).toMatchObject({ errors: [], parameters: { Alpha: { value: 0.002 } } });
});

test("a feature driven by its own volume is a cycle, and the features before it stay", () => {
  const part = m.block();
  m.fillet(part, [m.edge(m.side(part, 0), m.side(part, 1))], 8);
  m.formula(part, "EdgeFillet.1\\CstEdgeRibbon.1\\Radius", "smartVolume(PartBody) / 1m2");
  expect(m.errorsOf(m.cold(part))).toMatch(/EdgeFillet\.1: .*cycle/);
  expect(m.cold(part).solid.volume_mm3).toBeCloseTo(120000);
});

test("a deleted parameter's dependants are listed, and then show an error instead of its old value", () => {
  const part = m.block();
  m.parameter(part, "Wall", "2mm");
  m.parameter(part, "Double", "0mm");
  m.formula(part, "Double", "2 * Wall");
  m.check(part, "Thick", "Wall > 1mm");
  const report = m.live(part);
  expect(report().parameters.Double.value).toBe(0.004);
  expect(dependantsOf(part, [m.idOf(part, "Wall")]).map(({ name }) => name)).toEqual(["Formula.4", "Thick"]);
  remove(part, [m.idOf(part, "Wall")]);
  // A new parameter of the same name is another parameter.
  m.parameter(part, "Wall", "7mm");
  expect(report().parameters.Double.value).toBeNull();
  expect(report().checks.Thick.ok).toBe(false);
  expect(m.errorsOf(report())).toMatch(/Formula\.4:1: .*Wall.*deleted/);
});

test.each([
  ["2kg", /Formula\.4:1: .*(Length.*Mass|Mass.*Length)/],
  ["\n(Width +", /Formula\.4:2: /],
  ["Widht", /Formula\.4:1: .*Width/],
])("a formula with an error is placed, and the rest builds: %s", (text, error) => {
  const part = m.block();
  m.parameter(part, "Other", "1mm");
  m.formula(part, "Other", text);
  expect(m.errorsOf(m.cold(part))).toMatch(error);
  expect(m.cold(part).solid.volume_mm3).toBeCloseTo(120000);
});

test("a name that is created after the formula that uses it is found", () => {
  const part = m.block();
  m.formula(part, "Height", "Later");
  const report = m.live(part);
  expect(report().solid).toBeNull();
  m.parameter(part, "Later", "3mm");
  expect(report().solid.volume_mm3).toBeCloseTo(100 * 60 * 3);
});

test("a chain of formulas far longer than the stack evaluates, and so does its cycle", () => {
  const part = m.emptyPart();
  const count = 3000;
  for (let index = 0; index <= count; index += 1) m.parameter(part, `P${index}`, "1", "Real");
  for (let index = 0; index < count; index += 1) m.formula(part, `P${index}`, `P${index + 1} + 1`);
  const report = m.live(new Part(part.fields()));
  expect(report().parameters.P0.value).toBe(count + 1);
  m.set(report.update.part, `P${count}`, "5");
  expect(report().parameters.P0.value).toBe(count + 5);
  m.formula(report.update.part, `P${count}`, "P0");
  expect(report().errors[0].message).toMatch(/cycle.*more/);
});

test.each(["smartVolume(PartBody) < 1m3", "Properties\\Mass < 9kg"])(
  "%s does not pass while a feature fails",
  (text) => {
    const part = m.block();
    m.check(part, "Small", text);
    m.fillet(part, [m.edge(m.side(part, 0), m.side(part, 1))], 500);
    const report = m.live(part);
    expect(report().checks.Small.ok).toBe(false);
    expect(m.errorsOf(report())).toMatch(/^EdgeFillet\.1: .*\nSmall: .*EdgeFillet\.1.*$/);
    m.set(part, "EdgeFillet.1\\CstEdgeRibbon.1\\Radius", "5mm");
    expect(report().checks.Small.ok).toBe(true);
  },
);
