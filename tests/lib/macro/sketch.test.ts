import { expect, test } from "vitest";
import { CONSTRAINT_TABLE } from "@/lib/macro/sketch/constraint-table";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { cold, errorsOf, set } from "@/tests/support/model";
import { attempt, inPart } from "./in-part";

const { PI } = Math;

const OPENING = `Set sketch = part.MainBody.Sketches.Add(part.OriginElements.PlaneXY)
Set f = sketch.OpenEdition() : Set c = sketch.Constraints
Set axis = sketch.GeometricElements.Item("Repère")
Set h = axis.GetItem("Axe horizontal") : Set v = axis.GetItem("VDirection") : Set o = axis.GetItem("Origin")
Function Shown(numbers)
  Dim each1
  For Each each1 In numbers : Shown = Trim(Shown & " " & (Round(each1, 4) + 0)) : Next
End Function
Dim two(1), four(3), nine(8)
`;
const drawn = (lines) => inPart(OPENING + lines);

test("a centred rectangle, as the recorder writes it, stays centred", () => {
  const { part, report, messages } = drawn(`h.ReportName = 1
Set p1 = f.CreatePoint(-20#, 10#) : Set p2 = f.CreatePoint(20#, 10#)
Set top = f.CreateLine(-20#, 10#, 20#, 10#) : top.ReportName = 5
top.StartPoint = p1 : top.EndPoint = p2
Set p3 = f.CreatePoint(20#, -10#)
Set east = f.CreateLine(20#, 10#, 20#, -10#)
east.EndPoint = p2 : east.StartPoint = p3
Set p4 = f.CreatePoint(-20#, -10#)
Set foot = f.CreateLine(20#, -10#, -20#, -10#)
foot.StartPoint = p3 : foot.EndPoint = p4
Set west = f.CreateLine(-20#, -10#, -20#, 10#)
west.EndPoint = p4 : west.StartPoint = p1
c.AddBiEltCst(catCstTypeHorizontality, part.CreateReferenceFromObject(top), part.CreateReferenceFromObject(h)).Mode = catCstModeDrivingDimension
c.AddBiEltCst catCstTypeHorizontality, foot, h
c.AddBiEltCst catCstTypeVerticality, east, v
c.AddMonoEltCst catCstTypeVerticality, west
c.AddTriEltCst catCstTypeEquidistance, top, foot, o
c.AddTriEltCst catCstTypeSymmetry, east, west, v
c.AddMonoEltCst(catCstTypeLength, top).Dimension.Rename "Wide"
MsgBox c.AddMonoEltCst(catCstTypeLength, east).Dimension.Value
sketch.CloseEdition
part.ShapeFactory.AddNewPad sketch, 5
MsgBox sketch.GeometricElements.Count & " " & top.ReportName & " " & h.ReportName & " " & (east.EndPoint Is top.EndPoint)
MsgBox p4.Name & " " & west.Name & " " & h.Name`);
  expect(messages).toEqual(["20", "9 5 1 True", "Point.4 Line.4 HDirection"]);
  expect(report.solid.volume_mm3).toBeCloseTo(4000);
  set(part, "Wide", "300mm");
  expect(cold(part).solid).toMatchObject({
    volume_mm3: expect.closeTo(30000),
    centroid_mm: [expect.closeTo(0), expect.closeTo(0), expect.closeTo(2.5)],
  });
});

test("a slot's arcs stay tangent to its lines", () => {
  const { part } = drawn(`Set low = f.CreateLine(0, -10, 40, -10) : Set high = f.CreateLine(40, 10, 0, 10)
Set east = f.CreateCircle(40, 0, 10, 4.712389, 7.853982) : Set west = f.CreateCircle(0, 0, 10, 1.570796, 4.712389)
east.StartPoint = low.EndPoint : east.EndPoint = high.StartPoint
west.StartPoint = low.StartPoint : west.EndPoint = high.EndPoint : west.CenterPoint = o
For Each cap In Array(east, west)
  c.AddBiEltCst catCstTypeTangency, cap, low
  c.AddBiEltCst catCstTypeTangency, high, cap
Next
c.AddBiEltCst catCstTypeOn, h, east.CenterPoint
c.AddEquality east, west
c.AddDiameter(west).Dimension.Rename "Across"
c.AddBiEltCst(catCstTypeDistance, o, east.CenterPoint).Dimension.Value = -70
part.ShapeFactory.AddNewPad sketch, 1`);
  set(part, "Across", "4mm");
  expect(cold(part).solid.volume_mm3).toBeCloseTo(280 + 4 * PI);
});

test("an angle is as drawn until its sector is chosen, which moves nothing", () => {
  const { messages } = drawn(`Set a = f.CreateLine(10, 0, 0, 0) : Set b = f.CreateLine(0, 0, 10, 10)
c.AddMonoEltCst catCstTypeReference, a
b.StartPoint = a.EndPoint
Set angle = c.AddBiEltCst(catCstTypeAngle, a, b)
MsgBox angle.Dimension.Value
For sector = 0 To 3
  angle.AngleSector = sector
  b.GetDirection two
  MsgBox angle.AngleSector & " " & angle.Side & angle.Orientation & " " & Round(angle.Dimension.Value, 6) & " " & Shown(two)
Next
angle.Dimension.Value = 90
b.GetDirection two
MsgBox Shown(two) & " " & Round(c.AddBiEltCst(catCstTypeAngle, f.CreateLine(50, 0, 60, 10), h).Dimension.Value, 6)`);
  const still = "0.7071 0.7071";
  expect(messages).toEqual([
    "45",
    `0 00 225 ${still}`,
    `1 01 45 ${still}`,
    `2 11 315 ${still}`,
    `3 10 135 ${still}`,
    "0 1 45",
  ]);
});

