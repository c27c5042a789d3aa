import { expect, test } from "vitest";
import { constraintMarks } from "@/lib/sketch/tools/constraint-marks";
import { at } from "@/tests/support/places";
import { openSketch } from "./open-sketch";

test("a small polygon shows its marks only from close by, or when they are to blame", () => {
  const { use, scene } = openSketch();
  use("polygon", ...at("20,20 28,26"));
  expect(constraintMarks(scene(), 0.05)).toHaveLength(12);
  expect(constraintMarks(scene(), 0.5)).toEqual([]);
  const [blamed] = scene().constraints;
  const marks = constraintMarks({ ...scene(), problem: { message: "", culprits: [blamed.id] } }, 0.5);
  expect(marks.map(({ constraint }) => constraint)).toEqual([blamed]);
});

test("both of two symmetric points are marked", () => {
  const { use, scene } = openSketch();
  use("point", ...at("-20,30 25,38"));
  use("constrain:symmetric", ...at("0,10 -20,30 25,38"));
  expect(constraintMarks(scene(), 0.2).map((mark) => Math.sign(mark.at[0]))).toEqual([-1, 1]);
});
