import { expect, test } from "vitest";
import { EklError, run } from "@/lib/ekl";
import { smallPart } from "./part-double";

test.each([
  ["2in - .8 mm", 0.05, "Length"],
  ["2700kg_m3 * (10cm)**3", 2.7, "Mass"],
  ["2kN / 4mm2", 5e8, "Pressure"],
  ["sqrt(5mm**2 + 12mm**2)", 0.013, "Length"],
  ["(27mm3)**(1/3)", 0.003, "Length"],
  ["-2**2 + 2**3**2", 508, "Integer"],
  ["7 / 2", 3.5, "Real"],
  ["cos(60°) + sin(PI / 2)", 1.5, "Real"],
  ["atan2(1mm, 1mm)", Math.PI / 4, "Angle"],
  ["round(4.5) + round(5.5) + int(0.3 / 0.1)", 13, "Integer"],
  ['round(1.26in, "in", 1)', 0.03302, "Length"],
  ["mod(0.3mm, 0.1mm)", 0, "Length"],
  ["min(Width, 1m, `d/2`)", 0.003, "Length"],
  ["Wall thickness + Geometrical Set.1\\Point.5\\X", 0.009, "Length"],
  ["smartVolume(PartBody\\Pad.1) / PartBody\\Pad.1\\FirstLimit\\Length", 8e-4, "Area"],
  ["smartWetarea(PartBody\\Pad.1)", 24e-4, "Area"],
  ["Let m, t (REAL) m = 1 t = 2 /* both */ m + t // sum", 3, "Real"],
  ["let sum = 0 sum = sum + 0.5 sum", 0.5, "Real"],
  ["let Width = 1mm\nWidth + `Width`", 0.041, "Length"],
  ["let constructor = __proto__ constructor", 3, "Real"],
])("%s is %d", (text, value, type) => {
  const part = smallPart();
  expect(part.compile(text)).toMatchObject({ type, diagnostics: [] });
  expect(part.run(text).value).toBeCloseTo(value, value > 1e6 ? 3 : 12);
});

test.each([
  ["0.1 + 0.2 == 0.3 and 0.1 + 0.2 <= 0.3 AND not(0.1 + 0.2 > 0.3)", true],
  ["10000000000 == 10000000001", false],
  ["false => 1 / 0 > 1", true],
  ['Count <> 6 ? "odd" ; “six”', "six"],
  ['"a\\"b\\\\" + ToString(Width)', 'a"b\\40mm'],
  ['let s = "Keyway" ToUpper(s ->Extract(s.Search("w"), 3))', "WAY"],
])("%s is %s", (text, value) => {
  expect(smallPart().run(text)).toMatchObject({ ok: true, value });
});

test("a rule takes one branch, writes and leaves messages", () => {
  const part = smallPart();
  const rule = `if Width > 50mm Count = 8
    else if (Width > 30mm) { Count = 4; Message("# holes|in #", Count, Width) }
    else Count = 2`;
  expect(part.run(rule, "rule").messages).toEqual(["4 holes\nin 40mm"]);
  expect(part.values.get("Count")).toBe(4);
});

test("if ... then in a check is an implication", () => {
  expect(smallPart().run("if Width > 1m then Count > 100", "check").value).toBe(true);
  expect(smallPart().run("if Width < 1m then Count > 100", "check").value).toBe(false);
});

test("a formula's value takes its parameter's type", () => {
  expect(smallPart().run("Width / 15mm", "formula", "Integer").value).toBe(2);
  expect(smallPart().run("Width * Width", "formula", "Length").error.message).toMatch(/Length.*Area/);
});

test("a host's EklError gets a position, and its other exceptions pass through", () => {
  const program = smallPart().compile("1mm + Width");
  const throwing = (error) => ({
    read() {
      throw error;
    },
  });
  expect(run(program, throwing(new EklError("No value."))).error).toEqual({
    message: "No value.",
    from: 6,
    to: 11,
  });
  expect(() => run(program, throwing(new RangeError("pending")))).toThrow(RangeError);
});

test("a program may run again while it is running", () => {
  const program = smallPart().compile("let first = Count\nlet second = __proto__\nfirst + second");
  const inner = { read: () => 100 };
  const outer = { read: (id) => (id === "Count" ? 1 : run(program, inner).value) };
  expect(run(program, outer).value).toBe(201);
});
