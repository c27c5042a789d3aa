import { describe, expect, test } from "vitest";
import { codeText } from "@/lib/part/code";
import { PARAMETERS } from "@/lib/part/fields";
import { Conflict, withoutConflict } from "@/lib/part/operations/conflicts";
import { remove, rename } from "@/lib/part/operations/items";
import { spliceList } from "@/lib/part/operations/lists";
import { addParameter, setActive, setValue } from "@/lib/part/operations/parameters";
import { addRelation, formulaOf } from "@/lib/part/operations/relations";
import { addSet, moveToSet } from "@/lib/part/operations/sets";
import { changeSettings, setRank } from "@/lib/part/operations/settings";
import { pathOf } from "@/lib/part/paths";
import { parseList, parseValue, valueTypeNamed } from "@/lib/units";
import * as m from "@/tests/support/model";
import { merge, replicasOf } from "@/tests/support/replicas";

const report = (part) => m.live(part, null)();
const valueOf = (part, path) => report(part).parameters[path].value;

function withWidth() {
  const part = m.emptyPart();
  return { part, width: m.parameter(part, "Width", "40mm") };
}

test.each([
  ["Moment of inertia", "1 lbxin2", 0.45359237 * 0.0254 ** 2],
  ["Inertia", "1 cm4", 1e-8],
  ["Angular stiffness", "1 Nxm_deg", 180 / Math.PI],
  ["Linear stiffness", "2 N_mm", 2000],
  ["Mass flow rate", "60 kg_min", 1],
  ["Volumetric flow rate", "60 L_min", 0.001],
  ["Electric power", "2 kW", 2000],
  ["Electric resistance", "1 kOhm", 1000],
  ["Electric intensity", "5 mA", 0.005],
  ["Linear mass", "1 lb_ft", 0.45359237 / 0.3048],
])("%s is a type, and reads %s", (name, text, si) => {
  expect(parseValue(text, valueTypeNamed(name), "mm").value / si).toBeCloseTo(1, 12);
});

describe("a range", () => {
  test("refuses a value outside it, and names the nearest bound", () => {
    const { part, width } = withWidth();
    changeSettings(part, width, { min: 0.02, max: 0.0508 });
    expect(() => m.set(part, "Width", "60mm")).toThrow(expect.objectContaining({ bound: 0.0508 }));
    expect(() => m.set(part, "Width", "1mm")).toThrow("from 20 mm to 50.8 mm");
    m.set(part, "Width", "2in");
    expect(valueOf(part, "Width")).toBeCloseTo(0.0508, 12);
  });

  test("that leaves out the value is refused, or moves the value", () => {
    const { part, width } = withWidth();
    expect(() => part.record(() => changeSettings(part, width, { max: 0.03 }))).toThrow("is 30 mm");
    expect(part.entry(width).max).toBeUndefined();
    changeSettings(part, width, { max: 0.03 }, { fit: true });
    expect(valueOf(part, "Width")).toBe(0.03);
  });

  test("on a feature's parameter warns of a driven value for as long as it is outside", () => {
    const part = m.block();
    const updated = m.live(part);
    const length = m.idOf(part, "PartBody\\Pad.1\\FirstLimit\\Length");
    changeSettings(part, length, { max: 0.025 });
    m.set(part, "Height", "30mm");
    expect(updated().warnings[0].message).toContain("is 30 mm, but should be at most 25 mm");
    expect(updated().solid.volume_mm3).toBeCloseTo(100 * 60 * 30);
    changeSettings(part, length, { max: undefined });
    expect(updated().warnings).toEqual([]);
  });
});

test.each([
  [{ min: 1, max: 0 }, "minimum is above"],
  [{ step: 0 }, "above zero"],
  [{ max: NaN }, "must be a Length"],
  [{ toleranceMin: 1, toleranceMax: 0 }, "lower tolerance"],
  [{ values: [1, 1] }, "twice"],
  [{ values: ["a"] }, "must be a Length"],
  [{ values: [0.04, 1], max: 0.5 }, "outside the range"],
  [{ comment: "x".repeat(2001) }, "at most 2000"],
])("senseless settings are refused (%#)", (settings, reason) => {
  const { part, width } = withWidth();
  expect(() => changeSettings(part, width, settings)).toThrow(reason);
});

test("two people's settings of one parameter merge", () => {
  const { part, width } = withWidth();
  const [a, b] = replicasOf(part);
  a.edit("", (own) => changeSettings(own, width, { min: 0.01, comment: "Across" }));
  b.edit("", (own) => changeSettings(own, width, { max: 0.09, hidden: true }));
  merge(a, b);
  expect(a.part.entry(width)).toMatchObject({ min: 0.01, max: 0.09, comment: "Across", hidden: true });
});

