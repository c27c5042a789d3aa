import { expect, test } from "vitest";
import { checkSyntax, KEYWORDS, STANDARD_FUNCTIONS } from "@/lib/vbscript";
import { run } from "@/tests/support/vbscript";

function seeded(seed) {
  const below = (count) =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  return { below, pick: (items) => items[below(items.length)] };
}

test("syntax errors come with their places", () => {
  expect(checkSyntax("Sub A\n  x = (1\n  y = * 2\nEnd Sub")).toMatchObject([
    { line: 2, column: 9 },
    { line: 3, column: 7 },
  ]);
  expect(checkSyntax("If a Then\nx = 1")[0].cause).toMatch(/End If/);
  expect(checkSyntax("GoTo Away")[0].cause).toMatch(/away/);
});

test("a damaged macro runs or gives an error with a line", () => {
  const { below, pick } = seeded(1);
  const sample =
    `Class C \n Public f ( 1 ) \n Function G ( a , Optional b = 2 ) \n G = a & b \n End Function \n End Class
    Const k = 2 \n Dim a ( k ) , o \n Set o = New C \n For i = 0 To k \n With o \n a ( i ) = . G ( i ) \n End With \n Next
    Select Case a ( 0 ) \n Case 1 To 2 : x = 1 \n Case Else : If x Then Exit1 Else y = - 1 \n End Select
    Do While i > 0 : i = i - 1 : Loop \n On Error GoTo L \n ReDim Preserve z ( 2 ) \n L: x = Mid ( "abc" , 2 )`.split(
      / +/,
    );
  const noise = [...KEYWORDS, ...sample, ...'"#_[]&!.:,()\n', "#If", "&H", "1e999"];
  for (let round = 0; round < 1000; round++) {
    const words = [...sample];
    for (let edits = below(3); edits >= 0; edits--) words.splice(below(words.length), below(3), pick(noise));
    const source = words.join(" ");
    expect(run(source, { maxSteps: 5000 }).error?.line ?? 1, source).toBeGreaterThan(0);
  }
});

test("standard functions answer any arguments with a value or a macro error", () => {
  const { below, pick } = seeded(2);
  const values = [
    "Empty",
    "Null",
    "Nothing",
    "-1",
    "0",
    "2",
    "1E308",
    "5E-324",
    '""',
    '"m"',
    '"0.0E+0"',
    "Array(1)",
    "#1/2/2003#",
    "True",
  ];
  for (const { name, required, parameters } of STANDARD_FUNCTIONS) {
    for (let round = 0; round < 12; round++) {
      const args = Array.from({ length: required + below(parameters.length - required + 1) }, () =>
        pick(values),
      );
      const source = `MsgBox "" & ${name}(${args.join(", ")})`;
      expect(run(source).lines.join(), source).not.toMatch(/NaN|undefined|Infinity/);
    }
  }
});
