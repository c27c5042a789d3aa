import { expect, test } from "vitest";
import { macroOfPart } from "@/lib/macro/recorder";
import { PART } from "@/lib/part/fields";
import { addGeometricalSet, moveInto } from "@/lib/part/operations/geometrical-sets";
import { descendantsOf } from "@/lib/part/reader";
import { solidAt } from "@/lib/update/solids";
import { expectSamePart, replay } from "@/tests/lib/macro/recorder/replay";
import { cold, emptyPart, errorsOf, kernel, live } from "@/tests/support/model";
import { attempt, inPart } from "./in-part";

const OPENING = `Set hsf = part.HybridShapeFactory : Set sf = part.ShapeFactory : Set body = part.MainBody
Set group = part.HybridBodies.Add() : Set xy = part.OriginElements.PlaneXY
Function Kept(shape) : group.AppendHybridShape shape : Set Kept = shape : End Function
Function At(x, y, z) : Set At = hsf.AddNewPointCoord(x, y, z) : End Function
Function Disc(support, x, y, radius, height)
  Set sketch = body.Sketches.Add(support)
  sketch.OpenEdition().CreateClosedCircle x, y, radius
  Set Disc = sf.AddNewPad(sketch, height)
End Function
Function Face(name) : Face = "Face:(Brp:(" & name & ");None:();Cf11:())" : End Function
Function Side(n) : Side = Face("Pad.1;0:(Brp:(Sketch.1;" & n & "))") : End Function
Function Named(name) : Set Named = part.CreateReferenceFromBRepName(name) : End Function
Sub Block()
  Set sketch = body.Sketches.Add(xy) : Set pen = sketch.OpenEdition()
  pen.CreateLine 0, 0, 40, 0 : pen.CreateLine 40, 0, 40, 30 : pen.CreateLine 40, 30, 0, 30 : pen.CreateLine 0, 30, 0, 0
  sf.AddNewPad sketch, 10
End Sub
Sub Tell(object, member)
  Dim found(2)
  Select Case member
    Case "at" : object.GetCoordinates found
    Case "origin" : object.GetOrigin found
    Case "along" : object.GetDirection found
    Case "v" : object.GetSecondAxis found
    Case "z" : object.GetZAxis found
  End Select
  MsgBox Join(found)
End Sub
`;

const run = (lines) => inPart(OPENING + lines);
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 7));
const told = (lines) => run(lines).messages.map((line) => line.split(" ").map(Number));
const HALF = Math.SQRT1_2;

test.each([
  ["hsf.AddNewPointCoordWithReference(1, 2, 3, At(10, 20, 30))", "at", [11, 22, 33]],
  [
    "hsf.AddNewPointOnPlane(hsf.AddNewPlaneOffset(part.OriginElements.PlaneYZ, 7, True), 4, 5)",
    "at",
    [-7, 4, 5],
  ],
  ["hsf.AddNewPointBetween(At(0, 0, 0), At(8, 0, 4), 0.25, -1)", "at", [6, 0, 3]],
  [
    "hsf.AddNewPointOnCurveFromDistance(hsf.AddNewLinePtPt(At(0, 0, 0), At(0, 30, 40)), 5, True)",
    "at",
    [0, 27, 36],
  ],
  [
    "hsf.AddNewLinePtDir(At(1, 1, 1), hsf.AddNewDirectionByCoord(0, 3, 4), 5, 20, True)",
    "origin",
    [1, -2, -3],
  ],
  ["hsf.AddNewLinePtDir(At(1, 1, 1), hsf.AddNewDirection(xy), 0, 20, False)", "along", [0, 0, 1]],
  ["hsf.AddNewLineNormal(part.OriginElements.PlaneZX, At(1, 2, 3), -2, 9, False)", "origin", [1, 0, 3]],
  [
    "hsf.AddNewIntersection(hsf.AddNewPlaneEquation(1, 0, 1, 10), hsf.AddNewPlaneOffsetPt(xy, At(5, 5, 4)))",
    "origin",
    [6, 0, 4],
  ],
  ["hsf.AddNewPlaneAngle(xy, hsf.AddNewDirectionByCoord(1, 0, 0), 45, False)", "v", [0, HALF, HALF]],
  ["hsf.AddNewPlane3Points(At(0, 0, 1), At(5, 0, 1), At(3, 2, 3))", "v", [0, HALF, HALF]],
])("%s", (shape, member, wanted) => {
  expect(told(`Tell Kept(${shape}), "${member}"`)).toEqual([near(wanted)]);
});