test("what is drawn and measured next goes by the geometry that constraints have moved", () => {
  const { messages } = drawn(`Set ray = f.CreateLine(0, 0, 10, 0) : ray.StartPoint = o
c.AddBiEltCst catCstTypeHorizontality, ray, h
c.AddMonoEltCst(catCstTypeLength, ray).Dimension.Value = 100
Set rim = f.CreateClosedCircle(80, 0, 5)
c.AddBiEltCst catCstTypeOn, rim.CenterPoint, h
c.AddMonoEltCst catCstTypeRadius, rim
Set gap = c.AddBiEltCst(catCstTypeDistance, ray.EndPoint, rim)
MsgBox gap.Dimension.Value
gap.Dimension.Value = 3
rim.GetCenter two : ray.GetEndPoints four
MsgBox Shown(two) & " / " & Round(rim.Radius, 6) & " / " & Shown(four)`);
  expect(messages).toEqual(["15", "92 0 / 5 / 0 0 100 0"]);
});

test("a dimension can measure, run along an axis, be deactivated and be removed", () => {
  const { messages } = drawn(`Set ray = f.CreateLine(0, 0, 30, 40) : ray.StartPoint = o
Set size = c.AddMonoEltCst(catCstTypeLength, ray) : size.Mode = catCstModeDrivenDimension
ray.EndPoint.SetData 60, 80
MsgBox size.Dimension.Value & " " & size.Dimension.ReadOnly
size.Mode = catCstModeDrivingDimension
Set rise = c.AddBiEltCst(catCstTypeDistance, o, ray.EndPoint) : rise.DistanceDirection = 2
MsgBox size.Dimension.Value & " " & rise.Dimension.Value & " " & rise.Type & " " & rise.GetConstraintElement(2).DisplayName
Set twin = c.AddMonoEltCst(catCstTypeLength, ray) : twin.Dimension.Value = 90
MsgBox (c.BrokenConstraintsCount > 0) & " " & (twin.Status = catCstStatusKOWrongValue)
twin.Deactivate
MsgBox c.BrokenConstraintsCount & " " & twin.IsInactive
c.Remove twin.Name
MsgBox c.Count`);
  expect(messages).toEqual([
    "100 True",
    expect.stringMatching(/^100 80 1 .*Point\.2/),
    "True True",
    "0 True",
    "2",
  ]);
});

test("a sketch has its own axes, and its centre line closes a shaft's profile", () => {
  const { report, messages } = drawn(`sketch.SetAbsoluteAxisData Array(5, 0, 0, 0, 2, 0, -1, 0, 0)
sketch.GetAbsoluteAxisData nine
f.CreateCircle 0, 0, 10, 0, 4 * Atn(1)
MsgBox Shown(nine) & " " & (sketch.CenterLine Is Nothing)
sketch.CenterLine = f.CreateLineFromVector(-20, 0, 40, 0)
part.ShapeFactory.AddNewShaft sketch`);
  expect(messages).toEqual(["5 0 0 0 1 0 -1 0 0 True"]);
  expect(report.solid.volume_mm3).toBeCloseTo((4000 * PI) / 3);
  expect(report.solid.centroid_mm[0]).toBeCloseTo(5);
});

test.each([
  ["f.CreateSpline Array()", /needs at least two points/],
  ["f.CreateClosedCircle 0, 0, 0", /radius must be greater than zero/],
  ["c.AddMonoEltCst catCstTypeMajorRadius, h", /catCstTypeMajorRadius cannot hold a line/],
  ["c.AddMonoEltCst catCstTypeRadius, f.CreateLine(0, 0, 1, 1)", /catCstTypeRadius cannot hold a line/],
  ["x = c.AddMonoEltCst(catCstTypeReference, f.CreatePoint(0, 0)).Dimension", /Fixed\.1 has no dimension/],
  ["Set x = f.CreateClosedCircle(0, 0, 1).StartPoint", /closed circle has no ends/],
  ["o.SetData 1, 1", /origin cannot be moved/],
  ["sketch.SetAbsoluteAxisData Array(0, 0, 0, 1, 0, 0, 2, 0, 0)", /two different directions/],
  ["part.MainBody.Sketches.Add(part.OriginElements.PlaneYZ).CenterLine = h", /another sketch/],
])("%s is refused with its cause", (line, cause) => {
  expect(errorsOf(attempt(OPENING + line))).toMatch(cause);
});

test("every type of constraint can be written in a macro", () => {
  expect(new Set(CONSTRAINT_TABLE.map(({ type }) => type))).toEqual(new Set(CONSTRAINT_TYPES.keys()));
});
