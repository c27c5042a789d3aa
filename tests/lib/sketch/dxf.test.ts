import { expect, test } from "vitest";
import { readDxf } from "@/lib/sketch/exchange/dxf-drawing";
import { importedElements } from "@/lib/sketch/exchange/dxf-import";
import { dxfOf } from "@/lib/sketch/exchange/dxf-writer";
import { FIT_TOLERANCE } from "@/lib/sketch/exchange/fitting";
import { drawnFigures } from "@/lib/sketch/exchange/outline";
import { svgOf } from "@/lib/sketch/exchange/svg-writer";
import { distanceTo } from "@/lib/sketch/geometry/curves";
import { areaOf } from "./areas";
import { circle, rectangle } from "./drawings";

const { PI } = Math;
const bytesOf = (text) => new TextEncoder().encode(text);
const section = (name, body) => `0 SECTION 2 ${name} ${body} 0 ENDSEC`;

/** Groups are written as words, a code and a value in turn. */
function dxf(entities, { unit = 4, blocks = "", layers = "" } = {}) {
  const sections = [
    section("HEADER", `9 $INSUNITS 70 ${unit}`),
    section("TABLES", layers),
    section("BLOCKS", blocks),
    section("ENTITIES", entities),
  ];
  return `${sections.join(" ")} 0 EOF`.split(/\s+/).join("\n");
}

function imported(text) {
  const drawing = readDxf(bytesOf(text));
  return importedElements(drawing, drawing.unit);
}

const figuresIn = (...file) => drawnFigures(imported(dxf(...file)));
const near = (h, v) => [expect.closeTo(h, 9), expect.closeTo(v, 9)];
const poles = (...places) => places.map(([h, v]) => `10 ${h} 20 ${v}`).join(" ");
const listed = (code, ...values) => values.map((value) => `${code} ${value}`).join(" ");

const SLOT = "0 LWPOLYLINE 70 1 10 0 20 0 10 4 20 0 42 1 10 4 20 2 10 0 20 2 42 1";
const HALF_ELLIPSE = `0 ELLIPSE 10 0 20 0 11 0 21 20 40 0.5 41 0 42 ${PI} 0 LINE 10 0 20 -20 11 0 21 20`;
/** The parabola y = x (20 - x) / 10. */
const PARABOLA = `0 SPLINE 71 2 ${listed(40, 0, 0, 0, 1, 1, 1)} ${poles([0, 0], [10, 20], [20, 0])} 0 LINE 10 0 20 0 11 20 21 0`;

test("polylines with bulges come in at the file's unit, with shared ends", () => {
  const elements = imported(dxf(SLOT, { unit: 1 }));
  expect(areaOf(elements)).toBeCloseTo((8 + PI) * 25.4 ** 2, 6);
  expect(elements.filter(({ shape }) => shape === "point")).toHaveLength(6);
  const heavy = "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 42 -1 0 VERTEX 10 4 20 0 0 SEQEND";
  expect(figuresIn(heavy)[0]).toMatchObject({ shape: "arc", start: near(4, 0), end: near(0, 0) });
  expect(readDxf(bytesOf(dxf(SLOT, { unit: 0 }))).unit).toBeUndefined();
});

test("ends that were rounded apart are joined", () => {
  const elements = imported(
    dxf("0 ARC 10 0 20 0 40 50 50 0 51 180 0 LINE 10 -50.003 20 0.002 11 50.004 21 0"),
  );
  expect(areaOf(elements)).toBeCloseTo(1250 * PI, 6);
});

test("an entity that faces down is mirrored", () => {
  expect(figuresIn("0 ARC 10 10 20 0 40 5 50 0 51 90 230 -1")).toMatchObject([
    { centre: near(-10, 0), start: near(-10, 5), end: near(-15, 0) },
  ]);
  expect(figuresIn(`0 ELLIPSE 10 10 20 0 11 4 21 0 40 0.5 41 0 42 ${PI / 2} 230 -1`)).toMatchObject([
    { start: near(10, -2), end: near(14, 0) },
  ]);
});

test("nested blocks are scaled, turned and repeated", () => {
  const blocks = `0 BLOCK 2 hole 10 1 20 1 0 CIRCLE 10 2 20 1 40 1 0 ENDBLK
    0 BLOCK 2 row 0 INSERT 2 HOLE 10 0 20 0 41 2 42 2 70 2 44 10 0 ENDBLK`;
  expect(figuresIn("0 INSERT 2 row 10 100 20 0 50 90", { blocks })).toMatchObject([
    { centre: near(100, 2), radius: expect.closeTo(2, 9) },
    { centre: near(100, 12) },
  ]);
  expect(areaOf(imported(dxf("0 INSERT 2 hole 41 -3 42 5", { blocks })))).toBeCloseTo(15 * PI, 5);
});

