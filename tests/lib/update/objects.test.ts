import { expect, test } from "vitest";
import { plainValue } from "@/lib/ekl/list-data";
import { addFeature } from "@/lib/part/operations/features";
import { remove } from "@/lib/part/operations/items";
import { setActive } from "@/lib/part/operations/parameters";
import { addRelation } from "@/lib/part/operations/relations";
import { nameOf } from "@/lib/part/paths";
import { involvedIn } from "@/lib/update/involvement";
import { runScript } from "@/lib/update/script";
import * as m from "@/tests/support/model";

const drill = (part, diameter, h) =>
  addFeature(part, "hole", {
    inputs: { support: [m.cap(part, "Pad.1")] },
    values: { diameter: diameter / 1000, h: h / 1000, v: 0.03 },
  });

/** 100 × 60 × 20, with holes of 2 and 8 that are 10 deep and 50 apart. */
function plate() {
  const part = m.block();
  drill(part, 2, 20);
  drill(part, 8, 70);
  return part;
}

const shared = m.live(plate());
shared();
const script = (text) => runScript(shared.update, text, "script");
const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 11));
const diameters = (report) => [1, 2].map((n) => report.parameters[`PartBody\\Hole.${n}\\Diameter`].value);
const EVERY_HOLE = 'let h (Hole) for h inside PartBody.Query("Hole", "")';

test.each([
  ['PartBody.Query("Hole", "x.Diameter > 3mm")', ["PartBody\\Hole.2"]],
  ['List(Part1.Find("Pad", "").Length, PartBody.Find("Shaft", "") == NULL)', [0.02, true]],
  ['Hole.1.Find("Pad", "", true).Name', "Pad.1"],
  [
    "List(Hole.1.Owner.Name, PartBody.Children.Size(), Hole.1.Limit, Hole.1.Activity)",
    ["PartBody", 4, "dimension", true],
  ],
  ['List(Hole.1.IsASortOf("MechanicalFeature"), Pad.1.HasAttribute("Diameter"))', [true, false]],
  ['List(Hole.2.GetAttributeReal("Diameter"), Part1.GetAttributeReal("Width"))', [0.008, 0.1]],
  ['Hole.1.ListAttributeNames("Angle", false)', ["HeadAngle", "TaperAngle", "BottomAngle"]],
  ["Material.AuthorizedValues[1]", "None"],
  [
    'let f (CATFace) set f = Pad.1.GetSubElements(2)[1] f->SetAttributeInteger("N", 5) List(f->GetAttributeInteger("N"), f->ListAttributeNames("Integer", true))',
    [5, ["N"]],
  ],
  ['List(0, 1, 2).Extract("Integer", "Integer", "y = Pad.1.GetSubElements(x).Size()")', [8, 12, 6]],
  ["List(area(Hole.2), volume(Pad.1), distance(Hole.1, Hole.2))", near(Math.PI * 96e-6, 120e-6, 0.045)],
  [
    "let f = Hole.2.GetSubElements(2)[1] List(perimeter(f), length(f.GetSubElements(1)[1]), centerofgravity(f).coord(3))",
    near(Math.PI * 0.008, Math.PI * 0.008, 0.01),
  ],
  ['Pad.1.GetSubElements(0).Filter("Vertex", "coord(x, 1) == 100mm").Size()', 4],
  ["List(distance(point(0mm, 0mm, 50mm), PartBody))", near(0.03)],
])("%s", (text, expected) => {
  const { value, errors } = script(text);
  expect(errors).toEqual([]);
  expect(plainValue(value)).toEqual(expected);
});

test.each([
  ["Hole.1.Diamter", /Did you mean Diameter/],
  ['Hole.1.Name = "Bore"', /read-only/],
  ['Hole.1.SetAttributeReal("Diameter", 2kg)', /needs a Length/],
  ['Hole.1.Limit = "far"', /one of: dimension/],
  ['Hole.1.GetAttributeString("Diameter")', /is a Length/],
  ["length(PartBody)", /has no length/],
  ["Pad.1.GetSubElements(7)", /0 for vertices/],
])("%s is refused", (text, message) => expect(script(text).errors[0].message).toMatch(message));

