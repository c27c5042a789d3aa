import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FEATURES } from "@/lib/features";
import { FEATURE_BINDINGS } from "@/lib/macro/features";
import { readName } from "@/lib/macro/references/read-name";
import { NameWriter } from "@/lib/macro/references/write-name";
import { runMacro } from "@/lib/macro/run";
import { reportOf } from "@/lib/update/report";
import { solidAt } from "@/lib/update/solids";
import { MACRO_REFERENCE_FILE, macroReference } from "@/scripts/macro-reference";
import { block, cap, kernel, solver } from "@/tests/support/model";

const START = `Set doc = CATIA.ActiveDocument : Set part = doc.Part : Set sf = part.ShapeFactory : Set pad = part.MainBody.Shapes.Item("Pad.1") : Set sel = doc.Selection`;
const cell = (brp) => `Face:(Brp:(${brp});None:();Cf11:())`;
const side = (number) => `Pad.1;0:(Brp:(Sketch.1;${number}))`;
const TOP = `part.CreateReferenceFromName("Selection_RSur:(${cell("Pad.1;2")};Pad.1_ResultOUT;Z0;G4162)")`;
const edge = (a, b) =>
  `part.CreateReferenceFromBRepName("REdge:(Edge:(${cell(a)};${cell(b)};None:(Limits1:();Limits2:());Cf11:());X)", pad)`;

/** Runs lines on a block of 100 × 60 × 20. They start at line 2. */
function run(lines, more = {}) {
  const result = runMacro({
    source: `${START}\n${lines}`,
    fileName: "a.catvbs",
    part: block(),
    solver,
    geometry: kernel,
    ...more,
  });
  result.update.run();
  return {
    ...result,
    solid: reportOf(result.update).solid,
    error: result.errors.map((each) => `${each.where}: ${each.message}`).join(),
  };
}

test("every feature and each role of its faces is bound", () => {
  for (const { type, yields, faces } of FEATURES.values()) {
    if (yields === "solid")
      expect(Object.keys(FEATURE_BINDINGS.get(type).faces).sort()).toEqual(Object.keys(faces).sort());
  }
});

test("the list of members is current", async () => {
  expect(readFileSync(MACRO_REFERENCE_FILE, "utf8")).toBe(await macroReference());
});

test("faces go by the name that a feature was made with, and a hole goes to its point or its face's centre", () => {
  const { error, solid, messages } = run(`pad.Name = "Base"
Set hole = sf.AddNewHole(${TOP}, 5)
Dim at(2) : hole.GetOrigin at : MsgBox Join(at)
sf.AddNewHoleFromPoint(10, 10, 99, ${TOP}, 5).BottomLimit.LimitMode = catUpToLastLimit
MsgBox part.MainBody.Sketches.Add(${TOP}).Name & " " & TypeName(hole) & " " & (hole Is part.MainBody.Shapes(2))`);
  expect(error).toBe("");
  expect(messages).toEqual(["50 30 20", "Sketch.4 Hole True"]);
  expect(solid.volume_mm3).toBeCloseTo(120000 - Math.PI * 25 * 25);
});

test("every face and edge of a solid is read back from its written name", () => {
  const { part, update, error } = run(`sf.AddNewHoleFromPoint 30, 30, 20, ${TOP}, 5
Set f = sf.AddNewEdgeFilletWithConstantRadius(${edge(side(1), side(2))}, 1, 4)
f.AddObjectToFillet ${edge(side(1), "Pad.1;2")}
f.AddObjectToFillet ${edge(side(2), "Pad.1;2")}
part.Update`);
  expect(error).toBe("");
  const { faces, edges } = kernel.mesh(solidAt(update.context, "body"));
  expect(faces).toHaveLength(12);
  for (const { reference } of [...faces, ...edges])
    expect(readName(part, new NameWriter(part).brepName(reference)).reference).toEqual(reference);
});