test("a point follows a sketch's curves by length, whichever way each was drawn", () => {
  const lines = `Set path = group.HybridSketches.Add(xy) : Set pen = path.OpenEdition()
    pen.CreateLine 0, 0, 20, 0 : pen.CreateLine 30, 40, 30, 10 : pen.CreateCircle 20, 10, 10, ${1.5 * Math.PI}, ${2 * Math.PI}
    Tell hsf.AddNewPointOnCurveFromDistance(path, ${20 + 2.5 * Math.PI}, False), "at"
    Tell hsf.AddNewPointOnCurveFromDistance(path, 4, True), "at"
    Tell hsf.AddNewPointOnCurveFromPercent(Named("WireREdge:(Wire:(Brp:(Sketch.1;1)))"), 0.25, False), "at"`;
  expect(told(lines)).toEqual([
    near([20 + 10 * HALF, 10 - 10 * HALF, 0]),
    near([30, 36, 0]),
    near([5, 0, 0]),
  ]);
});

test("datums rest on vertices, edges and round faces, and follow them", () => {
  const lines = `Block
    Set corner = hsf.AddNewPointCoordWithReference(0, 0, 0, Named("FVertex:(Vertex:(Neighbours:(" & Side(1) & ";" & Side(2) & ";" & Face("Pad.1;2") & ")))"))
    Set quarter = hsf.AddNewPointOnCurveFromPercent(Named("REdge:(Edge:(" & Face("Pad.1;2") & ";" & Side(1) & "))"), 0.25, False)
    Disc Named("RSur:(" & Face("Pad.1;2") & ")"), 12, 14, 5, 6
    wall = Face("Pad.2;0:(Brp:(Sketch.2;1))")
    Set centre = hsf.AddNewPointCenter(Named("REdge:(Edge:(" & Face("Pad.2;2") & ";" & wall & "))"))
    Set upright = hsf.AddNewPlaneAngle(part.OriginElements.PlaneYZ, Named("RSur:(" & wall & ")"), 0, False)
    body.Shapes.Item(1).FirstLimit.Dimension.Value = 25
    Tell corner, "at" : Tell quarter, "at" : Tell centre, "at" : Tell upright, "origin"`;
  expect(told(lines)).toEqual(
    [
      [40, 0, 25],
      [10, 0, 25],
      [12, 14, 31],
      [12, 14, 28],
    ].map(near),
  );
});

test("a feature may stand on a datum that rests on its own body", () => {
  const { report } = run(`Block
    Disc Kept(hsf.AddNewPlaneOffset(Named("RSur:(" & Face("Pad.1;2") & ")"), 3, True)), 20, 15, 5, 8`);
  expect(report.solid.volume_mm3).toBeCloseTo(40 * 30 * 10 + 25 * Math.PI * 5);
});

test("an axis system's planes and axes are references", () => {
  const lines = `Set system = part.AxisSystems.Add()
    system.PutOrigin Array(1, 2, 3) : system.PutVectors Array(0, 2, 0), Array(0, 1, 1)
    Tell system, "z"
    Tell hsf.AddNewPointOnPlane(Named("FSur:(" & Face("AxisSystem.1;1") & ")"), 10, 20), "at"
    Set edge = Named("REdge:(Edge:(" & Face("AxisSystem.1;1") & ";" & Face("AxisSystem.1;3") & "))")
    Tell hsf.AddNewLinePtDir(system, edge, 0, 5, False), "along"
    Set local = At(1, 0, 5) : local.RefAxisSystem = system : Tell local, "at"`;
  expect(told(lines)).toEqual(
    [
      [1, 0, 0],
      [1, 12, 23],
      [0, 1, 0],
      [6, 3, 3],
    ].map(near),
  );
});

test.each([
  ["Geometrical Set.1\\Point.1.coord(2)", 4],
  ["length(`Geometrical Set.1\\Line.1`)", 5],
  ["distance(Point.1, Plane.1)", 17],
  ["distance(Plane.1, PartBody)", 7],
  ["distance(Line.1, point(3mm, 4mm, 9mm))", 9],
])("a formula measures datums: %s", (formula, millimetres) => {
  const { report } = run(`Block
    Kept hsf.AddNewLinePtPt(Kept(At(3, 4, 0)), At(0, 0, 0)) : Kept hsf.AddNewPlaneOffset(xy, 17, False)
    rels.CreateFormula "", "", params.CreateDimension("Size", "LENGTH", 0), "${formula}"`);
  expect(report.parameters.Size.value).toBeCloseTo(millimetres / 1000, 9);
});

