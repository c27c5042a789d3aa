import { expect, test } from "vitest";
import {
  displayValue,
  fitsType,
  formatValue,
  fromModel,
  parseValue,
  toModel,
  VALUE_TYPES,
  valueTypeNamed,
} from "@/lib/units";

test.each([
  ["12", "Length", "mm", 0.012],
  ["12", "Length", "in", 0.3048],
  ["2", "Length", "si", 2],
  ["0,5", "Length", "mm", 0.0005],
  ["1/2 in", "Length", "mm", 0.0127],
  ['-1 1/4"', "Length", "mm", -0.03175],
  ["180°", "Angle", "mm", Math.PI],
  ["7860kg_m3", "Density", "in", 7860],
  ["2 N/mm²", "Pressure", "mm", 2e6],
  ["3 Nxm", "Moment", "mm", 3],
  ["20 Cdeg", "Temperature", "mm", 293.15],
  [" False", "Boolean", "mm", false],
  [" 12 ", "String", "mm", " 12 "],
])("%s is read as %s in %s", (text, type, system, value) => {
  expect(parseValue(text, type, system)).toEqual({ ok: true, value });
});

test.each([
  ["2 kg", "Length", /Mass.*Length/],
  ["2 mm", "Real", /Length.*Real/],
  ["2 constructor", "Length", /not a known unit/],
  ["1/0", "Real", /finite/],
  ["1.2.3", "Real", /not a number/],
  ["1.5", "Integer", /whole/],
  ["", "Length", /Enter a value/],
  ["maybe", "Boolean", /true or false/],
])("%s is refused as %s", (text, type, message) => {
  expect(parseValue(text, type, "mm").message).toMatch(message);
});

test("every magnitude reads back what it shows", () => {
  expect(formatValue(0.0125, "Length", "mm")).toBe("12.5 mm");
  for (const type of VALUE_TYPES.slice(4)) {
    for (const system of ["mm", "in", "si"]) {
      expect(parseValue(formatValue(3, type, system), type, system).value).toBeCloseTo(3, 2);
    }
  }
});

test("model units carry no float noise", () => {
  expect(toModel(0.007, "Length")).toBe(7);
  expect(fromModel(7, "Length")).toBe(0.007);
  expect(toModel(Math.PI, "Angle")).toBe(Math.PI);
});

test("types are named in any case and know their values", () => {
  expect(valueTypeNamed("LENGTH")).toBe("Length");
  expect([fitsType(1.5, "Integer"), fitsType(NaN, "Length"), fitsType(1, "Length")]).toEqual([
    false,
    false,
    true,
  ]);
});

test("units are displayed as print has them, and every one is read back", () => {
  expect(displayValue(7860, "Density", "mm")).toBe("7860 kg/m³");
  expect(displayValue(234e-6, "InertiaMoment", "mm")).toBe("234 kg·mm²");
  expect(displayValue("2 x_3", "String", "mm")).toBe("2 x_3");
  for (const type of VALUE_TYPES.filter((each) => each !== "String" && each !== "Boolean"))
    for (const system of ["mm", "in"]) {
      const { value } = parseValue("234", type, system);
      expect(parseValue(displayValue(value, type, system), type, system)).toEqual({ ok: true, value });
    }
});
