import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readPartFile } from "@/lib/part/file";
import { Conflict, withoutConflict } from "@/lib/part/operations/conflicts";
import { addRelation } from "@/lib/part/operations/relations";
import { Part } from "@/lib/part/part";
import * as m from "@/tests/support/model";

const BORE = "PartBody\\Hole.1\\Diameter";

/** A cylinder of radius 50 and length 40, with a bore of 20 and no relation. */
function cylinder() {
  const part = new Part(readPartFile(readFileSync("tests/e2e/bare-cylinder.keyway")));
  const report = m.live(part, null);
  const radius = Object.keys(report().parameters).find((path) => path.endsWith("\\Radius"));
  const valueOf = (path) => report().parameters[path].value;
  return { part, report, radius, valueOf };
}

test("a second formula, written with its parameter's name, takes over or yields", () => {
  const { part, radius, valueOf } = cylinder();
  m.formula(part, radius, `2 * ${BORE}`);
  const add = (precedence) => {
    const fields = { target: m.idOf(part, radius), text: `${radius} = 4 * ${BORE}` };
    part.record(() =>
      withoutConflict(part, undefined, () => addRelation(part, "formula", fields), precedence),
    );
  };
  expect(() => add()).toThrow(Conflict);
  add("old");
  expect(valueOf(radius)).toBe(0.04);
  add("new");
  expect(valueOf(radius)).toBe(0.08);
});

test("a formula cannot set another parameter", () => {
  const { part, report, radius } = cylinder();
  m.formula(part, radius, `${BORE} = 5mm`);
  expect(m.errorsOf(report())).toMatch(/only what follows the =/);
});

test("a rule switches the hole off while it is wider than a variable", () => {
  const { part, valueOf } = cylinder();
  m.rule(part, "Narrow", `let x = 5 mm\nif ${BORE} > x\n{\nPartBody\\Hole.1\\Activity = false\n}`);
  expect(valueOf("PartBody\\Hole.1\\Activity")).toBe(false);
  m.set(part, BORE, "4mm");
  expect(valueOf("PartBody\\Hole.1\\Activity")).toBe(true);
});

test("a check asks that a formula be inactive only while the wall is thick", () => {
  const { part, report, radius } = cylinder();
  m.formula(part, radius, `2 * ${BORE}`);
  m.check(part, "Wall", `if ${radius} - ${BORE} / 2 > 10mm\nthen\nRelations\\Formula.1\\Activity == false`);
  expect(report().checks.Wall.ok).toBe(false);
  m.set(part, BORE, "6mm");
  expect(report().checks.Wall.ok).toBe(true);
});