test("splines are fitted within the tolerance, and parted at their corners", () => {
  const [spline] = figuresIn(PARABOLA);
  for (let h = 0; h <= 20; h += 0.13)
    expect(distanceTo(spline, [h, (h * (20 - h)) / 10])).toBeLessThan(FIT_TOLERANCE);
  const weights = listed(41, 1, Math.SQRT1_2, 1, 1, 1);
  const bent = `0 SPLINE 71 2 ${listed(40, 0, 0, 0, 1, 1, 2, 2, 2)} ${weights} ${poles([9, 0], [9, 9], [0, 9], [0, 4], [0, 0])}`;
  expect(figuresIn(bent)).toMatchObject([{ shape: "arc", radius: expect.closeTo(9, 6) }, { shape: "line" }]);
  expect(distanceTo(figuresIn("0 SPLINE 11 0 21 0 11 5 21 7 11 20 21 0")[0], [5, 7])).toBeCloseTo(0, 6);
});

test("what is left out is counted, and centre lines are construction", () => {
  const layers = "0 LAYER 2 off 62 -7 0 LAYER 2 frozen 70 1 0 LAYER 2 axes 6 CENTER2";
  const stroke = (groups) => `0 LINE ${groups} 10 0 20 0 11 1 21 1`;
  const entities = [
    "0 TEXT 0 MTEXT 0 DIMENSION 0 HATCH 0 3DSOLID 0 INSERT 2 gone",
    ...["8 OFF", "8 frozen", "67 1", "8 axes"].map(stroke),
  ];
  const { skipped, traces } = readDxf(bytesOf(dxf(entities.join(" "), { layers })));
  expect(Object.fromEntries(skipped)).toEqual({
    text: 2,
    dimension: 1,
    hatch: 1,
    other: 1,
    missing: 1,
    hidden: 2,
    paper: 1,
  });
  expect(traces).toMatchObject([{ construction: true }]);
});

test("padded codes, Windows line ends and code pages are read", () => {
  const text = dxf("0 INSERT 2 ÿ", { blocks: `0 BLOCK 2 ß ${SLOT} 0 ENDBLK` })
    .replace("9\n$INSUNITS", "9\n$DWGCODEPAGE\n3\nANSI_1251\n9\n$INSUNITS")
    .replaceAll("\n", "\r\n  ");
  // In that code page the two names are one Cyrillic letter, small and capital.
  expect(readDxf(Buffer.from(text, "latin1")).traces).toHaveLength(4);
});

test.each([
  ["AutoCAD Binary DXF\r\n\x1a\0", "binary DXF"],
  ["AC1032\0\0\0", "DWG"],
  ["", "empty"],
  ["<svg>\n</svg>\n", "not a DXF file"],
  [dxf("0 CIRCLE 10 0 20 0 40 five"), 'Line 34: "five" is not a number'],
  [dxf("0 CIRCLE 10 0 20 0"), "Line 28: this CIRCLE lacks group 40"],
  [dxf(SLOT).slice(0, -30), "cut short"],
  [dxf("0 INSERT 2 a", { blocks: "0 BLOCK 2 a 0 INSERT 2 a 0 ENDBLK" }), "inside itself"],
  [
    dxf("0 INSERT 2 a 70 30000 71 30000", { blocks: `0 BLOCK 2 a ${SLOT} 0 ENDBLK` }),
    "more than 5000 curves",
  ],
  [dxf("0 INSERT 2 a 70 30000 71 30000", { blocks: "0 BLOCK 2 a 0 ENDBLK" }), "more than 500000 entities"],
  [dxf("0 POINT 10 1e300 20 0"), "from its origin"],
])("bad file %# is refused with its cause", (text, cause) => {
  expect(() => imported(text)).toThrow(cause);
});

test.each([
  [SLOT, 8 + PI, 1e-8],
  [HALF_ELLIPSE, 100 * PI, 1e-5],
  [PARABOLA, 400 / 3, 30 * FIT_TOLERANCE],
])("round trip %# keeps the area", (entities, area, slack) => {
  const first = imported(dxf(entities));
  expect(Math.abs(areaOf(first) - area)).toBeLessThan(slack);
  expect(areaOf(imported(dxfOf(drawnFigures(first))))).toBeCloseTo(areaOf(first), 4);
});

test("an SVG is at true size, with V upward", () => {
  const svg = svgOf(drawnFigures([...rectangle("r", 10, 10, 50, 40), ...circle("o", [20, 20], 5)]));
  expect(svg).toContain('width="42mm" height="32mm" viewBox="9 -41 42 32"');
  expect(svg).toContain("M25 20A5 5 0 0 1 15 20A5 5 0 0 1 25 20Z");
});
