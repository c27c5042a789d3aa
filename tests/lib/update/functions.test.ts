import { expect, test } from "vitest";
import { codeText } from "@/lib/part/code";
import { remove, rename } from "@/lib/part/operations/items";
import { setActive } from "@/lib/part/operations/parameters";
import { addRelation, changeRelation } from "@/lib/part/operations/relations";
import { runScript } from "@/lib/update/script";
import { cold, emptyPart, errorsOf, formula, live, parameter, set } from "@/tests/support/model";

const define = (part, name, declared, returns, text) =>
  addRelation(part, "function", { name, arguments: declared, returns, text });

function evaluate(part, text) {
  const { value, errors } = runScript(live(part).update, text, "eval");
  return errors[0]?.message ?? value;
}

test("callers follow a function's code, the parameters that it reads, its name and its fate", () => {
  const part = emptyPart();
  parameter(part, "Play", "1mm");
  parameter(part, "Bore", "0mm");
  const fit = define(part, "Fit", "shaft: Length", "Length", "return shaft + Play");
  const caller = formula(part, "Bore", "Fit(20mm)");
  const report = live(part);
  const bore = () => report().parameters.Bore.value * 1000;
  expect(bore()).toBeCloseTo(21);
  set(part, "Play", "2mm");
  expect(bore()).toBeCloseTo(22);
  changeRelation(part, fit, { text: "return shaft + 2 * Play" });
  expect(bore()).toBeCloseTo(24);
  rename(part, fit, "Loose fit");
  expect(codeText(part, part.item(caller).code)).toBe("`Relations\\Loose fit`(20mm)");
  expect(bore()).toBeCloseTo(24);
  changeRelation(part, fit, { arguments: "shaft: Angle" });
  expect(errorsOf(report())).toContain("needs an Angle, but this is a Length");
  changeRelation(part, fit, { arguments: "shaft: Length" });
  setActive(part, fit, false);
  expect(errorsOf(report())).toContain("Loose fit is deactivated");
  remove(part, [fit]);
  expect(errorsOf(report())).toContain("Fit was deleted");
  expect(report()).toEqual(cold(part));
});

test("recursion works to the stated depth, and shares the caller's steps", () => {
  const part = emptyPart();
  define(part, "Sum", "n: Integer", "Integer", "if n <= 1 return 1\nreturn n + Sum(n - 1)");
  define(part, "Fork", "n: Integer", "Integer", "n == 0 ? 1 ; Fork(n - 1) + Fork(n - 1)");
  expect(evaluate(part, "Sum(100)")).toBe((100 * 101) / 2);
  expect(evaluate(part, "Sum(101)")).toBe("In Sum, line 2: Calls are nested deeper than the limit of 100.");
  expect(evaluate(part, "Fork(10)")).toBe(1024);
  expect(evaluate(part, "Fork(60)")).toContain("limit of 1000000 steps");
});

test("a function gets its own copy of a list, and may return from a loop", () => {
  const part = emptyPart();
  define(
    part,
    "First",
    "all: List",
    "Any",
    "all.Append(9) for x inside all { if x > 2 return x } return NULL",
  );
  expect(evaluate(part, "let l = List(1, 2)\nFirst(l) * 10 + l.Size()")).toBe(92);
});

test("a function that reads what its caller drives is a cycle", () => {
  const part = emptyPart();
  parameter(part, "Bore", "0mm");
  define(part, "Next", "", "Length", "return Bore + 1mm");
  formula(part, "Bore", "Next()");
  expect(errorsOf(cold(part))).toContain("cycle");
});

test.each([
  ["x Real", "return 1", "needs a name and a type"],
  ["x: Lenght", "return 1", "Did you mean Length"],
  ["x: Real, x: Real", "return 1", "Two arguments are named x"],
  ["x: Real", "if x > 5 return x", "ended without return"],
  ["x: Real", "Bore = 1mm\nreturn x", "A function cannot change Bore"],
  ["x: Real", 'return "a"', "The result needs a Real"],
])("the fault of (%s) %s is named", (declared, text, message) => {
  const part = emptyPart();
  parameter(part, "Bore", "0mm");
  define(part, "Faulty", declared, "Real", text);
  expect(evaluate(part, "Faulty(1)")).toContain(message);
});