test.each([
  ["hsf.AddNewLinePtPt(At(1, 2, 3), At(1, 2, 3))", "two points are at the same place"],
  ["hsf.AddNewPlane3Points(At(0, 0, 0), At(1, 1, 1), At(2, 2, 2))", "lie on one line"],
  ["hsf.AddNewIntersection(xy, hsf.AddNewPlaneOffset(xy, 5, False))", "are parallel"],
  ["hsf.AddNewPlaneOffset(At(0, 0, 0), 5, False)", "needs a plane or a flat face, but it was given Point.1"],
  ["hsf.AddNewPlaneAngle(xy, hsf.AddNewDirectionByCoord(0, 1, 1), 5, False)", "must lie in the plane"],
])("%s says why it fails", (shape, reason) => {
  expect(errorsOf(attempt(`${OPENING}Kept ${shape} : part.Update`))).toContain(reason);
});

test("a part with sets and datums is written as a macro that rebuilds it", () => {
  const { part } = run(`Block
    Set system = part.AxisSystems.Add() : system.PutOrigin Array(0, 0, 4)
    Set inner = group.HybridBodies.Add() : inner.Name = "Inner"
    Set corner = Kept(hsf.AddNewPointCoordWithReference(-5, 5, 0, Named("FVertex:(Vertex:(Neighbours:(" & Side(1) & ";" & Side(2) & ";" & Face("Pad.1;2") & ")))")))
    Set upright = hsf.AddNewLinePtDir(corner, hsf.AddNewDirection(part.CreateReferenceFromName("z axis")), 0, 9, False)
    inner.AppendHybridShape upright
    Set level = hsf.AddNewPlaneOffset(Named("FSur:(" & Face("AxisSystem.1;1") & ")"), 2, False)
    body.InsertHybridShape level
    Set outline = inner.HybridSketches.Add(hsf.AddNewPlaneNormal(upright, corner))
    outline.OpenEdition().CreateClosedCircle 0, 0, 3
    sf.AddNewPad outline, 7
    hsf.GSMVisibility inner, 0`);
  expect(cold(part).solid.volume_mm3).toBeCloseTo(12000 + 63 * Math.PI);
  expectSamePart(replay(macroOfPart(part.fields())), part);
});

test("two moves at once that put sets inside each other leave both in the tree", () => {
  const part = emptyPart();
  const [first, second] = [addGeometricalSet(part), addGeometricalSet(part)];
  moveInto(part, first, second);
  expect(() => moveInto(part, second, first)).toThrow("cannot be moved into itself");
  part.write(second, { parent: first });
  expect(descendantsOf(part, PART).map(({ id }) => id)).toEqual(expect.arrayContaining([first, second]));
  expect(cold(part).warnings).toHaveLength(1);
});

test("each vertex on screen is found again where it is drawn, twins included", () => {
  const { part } = run(`Block : Disc xy, 20, 0, 5, 16`);
  const report = live(part);
  report();
  const solid = report.update.ask((context) => solidAt(context, PART));
  const { vertices } = kernel.mesh(solid);
  expect(vertices).toHaveLength(8 + 4);
  for (const { at, reference } of vertices)
    expect(kernel.formOf(solid, reference).value.point).toEqual(at.map((each) => expect.closeTo(each, 3)));
});

test("the measuring workbench takes datums, and the forms of edges and faces", () => {
  const measures = told(`Block
    Function Of(what) : Set Of = CATIA.ActiveDocument.GetWorkbench("SPAWorkbench").GetMeasurable(what) : End Function
    Dim three(2), nine(8)
    Set line = hsf.AddNewLinePtPt(At(0, 0, 20), At(3, 0, 24)) : Set plane = hsf.AddNewPlaneOffset(xy, 15, False)
    Of(At(1, 2, 3)).GetPoint three : MsgBox Join(three)
    Of(line).GetDirection three : MsgBox Join(three)
    Of(line).GetCOG three : MsgBox Join(three)
    Of(plane).GetPlane nine : MsgBox Join(nine)
    MsgBox Of(line).Length & " " & Of(line).GetAngleBetween(plane)
    MsgBox Of(plane).GetMinimumDistance(body) & " " & Of(At(43, 34, 5)).GetMinimumDistance(body)
    Set round1 = body.Sketches.Add(xy) : round1.OpenEdition().CreateClosedCircle(10, 10, 4).ReportName = 9
    sf.AddNewPad round1, 30
    MsgBox Of(Named("RSur:(" & Face("Pad.2;0:(Brp:(Sketch.2;9))") & ")")).Radius`);
  const slope = (Math.atan2(4, 3) * 180) / Math.PI;
  expect(measures).toEqual(
    [[1, 2, 3], [0.6, 0, 0.8], [1.5, 0, 22], [0, 0, 15, 1, 0, 0, 0, 1, 0], [5, slope], [5, 5], [4]].map(near),
  );
});
