import { expect, test } from "vitest";
import { listFromData, listToData } from "@/lib/ekl";
import { listsPart } from "./lists-part";

test.each([
  ["let a = List(5, 6) let b = a + a List(b, b[3], b->GetItem(4))", [[5, 6, 5, 6], 5, 6]],
  ["let grid (List) grid.Append(List(1, 2)) grid.Append(List(3, 4)) grid[2][1]", 3],
  [
    "let a, row (List) row.Init(3, 1) a.Append(row) row.Init(3, 2) a[1][2] = 7\nList(a, row)",
    [[[1, 7, 1]], [2, 2, 2]],
  ],
  ['let a (List) a.Append("nut") a[1] = "bolt" a', ["bolt"]],
  ["let a = List(1) let b = Copy(a) let c = a b.Append(2) c.Append(3) a", [1]],
  ["let a, b (List) set b = a b.Append(2) a", [2]],
  ["let a = List(1) a.Append(a) a.Append(a) a", [1, [1], [1, [1]]]],
  [
    "let a (List) a->AddItem(Bore.1, 1) a->AddItem(Bore.2, 2) a.AddItem(Boss.1, 1) a.AddItem(NULL, 0) a",
    ["Boss.1", "Bore.2", null],
  ],
  ["let a = List(1, 2) a.InsertItem(3, 3) a.InsertItem(0, 1) a.SetItem(9, 2) a.RemoveItem(3) a", [0, 9, 3]],
  ["let a = List(1, 2, 3) List(a.ReorderItem(3, 1), a)", [3, [3, 1, 2]]],
  ["let a = List(1) a.RemoveAll() a.Size()", 0],
  [
    'let a = List(1, 1m, "1", 1.0, 0.3, 0.1 + 0.2, Bore.1, Bore.1) a.RemoveDuplicates() a',
    [1, 1, "1", 0.3, "Bore.1"],
  ],
  ['let a = List("a", 1m, 1, "a") List(a.IndexOf(1, 1), a.IndexOf("a", 2), a.IndexOf(7, 1))', [3, 4, 0]],
  ["List(List(1, 2.5).Sum(), List().Sum(), List(1m, 2m).Sum() == 3m)", [3.5, 0, true]],
  ['List(1, 2m, "a", 2.5).Filter("Real", "")', [1, 2.5]],
  ['List(Bore.1, Boss.1, 3, Bore.2).Filter("cut", "x <> Bore.1")', ["Bore.2"]],
  ['let least = 2 List(1, 2, 3).Filter("", "x >= least")', [2, 3]],
  ['List(List(1, 5), List(2)).Filter("List", "x.Filter(\\"\\", \\"x > 4\\").Size() > 0")', [[1, 5]]],
  [
    'List(1, 4, "a").Extract("Integer", "String", "if x > 2 y = \\"big\\" else y = \\"small\\"")',
    ["small", "big"],
  ],
  ['List("bb", "a", "ccc").Sort(">", "String", "Real", "y = x.Length()")', ["ccc", "bb", "a"]],
  ['List("b", "c", "a").Sort("<", "String", "String", "")', ["a", "b", "c"]],
  ['List(Boss.1, Bore.1).Sort("<", "LENGTH", "LENGTH", "y = x == Boss.1 ? 2mm ; 1mm")', ["Bore.1", "Boss.1"]],
  ['List(21, 32, 41).Split("Integer", "Integer", "y = mod(x, 10)")', [[1, 2], [21, 41], [32]]],
  ['let total (Area) List(1m, 2m, "a").Compute("+", "Length", "x * x", total) total', 5],
  ['List.1 ->Compute("min", "", "", Length.1) Length.1', 0.002],
  ['let a = List(1, "a", 2) a.Apply("Integer", "x = x * 10") a', [10, "a", 20]],
  ['List(1, 2, 3, "a").Intersect(List("a", 3, 1), "Integer", "x > 1")', [3]],
  ['List(1, 2, 3).Subtract(List(3), "Integer", "x > 1")', [2]],
  ['List(1, 2, 3).Junction(List(2, 6), "Integer", "Integer", "2 * x == y AND y > 2")', [3]],
  ['let least = "2" List(1, 2, 3).Filter("Int" + "eger", "x > " + least)', [3]],
  [
    'let a = List(3m, 4m, "ab", true) List(sqrt(a[1]**2 + a[2]**2), -a[1], a[3].Length(), not a[4], max(a[1], 1m))',
    [5, -3, 2, false, 3],
  ],
  ["let sum = 0 for x in List(0.5, 1) sum = sum + x sum", 1.5],
  ["let a = List(1, 2) for x inside a a.Append(x) a", [1, 2, 1, 2]],
  ["let i = 0 let a (List) for i while i < 6 { a.Append(i) if i == 2 i = 5 } a", [0, 1, 2, 5]],
  ["let l = List(1, 2) l[2] = 11 l", [1, 11]],
  ["let m = 3; m * 2 m", 6],
  ["let n = 1 while n < 9 { n = n * 2 } n", 16],
  [
    "let b (Bore) let was = b == NULL set b = List(Boss.1)[1] List(was, b, List(Bore.1)[1]:Cut, 2.7:Integer)",
    [true, null, "Bore.1", 2],
  ],
  ["List(List(1mm) == List(0.1cm), List(1m) == List(1), 1e10 == 1e10 + 1)", [true, false, true]],
  [
    'let __proto__ = List("constructor", "__proto__", "constructor") __proto__.RemoveDuplicates() __proto__',
    ["constructor", "__proto__"],
  ],
])("%s", (text, value) => {
  expect(listsPart().value(text)).toEqual(value);
});

