import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile, FUNCTIONS } from "@/lib/ekl";
import { complete, definitionAt, dictionaryOf, explain, fixesFor, signatureHelp } from "@/lib/ekl/service";
import { formatValue } from "@/lib/units";
import { smallPart } from "./part-double";

const { scope, values } = smallPart();

/** A source and the offset of its `‸`. */
function at(marked, options = {}) {
  const shownValue = (id) => formatValue(values.get(id), scope.lookup(id).type, source.units);
  const source = {
    text: marked.replace("‸", ""),
    kind: "script",
    scope,
    units: "mm",
    shownValue,
    ...options,
  };
  return [source, marked.indexOf("‸")];
}

const labels = (...where) => complete(...at(...where)).entries.map(({ label }) => label);
const edited = (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to);

function accepted(marked) {
  const [source, offset] = at(marked);
  const { entries, ...span } = complete(source, offset);
  const { insert, caretBack = 0 } = entries[0];
  const caret = insert.length - caretBack;
  return edited(source.text, { ...span, insert: `${insert.slice(0, caret)}‸${insert.slice(caret)}` });
}

describe("completion", () => {
  test.each([
    ["if (Wid‸", "if (Width‸"],
    ["Wi‸dht + 1", "Width‸ + 1"],
    ["Part‸", "PartBody\\‸"],
    ["PartBody\\Pad.‸", "PartBody\\Pad.1\\‸"],
    ["PartBody\\Pad.1\\‸", "PartBody\\Pad.1\\FirstLimit\\‸"],
    ["Pad.1\\FirstLimit\\‸", "PartBody\\Pad.1\\FirstLimit\\Length‸"],
    ["2 * thick‸", "2 * `Wall thickness`‸"],
    ["Geom‸", "`Geometrical Set.1\\‸`"],
    ["`Geometrical Set.1\\‸`", "`Geometrical Set.1\\Point.5\\‸`"],
    ["if Geometrical Set.1\\Point.5\\‸", "if `Geometrical Set.1\\Point.5\\X`‸"],
    ["`d/‸", "`d/2`‸"],
    ["__pro‸", "__proto__‸"],
    ["let gap = 1mm\nga‸", "let gap = 1mm\ngap‸"],
    ["sqr‸", "sqrt(‸)"],
    ["sqr‸(4)", "sqrt‸(4)"],
    ["let a (Len‸)", "let a (Length‸)"],
    ['List(1).Filter("Inte‸", "")', 'List(1).Filter("Integer‸", "")'],
    ['List().Filter("String", "x.Leng‸")', 'List().Filter("String", "x.Length()‸")'],
  ])("%s becomes %s", (before, after) => expect(accepted(before)).toBe(after));

  test("members follow the receiver's type", () => {
    expect(labels("let l = List(1)\nif (l->‸")).toContain("Size");
    expect(labels("let l = List(1)\nl.‸")).not.toContain("Search");
    expect(labels('2 + "a".Extract(0, 1).‸')).toContain("Search");
  });

  test("a variable is offered only in its block, and hides a parameter", () => {
    expect(labels("if true { let inner = 1 } inn‸")).not.toContain("inner");
    const { entries } = complete(...at("let Width = 1 + 1\nWidth‸"));
    expect(entries.slice(0, 2).map(({ insert }) => insert)).toEqual(["Width", "`Width`"]);
  });

  test("units of the expected magnitude come first", () => {
    expect(labels("Width * 2 > 3‸")[0]).toBe("mm");
    expect(labels("Width > 3‸", { units: "in" })[0]).toBe("in");
    expect(labels("Volume > 3 ‸")[0]).toBe("mm3");
    expect(labels("sin(30‸")[0]).toBe("deg");
    expect(labels("3k‸", { kind: "formula", resultType: "Force" })[0]).toMatch(/^(kN|kgf|kip)$/);
    expect(labels("Width > 3m‸")[0]).toBe("m");
  });

  test.each(["// Wid‸", "/* Wid‸", '"Wid‸"', '"Wid‸', "let Wid‸"])("%s is left alone", (marked) =>
    expect(labels(marked)).toEqual([]),
  );

  test("a part of 10,000 names is read once, and gives a short list", () => {
    const paths = Array.from({ length: 10_000 }, (_, index) => `P${index}`);
    let readings = 0;
    const large = { lookup: () => undefined, paths: () => (readings++, paths) };
    expect(labels("P‸", { scope: large }).length).toBeLessThan(200);
    expect(labels("P9999‸", { scope: large })).toEqual(["P9999"]);
    expect(readings).toBe(1);
  });
});

