import { expect, test } from "vitest";
import { macroOfPart } from "@/lib/macro/recorder";
import { runMacro } from "@/lib/macro/run";
import {
  block,
  circle,
  cold,
  emptyPart,
  errorsOf,
  kernel,
  prism,
  set,
  sketchOn as addSketch,
  solver,
} from "@/tests/support/model";
import { attempt, inPart } from "./in-part";

const NAMES = `Set body = part.MainBody : Set shapes = part.ShapeFactory : Set planes = part.OriginElements`;
const TOP = `part.CreateReferenceFromName("Selection_RSur:(Face:(Brp:(Pad.1;2);None:());Pad.1_ResultOUT)")`;
const FRONT_EDGE = `part.CreateReferenceFromBRepName("FEdge:(Edge:(Face:(Brp:(Pad.1;2));Face:(Brp:(Pad.1;0:(Brp:(Sketch.1;1))))))")`;
const sketchOn = (support) => `Set sketch = body.Sketches.Add(${support}) : Set draw = sketch.OpenEdition`;

const build = (lines, part = block()) => inPart(`${NAMES}\n${lines}`, part);
const volumeOf = ({ report }) => report.solid.volume_mm3;
const BLOCK = 100 * 60 * 20;

test("a feature follows its sketch although the pad before that was put back in work", () => {
  const built = build(`${sketchOn(TOP)}
    draw.CreateClosedCircle 30, 30, 4
    part.InWorkObject = body.Shapes.Item("Extrusion.1")
    shapes.AddNewPocket(sketch, 3).FirstLimit.LimitMode = catUpThruNextLimit
    Debug.Print sketch.Parent.Parent.Name`);
  expect(volumeOf(built)).toBeCloseTo(BLOCK - 16 * Math.PI * 20);
  expect(built.printed).toEqual(["PartBody"]);
});

test("a circle that is given two ends becomes an arc, and a centre line is no part of a pad's profile", () => {
  const built = build(
    `Set sketch = part.HybridBodies.Item("Set géométrique.1").HybridSketches.Add(planes.PlaneXY)
    Set draw = sketch.OpenEdition
    Set round = draw.CreateCircle(0, 0, 10, 0, 0)
    round.StartPoint = draw.CreatePoint(0, 10) : round.EndPoint = draw.CreatePoint(10, 0)
    draw.CreateLine 10, 0, 0, 0 : draw.CreateLine 0, 0, 0, 10
    sketch.CenterLine = draw.CreateLine(-20, -3, 20, -3)
    part.InWorkObject = body : shapes.AddNewPad sketch, 2`,
    emptyPart(),
  );
  expect(volumeOf(built)).toBeCloseTo(75 * Math.PI * 2);
});

test.each([1, -1])("an angle to a projected edge keeps its size whichever way that runs (%i)", (way) => {
  const { printed } = build(`${sketchOn(TOP)}
    Set mark = draw.CreateProjections(${FRONT_EDGE}).Item("Empreinte.1")
    Set angle = sketch.Constraints.AddBiEltCst(catCstTypeAngle, mark, draw.CreateLine(10, 10, 20, 20))
    angle.AngleSector = ${way > 0 ? "catCstAngleSector0" : "catCstAngleSector1"}
    Debug.Print Round(angle.Dimension.Value, 6)`);
  expect(printed).toEqual(["45"]);
});

test("a sketch follows the datums that are brought into it, also once exported", () => {
  const { part, report } = build(
    `Set wire = part.HybridShapeFactory
    Set wall = wire.AddNewPlaneOffset(planes.PlaneYZ, 30, False) : body.InsertHybridShape wall
    Set spot = wire.AddNewPointCoord(5, 7, 9) : body.InsertHybridShape spot
    ${sketchOn("planes.PlaneXY")}
    Set trace = draw.CreateIntersections(wall).Item("Mark.1") : trace.Construction = True
    Set round = draw.CreateClosedCircle(5, 7, 25)
    With sketch.Constraints
      .AddBiEltCst catCstTypeOn, round.CenterPoint, draw.CreateProjection(spot)
      .AddBiEltCst catCstTypeTangency, round, trace
    End With
    shapes.AddNewPad sketch, 1`,
    emptyPart(),
  );
  expect(report.solid.volume_mm3).toBeCloseTo(625 * Math.PI);
  set(part, "Plane.1\\Offset", "15mm");
  expect(cold(part).solid.volume_mm3).toBeCloseTo(100 * Math.PI);
  const source = macroOfPart(part.fields());
  const again = runMacro({ source, fileName: "a.CATScript", part: emptyPart(), solver, geometry: kernel });
  expect(errorsOf(again)).toBe("");
  expect(cold(again.part).solid.volume_mm3).toBeCloseTo(100 * Math.PI);
});

