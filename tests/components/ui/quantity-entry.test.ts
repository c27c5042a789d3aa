import { expect, test } from "vitest";
import { readEntry, stepValue } from "@/components/ui/quantity-entry";

const length = { type: "Length", system: "mm" };

test.each([
  ["12", "mm", 0.012],
  ["0,5", "mm", 0.0005],
  ["1/2 in", "mm", 0.0127],
  ["2", "in", 0.0508],
])("%s typed in %s is %f m", (typed, system, metres) => {
  expect(readEntry(typed, { ...length, system }).value).toBeCloseTo(metres, 12);
});

test("an equals sign starts a formula, which may not be empty", () => {
  expect(readEntry(" = Width/2", length)).toEqual({ kind: "formula", expression: "Width/2" });
  expect(readEntry("=", length).kind).toBe("error");
});

test("a value outside the range is refused with the bound, and the bound itself is taken in any unit", () => {
  const ranged = { ...length, min: 0.001, max: 0.0762 };
  expect(readEntry("0.5", ranged).message).toBe("Enter at least 1 mm.");
  expect(readEntry("4 in", ranged).message).toBe("Enter at most 76.2 mm.");
  expect(readEntry("3 in", ranged).value).toBeCloseTo(0.0762, 12);
});

test("steps stop at the range, gather no rounding error, and keep an Integer whole", () => {
  expect(stepValue(0.0095, 1, { ...length, max: 0.01 })).toBe(0.01);
  expect(stepValue(0.0254, 1, { ...length, system: "in" })).toBe(0.02794);
  expect([1, 2, 3].reduce((value) => stepValue(value, -0.1, length), 0.0003)).toBe(0);
  expect(stepValue(6, -0.1, { type: "Integer", system: "mm" })).toBe(5);
});