test("a recorded shaft turns about its sketch's axis", () => {
  const { error, solid } = run(`part.Inactivate pad
Set s = part.MainBody.Sketches.Add(part.OriginElements.PlaneXY)
s.OpenEdition().CreateClosedCircle 20, 0, 5
Set shaft = sf.AddNewShaftFromRef(Nothing)
shaft.SetProfileElement part.CreateReferenceFromObject(s)
part.Parameters.Item("Part1\\PartBody\\Shaft.1\\ThickThin1").Value = 2
shaft.RevoluteAxis = part.CreateReferenceFromObject(s.AbsoluteAxis.VerticalReference)
shaft.FirstAngle.Value = 180`);
  expect(error).toBe("");
  expect(solid.volume_mm3).toBeCloseTo(Math.PI * 25 * Math.PI * 20);
});

test.each([
  ["pad.Frobnicate", /a.catvbs:2: Pad.Frobnicate is not supported/],
  ["pad.MergeEnd = True", /Pad.MergeEnd = True is not supported/],
  ["pad.SecondLimit.LimitMode = catUpThruNextLimit", /catUpThruNextLimit is not supported/],
  ['sf.AddNewPad pad.Sketch, "tall"', /Type mismatch.*iHeight/],
  ["sf.AddNewPad pad.Sketch", /needs iHeight/],
  ["part.Bodies.Item 2", /no item 2/],
  ['part.CreateReferenceFromName "RSur:(Face:(Brp:(Pad.1;2"', /closing bracket/],
  [`part.CreateReferenceFromName "RSur:(${cell(side(9))})"`, /ReportName is 9/],
  ['sf.AddNewPadFromRef part.CreateReferenceFromName(""), 5 : part.Update', /Pad.2: Pick a sketch/],
  ['CATIA.Documents.Add "Drawing"', /"Drawing" is not supported/],
  ['CreateObject("Scripting.FileSystemObject").OpenTextFile "a.txt", 2', /Writing to a file/],
])("%s is an error, and writes nothing", (line, message) => {
  const { error, writes } = run(`pad.Name = "Base" : ${line}`);
  expect(error).toMatch(message);
  expect(writes.size).toBe(0);
});

test("a seed replays to the same keys, and the given part is left alone", () => {
  const part = block();
  const before = part.fields();
  const [first, second] = [0, 1].map(() => run(`sf.AddNewHole ${TOP}, 5`, { part, seed: "a" }).writes);
  expect(first.size).toBeGreaterThan(0);
  expect(second).toEqual(first);
  expect(part.fields()).toEqual(before);
});

test("the selection searches, hides, colours, picks and deletes", () => {
  const part = block();
  const { error, messages, solid } = run(
    `sel.Search "Topology.Face,all" : MsgBox sel.Count2
sel.Search "(CATPrtSearch.Pad + Name=sket*),all" : MsgBox sel.Count
sel.VisProperties.SetShow catVisPropertyNoShowAttr : sel.VisProperties.SetRealColor 255, 128, 0, 1
Dim r, g, b, shown : sel.VisProperties.GetRealColor r, g, b : sel.VisProperties.GetShow shown : MsgBox g & " " & shown
MsgBox sel.SelectElement2(Array("PlanarFace"), "Face?", False)
Set hole = sf.AddNewHole(sel.Item(1).Reference, 5)
MsgBox sel.SelectElement2(Array("Face"), "Another?", False)
sel.Add hole : sel.Delete`,
    { part, services: { selection: [cap(part, "Pad.1")] } },
  );
  expect(error).toBe("");
  expect(messages).toEqual(["6", "2", "128 1", "Normal", "Cancel"]);
  expect(solid.volume_mm3).toBeCloseTo(120000);
});

test("measures are in CATIA's units, and IsUpToDate follows edits", () => {
  const { error, messages } = run(`Set spa = doc.GetWorkbench("SPAWorkbench")
MsgBox Round(spa.GetMeasurable(part.MainBody).Volume * 1e9) & " " & Round(spa.GetMeasurable(${TOP}).Area * 1e6)
MsgBox Round(spa.GetMeasurable(${edge(side(1), "Pad.1;2")}).Length)
part.Update : MsgBox part.IsUpToDate(pad) : pad.IsSymmetric = True : MsgBox part.IsUpToDate(pad)
MsgBox Round(doc.Product.Analyze.Volume)`);
  expect(error).toBe("");
  expect(messages).toEqual(["120000 6000", "100", "True", "False", "240000"]);
});