test.each([
  ["List(1mm)[1] + 2kg", /Length and a Mass/, "List(1mm)[1] + 2kg"],
  ["Length.1 = List(2kg)[1]", /Length.*Mass/, "List(2kg)[1]"],
  ["List(1mm, 1s).Sum()", /Length and a Time/, "List(1mm, 1s).Sum()"],
  ["List(1)[0]", /count from 1/, "List(1)[0]"],
  ['List(1).Filter("Lenght", "")', /mean Length/, '"Lenght"'],
  ['List().Filter("String", "x == \\"a\\" and wide")', /Nothing is named wide/, "wide"],
  ['List(0).Filter("Integer", "1 / x > 1")', /zero/, "1 / x"],
  ['List(1).Filter("", "x >" + "")', /In “x >”/, '"x >" + ""'],
  ['List(1).Sort("=", "", "", "")', /"<" or ">"/, 'List(1).Sort("=", "", "", "")'],
  ['List(1).Compute("+", "", "", 3)', /can be given a value/, "3"],
  ["let f (Feature) smartVolume(f)", /NULL/, "f"],
  ["List().constructor()", /no method/, "constructor"],
  ["List(1)[1].__proto__", /no attribute/, "__proto__"],
])("%s fails where it is wrong", (text, message, culprit) => {
  const { error } = listsPart().run(text);
  expect(error.message).toMatch(message);
  expect(text.slice(error.from, error.to)).toBe(culprit);
});

test("names in quoted code are references, and changing a list parameter writes it", () => {
  const part = listsPart();
  const text =
    'List.1.Append(9mm) List.1[1] = 1mm\nList.1.Filter("Length", "x > Set\\\\Least").Compute("+", "", "", Length.1)';
  const found = part
    .compile(text, "rule")
    .references.map(({ from, to, written }) => [text.slice(from, to), written]);
  expect(found).toEqual([
    ["List.1", true],
    ["List.1", true],
    ["List.1", false],
    ["Set\\\\Least", false],
    ["Length.1", true],
  ]);
  part.run(text, "rule");
  expect(part.value("List.1 == List(1mm, 5mm, 9mm) and Length.1 == 14mm")).toBe(true);
  expect(part.run("List.1.ReorderItem(1, 2)", "formula").error.message).toMatch(/cannot change List.1/);
});

test("a rule cannot set a parameter that it is not known to drive", () => {
  const { error } = listsPart().run('List(1m).Apply("", "Length.1" + " = x")', "rule");
  expect(error.message).toMatch(/written out/);
});

test("a list keeps its items' types through JSON", () => {
  const { value } = listsPart().run('List(1, 1.5, 2mm, 2mm * 1s, "a", true, NULL, Bore.1, List(3kg))');
  expect(listFromData(JSON.parse(JSON.stringify(listToData(value))))).toEqual(value);
  expect(() => listFromData([{ type: "Length", value: "long" }])).toThrow(/Length/);
});

test("messages show items with their units, and tell which came from Notify", () => {
  const outcome = listsPart().run('Message("#", List(2mm, "a", List(NULL))) Notify("", List(3kg)[1])');
  expect(outcome).toMatchObject({ messages: ['List(2mm, "a", List(NULL))', "3kg"], notified: [1] });
});

test.each([
  ["while true { }", /steps/],
  ["let a = List(1) while true a = a + a", /100000 items/],
  ["let a = List(1) while true a.Append(a)", /100000 items/],
  ["let a (List) while true a = List(a)", /32 levels/],
  ["let a, b (List) let i = 0 set b = a for i while i < 50 { b.Append(List()) set b = b[1] } a", /32 levels/],
  ["let a (List) a.Init(1e9, 0)", /100000 items/],
  ["let a, b (List) a.Init(90000, 0) while true b = a", /steps/],
  ['let a (List) a.Init(9000, 1) a.Junction(a, "", "", "false")', /steps/],
  ['let s = "" s = "List(1).Apply(\\"\\", s)" List(1).Apply("", s)', /nested past/],
  ['let s = "aa" while true s = ReplaceAll(s, "a", s)', /characters/],
])("%s stops at a limit", (text, message) => {
  expect(listsPart().run(text).error.message).toMatch(message);
});
