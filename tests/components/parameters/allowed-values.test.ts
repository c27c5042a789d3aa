import { expect, test } from "vitest";
import { readValue, readValues } from "@/components/parameters/allowed-values";
import { parseDifference } from "@/lib/units";

test("allowed values that are shown rounded stay exact when another is added", () => {
  expect(readValues("0.3937 in\n1 in", "Length", "in", [0.01])).toEqual([0.01, 0.0254]);
});

test("a step in degrees is a difference of temperatures, and a bound is a temperature", () => {
  expect(readValue("9 °F", "Step", "Temperature", "mm", parseDifference)).toBeCloseTo(5);
  expect(readValue("5 °C", "Minimum", "Temperature", "mm")).toBeCloseTo(278.15);
});
