import { expect, test } from "vitest";
import { complete, explain, signature, syntaxProblems } from "@/lib/macro/service";

const atCaret = (ask, marked) => ask(marked.replace("|", ""), marked.indexOf("|"));
const offered = (marked) => atCaret(complete, marked).entries.map(({ label }) => label);
const PART = "Set part1 = CATIA.ActiveDocument.Part ' the open one\n";

test.each([
  ["wh|", "While"],
  ["x = LCa|", "LCase"],
  ["x = vbYesN|", "vbYesNoCancel"],
  ["x = catCstTypeRa|", "catCstTypeRadius"],
  ["Dim x As Shape|", "ShapeFactory"],
  ["Sub Build(ByVal size As Double, count)\nx = cou|\nEnd Sub", "count"],
  ["Bui|\nSub Build()\nEnd Sub", "Build"],
  ["CATIA.|", "ActiveDocument"],
  [`${PART}part1.ShapeFactory.pad|`, "AddNewPad"],
  [`${PART}If part1.Bodies.Item("a.b)").|`, "Sketches"],
  [`${PART}Set b = part1.Bodies(1)\nb.|`, "Sketches"],
  [`${PART}For Each b In part1.Bodies\nb.|`, "Sketches"],
  [`${PART}With part1\nWith .MainBody\n  .|`, "Sketches"],
  [`${PART}Set part1 = part1.MainBody\npart1.|`, "Sketches"],
  [`Dim d As Document\nSet d = _\n CATIA.ActiveDocument\nd.|`, "Part"],
  ["Sub Draw(s As MECMOD.Sketch)\ns.|", "OpenEdition"],
  ["Debug.|", "Print"],
])("%j offers %s", (marked, label) => expect(offered(marked)).toContain(label));

test.each([
  'x = "wh|',
  "' wh|",
  "x = 1.|",
  "Set a = b\nSet b = a\na.|",
  "Sub A()\nDim zebra\nEnd Sub\nSub B()\nzeb|",
])("%j offers nothing", (marked) => expect(offered(marked)).toEqual([]));

test("names, members and calls are explained", () => {
  expect(atCaret(explain, `${PART}par|t1.Update`).code).toEqual(["part1 As Part"]);
  expect(atCaret(explain, `${PART}part1.Main|Body`).code).toEqual(["Part.MainBody As Body"]);
  const { forms, input } = atCaret(signature, 'x = Mid("a,b", Len(y), |');
  expect(forms[0].label.slice(forms[0].inputs[input].from, forms[0].inputs[input].to)).toBe("[Length]");
});

test("a syntax error is marked in its line", () => {
  const text = "x = 1\n  y = 2 ) + 3\nz = 3";
  expect(syntaxProblems(text).map(({ from, to }) => text.slice(from, to))).toEqual([") + 3"]);
});
