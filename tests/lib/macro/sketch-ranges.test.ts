import { expect, test } from "vitest";
import { errorsOf, live, set } from "@/tests/support/model";
import { attempt } from "./in-part";

const { PI, sin, cos, sqrt, asin } = Math;

/** Each sketch is drawn roughly, padded by 1 mm, and has one dimension that the parameter Size drives. */
const OPENING = `Set sketch = part.MainBody.Sketches.Add(part.OriginElements.PlaneXY)
Set f = sketch.OpenEdition() : Set c = sketch.Constraints
Set o = sketch.AbsoluteAxis.Origin
Set h = sketch.AbsoluteAxis.HorizontalReference : Set v = sketch.AbsoluteAxis.VerticalReference
Function Hold(kind, a, b) : Set Hold = c.AddBiEltCst(kind, a, b) : End Function
Function Sized(kind, a, size)
  Set Sized = c.AddMonoEltCst(kind, a) : Sized.Dimension.Value = size
End Function
Sub Drive(held, kind)
  params.CreateDimension "Size", kind, held.Dimension.Value
  rels.CreateFormula "Driver", "", held.Dimension, "Size"
End Sub
Function Joining(a, b)
  Dim p(1), q(1) : a.GetCoordinates p : b.GetCoordinates q
  Set made = f.CreateLine(p(0), p(1), q(0), q(1)) : made.StartPoint = a : made.EndPoint = b
  Set Joining = made
End Function
Function Outline(xy)
  Dim corners(), sides(), n, i : n = (UBound(xy) + 1) \\ 2 : ReDim corners(n - 1) : ReDim sides(n - 1)
  For i = 0 To n - 1 : Set corners(i) = f.CreatePoint(xy(2 * i), xy(2 * i + 1)) : Next
  For i = 0 To n - 1 : Set sides(i) = Joining(corners(i), corners((i + 1) Mod n)) : Next
  Outline = sides
End Function
`;
const padded = (lines) =>
  attempt(`${OPENING}${lines}\nsketch.CloseEdition\npart.ShapeFactory.AddNewPad sketch, 1`);

const BELT = `Set west = f.CreateCircle(1, 1, 11, 1.5, 4.8) : Set east = f.CreateCircle(41, 2, 9, 4.6, 7.9)
Set top = Joining(east.EndPoint, west.StartPoint) : Set foot = Joining(west.EndPoint, east.StartPoint)
For Each side In Array(top, foot) : Hold catCstTypeTangency, side, west : Hold catCstTypeTangency, east, side : Next
Hold catCstTypeOn, west.CenterPoint, o : Hold catCstTypeOn, east.CenterPoint, h
Set reach = Hold(catCstTypeDistance, west.CenterPoint, east.CenterPoint) : reach.Dimension.Value = 40
Set big = Sized(catCstTypeRadius, west, 10)
`;
function beltArea(a, b, reach) {
  const tilt = asin((a - b) / reach);
  return a * a * (PI / 2 + tilt) + b * b * (PI / 2 - tilt) + (a + b) * reach * cos(tilt);
}

const PLATE = `s = Outline(Array(1, 1, 58, 2, 61, 39, -1, 42))
Hold catCstTypeOn, s(0).StartPoint, o
Hold catCstTypeHorizontality, s(0), h : Hold catCstTypeHorizontality, s(2), h
Hold catCstTypeVerticality, s(1), v : Hold catCstTypeVerticality, s(3), v
Set wide = Sized(catCstTypeLength, s(0), 60) : Set high = Sized(catCstTypeLength, s(1), 40)
`;
const LEANING = `Hold catCstTypeOn, s(0).StartPoint, o : Hold catCstTypeHorizontality, s(0), h
Sized catCstTypeLength, s(0), 50 : Sized catCstTypeLength, s(UBound(s)), 30
Drive Hold(catCstTypeAngle, s(0), s(UBound(s))), "ANGLE"
`;
const ANGLES = ["1deg", "90deg", "135deg", "179deg"];