test("an enumeration takes only its values, by name or by rank", () => {
  const part = m.emptyPart();
  const size = addParameter(part, { type: "String", name: "Size" });
  changeSettings(part, size, { values: ["M6", "M8", "M10"] });
  expect(valueOf(part, "Size")).toBe("M6");
  setRank(part, size, 3);
  expect(valueOf(part, "Size")).toBe("M10");
  expect(() => setValue(part, size, "M7")).toThrow("one of: M6, M8, M10");
  m.formula(part, "Size", '"M" + "9"');
  expect(m.errorsOf(report(part))).toContain("Size cannot be M9");
});

test("lists are stored, edited, computed, assigned and reported in SI", () => {
  const { part } = withWidth();
  const updated = m.live(part, null);
  const sizes = addParameter(part, { type: "List", name: "Sizes", value: parseList('5 mm; 2; "a;b"; true') });
  for (const name of ["Pair", "Grown"]) addParameter(part, { type: "List", name });
  m.formula(part, "Pair", "List(Width, Sizes.GetItem(1))");
  m.rule(part, "Grow", "Grown.Append(Sizes.Size())");
  expect(updated().parameters).toMatchObject({
    Sizes: { type: "List", value: [0.005, 2, "a;b", true] },
    Pair: { value: [0.04, 0.005] },
    Grown: { value: [4] },
  });
  spliceList(part, sizes, 0, 2, parseList("1 in"));
  expect(updated().parameters).toMatchObject({ Pair: { value: [0.04, 0.0254] }, Grown: { value: [3] } });
  expect(() => spliceList(part, sizes, 3, 1)).toThrow("no item 4");
  part.write(sizes, { value: [null] });
  expect(m.errorsOf(updated())).toContain("not of type List");
});

describe("sets", () => {
  test("are steps of a path, which formulas follow", () => {
    const { part, width } = withWidth();
    const half = m.parameter(part, "Half", "0");
    m.formula(part, "Half", "Width / 2");
    const outer = addSet(part, { name: "Plate" });
    const inner = addSet(part, { name: "Sizes", parent: outer });
    moveToSet(part, [width], inner);
    rename(part, outer, "Base");
    expect(codeText(part, formulaOf(part, half).code)).toBe("Base\\Sizes\\Width / 2");
    m.set(part, "Base\\Sizes\\Width", "10mm");
    expect(valueOf(part, "Half")).toBe(0.005);
    expect(() => moveToSet(part, [outer], inner)).toThrow("into itself");
    remove(part, [outer]);
    expect(m.errorsOf(report(part))).toContain("deleted");
  });

  test("that a merge nests in each other are reported, and lose nothing", () => {
    const { part, width } = withWidth();
    const [one, other] = [addSet(part, { name: "A" }), addSet(part, { name: "B" })];
    moveToSet(part, [width], one);
    const [a, b] = replicasOf(part);
    const updated = m.live(a.part, null);
    a.edit("", (own) => moveToSet(own, [one], other));
    b.edit("", (own) => moveToSet(own, [other], one));
    updated();
    merge(a, b);
    const path = one < other ? "A\\Width" : "B\\A\\Width";
    expect([pathOf(a.part, width), pathOf(b.part, width)]).toEqual([path, path]);
    expect(updated().parameters[path].value).toBe(0.04);
    expect(updated().warnings).toEqual([
      expect.objectContaining({ message: expect.stringContaining("inside itself") }),
    ]);
    a.edit("", (own) => moveToSet(own, [one < other ? one : other], PARAMETERS));
    expect(updated().warnings).toEqual([]);
  });
});

describe("a second driver", () => {
  function contested(type, precedence?) {
    const { part, width } = withWidth();
    const first = m.formula(part, "Width", "1mm");
    const fields = type === "rule" ? { text: "Width = 2mm" } : { target: width, text: "2mm" };
    const second = withoutConflict(part, undefined, () => addRelation(part, type, fields), precedence);
    return { part, first, second };
  }

  test.each(["formula", "rule"])("that is a %s is refused, takes over or stays inactive", (type) => {
    expect(() => contested(type)).toThrow(Conflict);
    expect(report(contested(type, "new").part)).toMatchObject({
      errors: [],
      parameters: { Width: { value: 0.002 } },
    });
    expect(report(contested(type, "old").part)).toMatchObject({
      errors: [],
      parameters: { Width: { value: 0.001 } },
    });
  });

  test("conflicts again when it is activated", () => {
    const { part, first } = contested("rule", "new");
    const activate = () => (setActive(part, first, true), first);
    expect(() => withoutConflict(part, first, activate)).toThrow("Width is already driven by Rule.1.");
  });
});

test("a new value leaves the outline as it was", () => {
  const { part, width } = withWidth();
  const before = part.outlineRevision;
  setValue(part, width, 1);
  expect(part.outlineRevision).toBe(before);
  rename(part, width, "W");
  expect(part.outlineRevision).toBeGreaterThan(before);
});