test("a hover gives the type and the present value, or the help", () => {
  expect(explain(...at("1 + ‸Width")).code).toEqual(["Width: Length = 40 mm"]);
  expect(explain(...at("‸Width", { units: "in" })).code).toEqual(["Width: Length = 1.5748 in"]);
  expect(explain(...at("let a = Width * Width\nif (‸a")).code).toEqual(["let a (Area)"]);
  expect(explain(...at("sq‸rt(4)")).help).toBe(FUNCTIONS.find(({ name }) => name === "sqrt").help);
  expect(explain(...at("2‸in")).help).toBe("1 in is 0.0254 m.");
});

test("signature help marks the input being typed", () => {
  const marked = (code) => {
    const { forms, form, input } = signatureHelp(...at(code));
    const { from, to } = forms[form].inputs[input];
    return forms[form].label.slice(from, to);
  };
  expect(marked("atan2(max(1, 2), (3 + ‸")).toMatch(/^x: /);
  expect(marked('"abc".Extract(0, ‸)')).toBe("length: Integer");
  expect(marked("round(Width, ‸")).toBe("unit: String");
  expect(signatureHelp(...at("sqrt(4) ‸"))).toBeUndefined();
});

test("a name leads to its let, or to the part", () => {
  expect(definitionAt(...at("let a = 1 { let a = 2 } a‸")).target).toEqual({ from: 4, to: 5 });
  expect(definitionAt(...at("smartVolume(PartBody\\P‸ad.1"))).toMatchObject({ kind: "part", id: "pad" });
  expect(definitionAt(...at("Go‸ne"))).toBeUndefined();
});

test("arguments, a check's x and the part's own functions are known", () => {
  expect(labels("items.‸", { kind: "action", arguments: "items: List" })).toContain("Size");
  expect(explain(...at("‸x", { kind: "check", forEvery: "Feature" })).code).toEqual(["let x (Feature)"]);
  const twice = {
    kind: "object",
    id: "f",
    type: "Function",
    routine: { arguments: "a: Angle", returns: "Angle" },
  };
  const own = {
    scope: {
      lookup: (path) => (path.endsWith("Twice") ? twice : undefined),
      paths: () => ["Relations\\Twice"],
    },
  };
  expect(complete(...at("Twi‸", own)).entries[0].insert).toBe("Twice()");
  expect(signatureHelp(...at("Twice(‸", own)).forms[0].label).toBe("Twice(a: Angle): Angle");
  expect(labels("Twice(3‸", own)[0]).toBe("deg");
});

describe("quick fixes", () => {
  function fixes(text) {
    const [source] = at(text);
    const found = fixesFor(source, compile(text, source).diagnostics[0]);
    return found.map((fix) => (fix.edit ? edited(text, fix.edit) : `${fix.type} ${fix.name}`));
  }

  test.each([
    ["(Widht) > 1mm", "(Width) > 1mm"],
    ["sqtr(4)", "sqrt(4)"],
    ["Width + 2", "Width + 2mm"],
    ["if Count = 2 Count = 3", "if Count == 2 Count = 3"],
    ["2 ^ 3", "2 ** 3"],
    ['List().Filter("Strng", "")', 'List().Filter("String", "")'],
    ["Sweep > 30deg", "Angle Sweep"],
    ["Width - `Air gap`", "Length Air gap"],
  ])("%s is mended by %s", (text, first) => expect(fixes(text)[0]).toBe(first));
});

test("the dictionary holds every function, and the parameters by type", () => {
  const chapters = dictionaryOf(at("")[0]);
  const all = chapters.flatMap((chapter) => chapter.find("", Infinity));
  expect(all.map(({ label }) => label)).toEqual(expect.arrayContaining(FUNCTIONS.map(({ name }) => name)));
  expect(all.filter(({ kind, help }) => kind === "keyword" && !help)).toEqual([]);
  const lengths = chapters.find(({ title }) => title === "Length parameters");
  expect(lengths.find("wall", 9).map(({ insert }) => insert)).toEqual(["`Wall thickness`", "Wall"]);
});

test("any text gets an answer at any offset", () => {
  const pieces =
    'let |for |a|Width|PartBody|\\|.|->|(|)|[|]|{|}|,|"|`|=|+|*|2|mm| |\n|max|List()|.Filter(|/*'.split("|");
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((some) => some.join(""));
  const answers = fc.property(texts, fc.nat(), (text, place) => {
    const [source] = at(text);
    const offset = place % (text.length + 1);
    for (const ask of [explain, signatureHelp, definitionAt]) ask(source, offset);
    const { from, to } = complete(source, offset);
    return from >= 0 && from <= offset && offset <= to && to <= text.length;
  });
  fc.assert(answers, { seed: 7, numRuns: 300 });
});