const SKETCHES = {
  "a slot's length": [
    `${BELT}Hold catCstTypeParallelism, top, foot : Drive reach, "LENGTH"`,
    ["0.1mm", "15mm", "3000mm"],
    (size) => beltArea(10, 10, size),
  ],
  "a slot's radius": [
    `${BELT}Hold catCstTypeHorizontality, top, h : Hold catCstTypeHorizontality, foot, h : Drive big, "LENGTH"`,
    ["0.05mm", "30mm", "900mm"],
    (size) => beltArea(size, size, 40),
  ],
  "a belt's pulley": [
    `${BELT}Sized catCstTypeRadius, east, 8 : Drive big, "LENGTH"`,
    ["0.5mm", "8mm", "47mm"],
    (size) => beltArea(size, 8, 40),
  ],
  "a rounded corner": [
    `Set bend = f.CreateCircle(50, 30, 10, 0, 1.6) : Set a = f.CreatePoint(0, 0)
Set b = f.CreatePoint(61, 1) : Set d = f.CreatePoint(1, 41)
Set foot = Joining(a, b) : Set east = Joining(b, bend.StartPoint) : Set top = Joining(bend.EndPoint, d) : Set west = Joining(d, a)
Hold catCstTypeOn, foot, h : Hold catCstTypeOn, west, v : Hold catCstTypeParallelism, top, foot : Hold catCstTypeParallelism, east, west
Hold catCstTypeTangency, bend, top : Hold catCstTypeTangency, bend, east
Hold(catCstTypeDistance, top, foot).Dimension.Value = 40 : Hold(catCstTypeDistance, east, west).Dimension.Value = 60
Drive Sized(catCstTypeRadius, bend, 10), "LENGTH"`,
    ["0.01mm", "39.9mm"],
    (size) => 2400 - size * size * (1 - PI / 4),
  ],
  "a symmetric trapezium": [
    `s = Outline(Array(-30, 1, 33, -1, 12, 21, -9, 19))
Hold catCstTypeOn, s(0), h : Hold(catCstTypeDistance, s(2).StartPoint, h).Dimension.Value = 20
c.AddTriEltCst catCstTypeSymmetry, s(0).StartPoint, s(0).EndPoint, v
c.AddTriEltCst catCstTypeSymmetry, s(2).StartPoint, s(2).EndPoint, v
Sized catCstTypeLength, s(0), 60 : Drive Sized(catCstTypeLength, s(2), 20), "LENGTH"`,
    ["0.1mm", "60mm", "2000mm"],
    (size) => 10 * (60 + size),
  ],
  "a bore at the middle of a diagonal": [
    `${PLATE}Set across = Joining(s(0).StartPoint, s(2).StartPoint) : across.Construction = True
Set bore = f.CreateClosedCircle(25, 22, 4) : Hold catCstTypeMidPoint, bore.CenterPoint, across
Sized catCstTypeRadius, bore, 4 : Drive wide, "LENGTH"`,
    ["8.1mm", "4000mm"],
    (size) => 40 * size - 16 * PI,
  ],
  "a washer's wall": [
    `Set rim = f.CreateClosedCircle(2, 1, 20) : Set bore = f.CreateClosedCircle(3, -1, 12)
Hold catCstTypeConcentricity, rim, bore : Hold catCstTypeOn, rim.CenterPoint, o
Hold(catCstTypeDistance, rim, bore).Dimension.Value = 3 : Drive Sized(catCstTypeRadius, bore, 12), "LENGTH"`,
    ["0.2mm", "700mm"],
    (size) => PI * ((size + 3) ** 2 - size ** 2),
  ],
  "an obtuse triangle": [
    `s = Outline(Array(0, 0, 50, 0, -12, 28))\n${LEANING}`,
    ANGLES,
    (size) => 750 * sin((size * PI) / 180),
  ],
  "a parallelogram": [
    `s = Outline(Array(0, 0, 50, 0, 66, 24, 14, 25))
Hold catCstTypeParallelism, s(0), s(2) : Hold catCstTypeParallelism, s(1), s(3)\n${LEANING}`,
    ANGLES,
    (size) => 1500 * sin((size * PI) / 180),
  ],
  "a sector": [
    `Set rim = f.CreateCircle(0, 0, 20, 0, 1) : Hold catCstTypeOn, rim.CenterPoint, o
Set a = Joining(rim.CenterPoint, rim.StartPoint) : Set b = Joining(rim.CenterPoint, rim.EndPoint)
Hold catCstTypeHorizontality, a, h : Sized catCstTypeRadius, rim, 20 : Drive Hold(catCstTypeAngle, a, b), "ANGLE"`,
    [...ANGLES, "180deg", "270deg", "355deg"],
    (size) => (400 * PI * size) / 360,
  ],
  "a plate that says its width three times": [
    `${PLATE}Hold catCstTypeParallelism, s(0), s(2) : Hold catCstTypePerpendicularity, s(0), s(1) : Drive wide, "LENGTH"
rels.CreateFormula "Top", "", Sized(catCstTypeLength, s(2), 60).Dimension, "Size"
rels.CreateFormula "Gap", "", Hold(catCstTypeDistance, s(1), s(3)).Dimension, "Size"`,
    ["1mm", "900mm"],
    (size) => 40 * size,
  ],
  "a square whose sides are driven": [
    `${PLATE}wide.Mode = catCstModeDrivenDimension : high.Mode = catCstModeDrivenDimension : c.AddEquality s(0), s(1)
Drive Hold(catCstTypeDistance, s(0).StartPoint, s(2).StartPoint), "LENGTH"
`,
    ["2mm", "200mm"],
    (size) => size ** 2 / 2,
  ],
  "an arch of two arcs that meet smoothly": [
    `Set a = f.CreateCircle(20, 0, 10, 0, 1.57) : Set b = f.CreateCircle(20, -15, 25, 1.57, 2.5) : b.StartPoint = a.EndPoint
Set foot = Joining(b.EndPoint, a.StartPoint) : Hold catCstTypeOn, foot, h : Hold catCstTypeOn, b.EndPoint, o
Hold catCstTypeTangency, a, b : Hold catCstTypeOn, a.CenterPoint, h
Set upright = Joining(a.CenterPoint, a.EndPoint) : upright.Construction = True : Hold catCstTypeVerticality, upright, v
Sized catCstTypeRadius, a, 10 : Drive Sized(catCstTypeRadius, b, 25), "LENGTH"`,
    ["10.5mm", "800mm"],
    (size) => 25 * PI + (size ** 2 * Math.acos(1 - 10 / size) - (size - 10) * sqrt(20 * size - 100)) / 2,
  ],
};

