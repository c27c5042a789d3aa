import fc from "fast-check";
import { expect, test } from "vitest";
import { lineAndColumn, quotePath } from "@/lib/ekl";
import { smallPart } from "./part-double";

test.each([
  ["1 + (3mm + 2s)", /Length and a Time/, "3mm + 2s"],
  ["Widht * 2", /Did you mean Width\?/, "Widht"],
  ["PartBody\\Pad.1\\FirstLimit\\Lenght", /mean PartBody.*Length\?/, "PartBody\\Pad.1\\FirstLimit\\Lenght"],
  ["flor(2.5)", /Did you mean floor\?/, "flor"],
  ["2mmm", /not a known unit/, "mmm"],
  ["Gone + 1", /Gone was deleted/, "Gone"],
  ["Volume = 1mm3", /read-only/, "Volume"],
  ["Width = 2kg", /Width needs a Length.*Mass/, "2kg"],
  ["Width = Width * 1deg", /1rad/, "Width * 1deg"],
  ["if Count = 2 Width = 1mm", /write ==/, "="],
  ["if Count Width = 1mm", /Boolean/, "Count"],
  ["Width ** Count", /constant/, "Count"],
  ["max(1mm, 1s)", /cannot mix/, "max(1mm, 1s)"],
  ["sin()", /sin\(x\)/, "sin()"],
  ["2 * (1 +", /Expected a value after/, "+"],
  ['"open', /closing quote/, '"open'],
  ["1 + Width / (Count - 6) / 1mm", /zero/, "Width / (Count - 6)"],
  ["sqrt(-1)", /square root/, "sqrt(-1)"],
  ["10 ** 999", /too large/, "10 ** 999"],
])("%s fails where it is wrong", (text, message, culprit) => {
  const { error } = smallPart().run(text);
  expect(error.message).toMatch(message);
  expect(text.slice(error.from, error.to).replace(/^\((.*)\)$/, "$1")).toBe(culprit);
});

test("a bare number is SI, with a warning unless it is 0", () => {
  const part = smallPart();
  expect(part.run("Width + 2").value).toBe(2.04);
  expect(part.compile("Width + 2").diagnostics).toMatchObject([{ severity: "warning", from: 8, to: 9 }]);
  expect(part.compile("Width > 0").diagnostics).toEqual([]);
});

test("references skip variables and comments, and outlive a syntax error", () => {
  const text = "let Wall = 1mm // Count\nWidth = Wall + ) let Count = 1 Count `d/2` = Wall thickness";
  const found = smallPart().compile(text, "rule").references;
  expect(found.map(({ from, to, id, written }) => [text.slice(from, to), id, written])).toEqual([
    ["Width", "Width", true],
    ["`d/2`", "d/2", true],
    ["Wall thickness", "Wall thickness", false],
  ]);
});

test("paths are quoted where they could be misread", () => {
  const paths = ["Body\\Pad.1\\Länge", "a b", "If", "PI", "2nd"];
  expect(paths.map((path) => quotePath(path))).toEqual([paths[0], "`a b`", "`If`", "`PI`", "`2nd`"]);
  expect(lineAndColumn("a\r\nbc", 4)).toEqual({ line: 2, column: 2 });
});

test.each([
  ["brackets", "(".repeat(20_000)],
  ["signs", `${"-".repeat(20_000)}1`],
  ["blocks", "{".repeat(20_000)],
  ["sums", `${"1+".repeat(20_000)}1`],
  ["text", `let s = "ab" ${"s = s + s ".repeat(40)}`],
  ["messages", 'Message("a") '.repeat(1001)],
  ["length", " ".repeat(100_001)],
])("too much of %s stops at a limit", (_, text) => {
  expect(smallPart().run(text).error.message).toMatch(/limit/);
});

test("any text gives a value or an error within the text", () => {
  const words =
    'let if else then not and ( ) { } , ; ? . = == + - ** / " ` /* 1 2mm x Width Gone max Real \\ \n';
  const texts = fc.array(fc.constantFrom(...words.split(" "), " "), { maxLength: 12 });
  const kinds = fc.constantFrom("formula", "rule", "check", "script");
  const property = fc.property(texts, fc.constantFrom("", " "), kinds, (parts, gap, kind) => {
    const text = parts.join(gap);
    const { ok, error } = smallPart().run(text, kind);
    expect(ok || (error.from >= 0 && error.from <= error.to && error.to <= text.length)).toBe(true);
  });
  fc.assert(property, { seed: 7, numRuns: 3000 });
});
