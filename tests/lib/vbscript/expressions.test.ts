import { expect, test } from "vitest";
import { output, run } from "@/tests/support/vbscript";

const table = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.split("→").map((part) => part.trim()));

test.each(
  table(String.raw`
  -2 ^ 2 & " " & 2 ^ 3 ^ 2 & " " & 2 ^ -1 → -4 64 0.5
  7 \ 2 & -7 \ 2 & -7 Mod 3 & 19 Mod 6.7 → 3-3-15
  1 + 2 * 3 & 4 → 74
  Not 1 = 2 And 3 > 2 → True
  "1" + "2" & " " & "1" + 2 & " " & Empty + "a" → 12 3 a
  TypeName(1) & TypeName(40000) & TypeName(20#) & TypeName(32767 + 1) → IntegerLongDoubleLong
  TypeName(4 / 2) & TypeName(Null + 1) & TypeName(Array()) & TypeName(Nothing) → DoubleNullVariant()Nothing
  VarType(Array(1)) & " " & VarType("a") & " " & VarType(CByte(1)) → 8204 8 17
  (Null And False) & (Null Or True) & IsNull(Null And True) & (Null & "a") → FalseTrueTruea
  (5 And 3) & (5 Or 3) & (5 Xor 3) & (Not 5) & (True Imp False) → 176-6False
  &HFFFF & " " & &HFFFF& & " " & &O17 & " " & Hex(-1) & " " & Hex(255) → -1 65535 15 FFFF FF
  0.1 + 0.2 & " " & 1 / 3 & " " & 1E15 & " " & 1.5E-20 & " " & CSng(1 / 3) → 0.3 0.333333333333333 1E+15 1.5E-20 0.3333333
  CInt(2.5) & CInt(3.5) & CInt(-0.5) & Round(0.125, 2) & Int(-1.5) & Fix(-1.5) → 2400.12-2-1
  ("10" > 9) & ("10" > "9") & (Empty = 0) & (Empty = "") & (True = "True") → TrueFalseTrueTrueTrue
  ("aBBBa" Like "a*a") & ("F" Like "[!A-Z]") & ("a2a" Like "a#a") & ("BAT" Like "B?T*") → TrueFalseTrueTrue
  Mid("abcdef", 2, 3) & Left$("abc", 9) & Right("abc", 2) & StrReverse("ab") → bcdabcbcba
  InStr(4, "XXpXXpXXPXXP", "P", 1) & InStr("abc", "z") & InStrRev("a.b.c", ".", 3) → 602
  Replace("XXpXXPXXp", "p", "Y", 3, -1, 1) & Replace("aaa", "a", "$&", 1, 2) → YXXYXXY$&$&a
  Join(Split("a,b,c", ",", 2), "+") & UBound(Split("")) & Join(Filter(Array("ab", "c"), "a")) → a+b,c-1ab
  Val(" 1615 198th Street") & Str(5) & Asc(Chr(128)) & String(2, "ab") → 1615198 5128aa
  IsNumeric("1e3") & IsNumeric("") & IsNumeric("2,5") & IsDate("2/30/2020") → TrueFalseFalseFalse
  Format(5459.4, "##,##0.00") & " " & Format(5, "0.00%") & " " & Format(7, "000") → 5,459.40 500.00% 007
  Format(-5, "0;(0)") & Format(1.005, "0.00") & " " & Format(12345, "0.00E+00") & Format("HI", "<") → (5)1.01 1.23E+04hi
  FormatNumber(-1234.567) & " " & FormatNumber(0.5, 1, 0) & " " & FormatPercent(0.0625, 1) → -1,234.57 .5 6.3%
  Format(#1/27/1993 5:04:23 PM#, "dddd, mmm d yyyy hh:mm:ss AM/PM") → Wednesday, Jan 27 1993 05:04:23 PM
  DateAdd("m", 1, "31-Jan-95") & " " & DateDiff("yyyy", #12/31/2020#, #1/1/2021#) → 2/28/1995 1
  CDbl(#1/1/1900#) & " " & DateSerial(2020, 3, 0) + 0.5 & " " & Weekday(#2000-01-01#) → 2 2/29/2020 12:00:00 PM 7
  DatePart("ww", #1/1/2021#, vbMonday, vbFirstFourDays) & MonthName(2, True) → 53Feb
  Rnd & " " & Rnd → 0.7055475 0.533424
  IIf(1 > 2, "a", "b") & Choose(2, "x", "y") & Eval("1 = 1") & VBA.Strings.Len("abc") → byTrue3
`),
)("%s is %s", (expression, text) => {
  expect(output(`MsgBox ${expression}`)).toBe(text);
});

test.each(
  table(`
  1 / 0 → 11
  CInt(32768) → 6
  1E308 * 10 → 6
  "a" + 1 → 13
  Sqr(-1) → 5
  Mid("a", 0) → 5
  CStr(Null) → 94
  Array(1)(1) → 9
  Left("a") → 450
  y.Name → 424
  CreateObject("Excel.Application") → 429
  New RegExp → 429
`),
)("%s raises error %s", (expression, number) => {
  expect(run(`\nx = ${expression}`).error).toMatchObject({ number: Number(number), line: 2 });
});