test.each(Object.entries(SKETCHES))(
  "%s can be driven far from where it was drawn",
  (_name, [lines, sizes, areaAt]) => {
    const made = padded(lines);
    expect(errorsOf(made)).toBe("");
    const report = live(made.part);
    for (const size of sizes) {
      set(made.part, "Size", size);
      expect.soft(errorsOf(report()), size).toBe("");
      expect.soft(report().solid?.volume_mm3 / areaAt(parseFloat(size)), size).toBeCloseTo(1, 6);
    }
  },
);

test.each([
  `${PLATE}Hold(catCstTypeDistance, s(0).StartPoint, s(2).StartPoint).Dimension.Value = 90`,
  `${PLATE}Hold catCstTypeParallelism, s(0), s(1)`,
  `${PLATE}Hold(catCstTypeAngle, s(0), s(1)).Dimension.Value = 80`,
  `${BELT}Sized catCstTypeRadius, east, 60`,
  `s = Outline(Array(0, 0, 50, 0, 20, 30))
Sized catCstTypeLength, s(0), 50 : Sized catCstTypeLength, s(1), 30 : Sized catCstTypeLength, s(2), 15`,
  `s = Outline(Array(0, 0, 50, 0, 20, 30))
Hold catCstTypeHorizontality, s(0), h : Hold catCstTypeVerticality, s(0), v`,
])("constraints that no shape satisfies are reported as a conflict: %#", (lines) => {
  expect(errorsOf(live(padded(lines).part)())).toMatch(/Sketch\.1.*conflict/s);
});
