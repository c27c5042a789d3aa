import { expect, test } from "vitest";
import { copyParameters, readClipping } from "@/lib/part/clipping";
import { codeText } from "@/lib/part/code";
import { pasteParameters } from "@/lib/part/operations/paste";
import { formulaOf } from "@/lib/part/operations/relations";
import { addSet, moveToSet } from "@/lib/part/operations/sets";
import { changeSettings } from "@/lib/part/operations/settings";
import * as m from "@/tests/support/model";

function source() {
  const part = m.emptyPart();
  changeSettings(part, m.parameter(part, "Bore", "5mm"), { max: 0.01, comment: "Reamed" });
  m.parameter(part, "Rim", "0");
  m.formula(part, "Rim", "Bore + 10mm");
  return part;
}

function copied(part, ...paths) {
  const { update } = m.live(part, null);
  update.run();
  const ids = paths.map((path) => m.idOf(part, path));
  return JSON.stringify(copyParameters(part, ids, (id) => update.result(id).value));
}

test.each([
  ["values", ["Rim", "Bore"], undefined],
  ["closed", ["Rim"], undefined],
  ["closed", ["Rim", "Bore"], "Bore.1 + 10mm"],
  ["formulas", ["Rim"], "Bore + 10mm"],
])("pasting %s of %j gives the formula %s", (mode, paths, expected) => {
  const part = source();
  const [rim] = pasteParameters(part, readClipping(copied(part, ...paths)), mode);
  const formula = formulaOf(part, rim);
  expect(formula && codeText(part, formula.code)).toBe(expected);
  expect(m.live(part, null)().parameters["Rim.1"].value).toBeCloseTo(0.015, 12);
});

test("in another part, a formula reads the namesake of what was not copied", () => {
  const other = m.emptyPart();
  m.parameter(other, "Bore", "30mm");
  pasteParameters(other, readClipping(copied(source(), "Rim")), "formulas");
  expect(m.live(other, null)().parameters.Rim.value).toBeCloseTo(0.04, 12);
});

test("a set brings its parameters, with their settings", () => {
  const [part, other] = [source(), m.emptyPart()];
  moveToSet(part, [m.idOf(part, "Bore"), m.idOf(part, "Rim")], addSet(part, { name: "Hub" }));
  pasteParameters(other, readClipping(copied(part, "Hub\\Rim", "Hub")), "closed");
  expect(other.entry(m.idOf(other, "Hub\\Bore"))).toMatchObject({ max: 0.01, comment: "Reamed" });
  m.set(other, "Hub\\Bore", "7mm");
  expect(m.live(other, null)().parameters["Hub\\Rim"].value).toBeCloseTo(0.017, 12);
});

test.each([
  [(text) => text.slice(0, -5), "damaged"],
  [(text) => text.replace('"version":1', '"version":2'), "newer"],
  [(text) => text.replace("0.005", '"five"'), "not of type Length"],
  [(text) => text.replace('"Rim"', '"a\\\\b"'), "backslash"],
  [(text) => text + " ".repeat(8_000_000), "too large"],
])("a damaged copy is refused whole (%#)", (damage, reason) => {
  const part = m.emptyPart();
  const before = part.fields();
  const text = damage(copied(source(), "Bore", "Rim"));
  expect(() => part.record(() => pasteParameters(part, readClipping(text), "formulas"))).toThrow(reason);
  expect(part.fields()).toEqual(before);
});
