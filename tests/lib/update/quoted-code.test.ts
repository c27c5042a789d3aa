import { expect, test } from "vitest";
import { codeText } from "@/lib/part/code";
import { rename } from "@/lib/part/operations/items";
import { formulaOf } from "@/lib/part/operations/relations";
import * as m from "@/tests/support/model";

test("a name in a quoted expression follows its parameter's value and its renames", () => {
  const part = m.emptyPart();
  const least = m.parameter(part, "Least", "4mm");
  const count = m.parameter(part, "Count", "0", "Integer");
  m.formula(part, "Count", 'List(3mm, 5mm, 9mm).Filter("Length", "x > Least").Size()');
  const report = m.live(part);
  expect(report().parameters.Count.value).toBe(2);
  rename(part, least, "x");
  m.set(part, "x", "6mm");
  expect(codeText(part, formulaOf(part, count).code)).toContain('"x > `x`"');
  expect(report().parameters.Count.value).toBe(1);
});

test("an expression that is built as text finds the part's names when it runs", () => {
  const part = m.emptyPart();
  m.parameter(part, "Least", "4mm");
  m.parameter(part, "Count", "0", "Integer");
  m.formula(part, "Count", 'List(3mm, 5mm, 9mm).Filter("Length", "x > " + "Least").Size()');
  const report = m.live(part);
  expect(report().parameters.Count.value).toBe(2);
  m.set(part, "Least", "1mm");
  expect(report().parameters.Count.value).toBe(3);
});

test("a rule drives the parameter that Compute sets, from a path with doubled backslashes", () => {
  const part = m.block();
  m.parameter(part, "Total", "0mm");
  const path = "PartBody\\\\Pad.1\\\\FirstLimit\\\\Length";
  m.rule(part, "Sum", `List(1, 2).Compute("+", "Integer", "x * ${path}", Total)`);
  expect(m.cold(part).parameters.Total.value).toBeCloseTo(0.06);
  rename(part, m.idOf(part, "Pad.1"), "Base");
  expect(m.cold(part).parameters.Total.value).toBeCloseTo(0.06);
});

test("a name in a quoted expression may be given an inch mark", () => {
  const part = m.emptyPart();
  const least = m.parameter(part, "Least", "4mm");
  const count = m.parameter(part, "Count", "0", "Integer");
  m.formula(part, "Count", 'List(3mm, 5mm, Least).Filter("Length", "x >= Least").Size()');
  rename(part, least, 'Gap 1/4"');
  expect(m.cold(part).parameters.Count.value).toBe(2);
  m.formula(part, "Count", codeText(part, formulaOf(part, count).code));
  expect(m.cold(part).parameters.Count.value).toBe(2);
  rename(part, least, "Gap");
  expect(m.cold(part).parameters.Count.value).toBe(2);
});