test("a pasted sketch has its own elements and dimensions", () => {
  const built = build(`With CATIA.ActiveDocument.Selection
      .Add body.Sketches.Item(1) : .Copy : .Clear : .Add ${TOP} : .Paste
    End With
    Set sketch = body.Sketches.Item("Esquisse.2")
    sketch.Constraints.Item(6).Dimension.Value = 10
    shapes.AddNewPad sketch, 5`);
  expect(volumeOf(built)).toBeCloseTo(BLOCK + 10 * 60 * 5);
});

test("paths in another language are understood, also in a formula", () => {
  const built = build(
    `${sketchOn("planes.PlaneXY")}
    sketch.Constraints.AddMonoEltCst MECMOD.CatConstraintType.catCstTypeRadius, draw.CreateClosedCircle(0, 0, 3)
    shapes.AddNewPad sketch, 1
    Set height = params.Item("Teil7\\Hauptkörper\\Block.1\\Begrenzung1\\Länge")
    rels.CreateFormula "", "", height, "\`Corps principal\\Esquisse.1\\Rayon.1\\Rayon\` + 草图.1\\半径.1\\半径"`,
    emptyPart(),
  );
  expect(volumeOf(built)).toBeCloseTo(9 * Math.PI * 6);
});

test("a new dimension sees what an earlier one, or a formula, has moved since", () => {
  const { printed } = build(`${sketchOn("planes.PlaneXY")}
    Set line = draw.CreateLine(0, 0, 10, 0) : line.StartPoint = sketch.AbsoluteAxis.Origin
    Function Reach()
      Set size = sketch.Constraints.AddTriEltCst(1, line.StartPoint, line.EndPoint, sketch.AbsoluteAxis.HorizontalReference)
      size.Mode = catCstModeDrivenDimension : Reach = Round(params.Item(params.GetNameToUseInRelation(size.Dimension)).Value, 6)
    End Function
    sketch.Constraints.AddMonoEltCst catCstTypeHorizontality, line
    Set length = sketch.Constraints.AddMonoEltCst(catCstTypeLength, line).Dimension
    Set other = draw.CreatePoint(50, 0) : sketch.Constraints.AddMonoEltCst catCstTypeReference, other
    Function Gap()
      Gap = Round(sketch.Constraints.AddBiEltCst(catCstTypeDistance, line.EndPoint, other).Dimension.Value, 6)
      sketch.Constraints.Remove sketch.Constraints.Count
    End Function
    length.Value = 20 : Debug.Print Gap()
    rels.CreateFormula "", "", length, "Height + 5mm" : Debug.Print Gap()
    params.Item("Height").Value = 1 : Debug.Print Gap()
    Debug.Print Reach()`);
  expect(printed).toEqual(["30", "25", "44", "6"]);
});

test("a macro runs an action", () => {
  const action = `Set grow = rels.CreateAction("Grow", "", "by: Length", "Height = Height + by")`;
  expect(volumeOf(build(`${action} : grow.Run Array(5) : grow.Run Array(params.Item("Depth"))`))).toBeCloseTo(
    100 * 60 * 85,
  );
  expect(errorsOf(attempt(`${action} : grow.Run`, block()))).toMatch(/Grow needs 1 argument, not 0/);
});

test("on the zx plane a macro draws, and patterns, along Z and then X", () => {
  const { report } = build(
    `${sketchOn("part.HybridShapeFactory.AddNewPlaneOffset(planes.PlaneZX, 4, False)")}
    draw.CreateClosedCircle 10, 20, 1
    shapes.AddNewRectPattern shapes.AddNewPad(sketch, 2), 2, 2, 6, 8, 1, 1, planes.PlaneZX, planes.PlaneZX, True, True, 0`,
    emptyPart(),
  );
  expect(report.solid.centroid_mm).toEqual([24, 5, 13].map((each) => expect.closeTo(each)));
});

test("a sketch that a person drew on the zx plane is exported as it lies", () => {
  const part = emptyPart();
  const sketch = addSketch(part, "zx");
  circle(part, sketch, [10, 20], 1);
  prism(part, "pad", sketch, 2);
  const source = macroOfPart(part.fields());
  const again = runMacro({ source, fileName: "a.CATScript", part: emptyPart(), solver, geometry: kernel });
  expect(cold(again.part).solid.centroid_mm).toEqual([-10, 1, 20].map((each) => expect.closeTo(each)));
});