test("a rule drives the holes that it finds, though what it reads depends on another hole", () => {
  const part = plate();
  m.parameter(part, "Least", "1mm");
  m.formula(part, "Least", "Hole.2\\Diameter / 2");
  const rule = m.rule(part, "Widen", `${EVERY_HOLE} { if h.Diameter < Least h.Diameter = Least }`);
  const report = m.live(part, null);
  expect(m.errorsOf(report())).toBe("");
  expect(diameters(report())).toEqual([0.004, 0.008]);
  expect(report().parameters["PartBody\\Hole.1\\Diameter"].driver).toBe("Widen");
  m.set(part, "Hole.2\\Diameter", "12mm");
  expect(diameters(report())).toEqual([0.006, 0.012]);
  remove(part, [rule]);
  expect(diameters(report())).toEqual([0.002, 0.012]);
});

test("a rule sets an option, and a check may set nothing", () => {
  const part = plate();
  m.rule(part, "Through", `${EVERY_HOLE} h.Limit = "upToLast"`);
  m.check(part, "Meddles", `List(1).Extract("", "Integer", "Hole.1.Diameter = 5mm y = 1").Size() > 0`);
  const report = m.cold(part);
  expect(report.solid.volume_mm3).toBeCloseTo(120000 - 17 * Math.PI * 20, 5);
  expect(m.errorsOf(report)).toMatch(/^Meddles:1: Diameter of Hole.1 can be set only/);
});

test("a finding rule that is deleted and brought back drives again, after an earlier one", () => {
  const part = plate();
  m.rule(part, "First", `${EVERY_HOLE} { if h.Diameter < 3mm h.Diameter = 5mm }`);
  const second = m.rule(part, "Second", `${EVERY_HOLE} { if h.Diameter > 4mm h.Depth = h.Diameter }`);
  const report = m.live(part, null);
  const depth = () => report().parameters["PartBody\\Hole.1\\HoleLimit.1\\Depth"].value;
  expect(depth()).toBe(0.005);
  const { before } = part.record(() => remove(part, [second]));
  expect(depth()).toBe(0.01);
  part.apply(before);
  expect(depth()).toBe(0.005);
});

test("a failed check gives its values and its Result, and is about what its parameters drive", () => {
  const part = plate();
  const check = m.check(part, "Tall", "if Width > 5cm then Height >= 1in");
  const report = m.live(part, null);
  const { checks, parameters } = report();
  expect(checks.Tall.failures).toEqual([
    { values: "if Width (100 mm) > 50 mm then Height (20 mm) >= 25.4 mm" },
  ]);
  expect(parameters["Relations\\Tall\\Result"].value).toBe(false);
  expect(parameters["Relations\\Tall\\Severity"].value).toBe("Warning");
  const involved = involvedIn(part, (id) => report.update.result(id), check);
  expect(involved.map((id) => nameOf(part, id)).sort()).toEqual(["Pad.1", "Sketch.1"]);
});

test("a check over every hole lists the active ones that fail, new ones too", () => {
  const part = plate();
  addRelation(part, "check", { name: "Drillable", text: "x.Diameter >= 3mm", forEvery: "Hole" });
  const report = m.live(part, null);
  const failure = (n, size) => ({
    feature: `PartBody\\Hole.${n}`,
    values: `x.Diameter (${size} mm) >= 3 mm`,
  });
  expect(report().checks.Drillable.failures).toEqual([failure(1, 2)]);
  drill(part, 1, 40);
  expect(report().checks.Drillable.failures).toEqual([failure(1, 2), failure(3, 1)]);
  for (const name of ["Hole.1", "Hole.3"]) setActive(part, m.idOf(part, name), false);
  expect(report().checks.Drillable.ok).toBe(true);
});
