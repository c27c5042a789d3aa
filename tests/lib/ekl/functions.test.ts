import { expect, test } from "vitest";
import { listsPart } from "./lists-part";

test.each([
  ['let s = "Hex bolt" List(s.Search("bolt"), s.Search("Hex"), s.Search("HEX"))', [4, 0, -1]],
  ['List("a-b-c".Search("-", 2), "a-b-c".Search("-", 2, false))', [3, 1]],
  ['let kind = "Hex" "Hex bolt".Extract(0, kind.Length())', "Hex"],
  ['"Issue " + ToString(4) + ToString(0.1 + 0.2) + ToString(90deg)', "Issue 40.390deg"],
  ['ToLower("Hex") + " " + ToUpper("bolt")', "hex BOLT"],
  [
    'List(ReplaceSubText("a.a", "a", "$&"), ReplaceAll("a.a", "a", "$&"), ReplaceAll("a", "", "b"))',
    ["$&.a", "$&.$&", "a"],
  ],
  ['SplitString("M6;;M8", ";")', ["M6", "", "M8"]],
  ['ToReal(" -1.5e2 ") + "2".ToReal()', -148],
  ['BuildMessage("# by #", 2mm, 3)', "2mm by 3"],
  [
    "List(LinearInterpolation(2m, 10m, 0.25), CubicInterpolation(0, 32, 0.25), CubicInterpolation(1, 9, 1))",
    [4, 5, 9],
  ],
  ["List(ceiling(1.1), asinh(0), acosh(1), atanh(0), 2mn / 1s, 1min / 1s)", [2, 0, 0, 0, 120, 60]],
])("%s", (text, value) => {
  expect(listsPart().value(text)).toEqual(value);
});

test.each([
  ['ToReal("0x10")', /not a number/],
  ["acosh(0)", /no real value/],
  ["LinearInterpolation(1mm, 1s, 0)", /cannot mix/],
])("%s is refused", (text, message) => {
  expect(listsPart().run(text).error.message).toMatch(message);
});
