import { expect, test } from "vitest";
import { macroOfPart } from "@/lib/macro/recorder";
import { changeFeature } from "@/lib/part/operations/features";
import { expectSamePart, replay } from "@/tests/lib/macro/recorder/replay";
import { block, cold, formula, idOf } from "@/tests/support/model";
import { inPart } from "./in-part";

const OPENING = `Set factory = part.ShapeFactory : Set none = part.CreateReferenceFromName("")
Function Cell(name) : Cell = "Face:(Brp:(" & name & ");None:())" : End Function
Function Side(n) : Side = "Pad.1;0:(Brp:(Sketch.1;" & n & "))" : End Function
Function Named(text) : Set Named = part.CreateReferenceFromName(text) : End Function
Function Face(name) : Set Face = Named("Selection_RSur:(" & Cell(name) & ")") : End Function
Function Edge(a, b) : Set Edge = Named("Selection_REdge:(Edge:(" & Cell(a) & ";" & Cell(b) & ";None:()))") : End Function
Function Corner(a, b, c)
  Set Corner = Named("Selection_FVertex:(Vertex:(Neighbours:(" & Cell(a) & ";" & Cell(b) & ";" & Cell(c) & ")))")
End Function`;

const made = (lines) => inPart(`${OPENING}\n${lines}`, block());
const SPANDREL = 1 - Math.PI / 4;

const VARIABLE = `Set round = factory.AddNewSolidEdgeFilletWithVaryingRadius(none, 1, catLinearFilletVariation, 5)
round.AddEdgeToFillet Edge(Side(1), Side(2)), 9
round.AddImposedVertex Corner(Side(1), Side(2), "Pad.1;1"), 2
round.AddImposedVertex Corner(Side(1), Side(2), "Pad.1;2"), 3
round.ImposedVertexRadius(Corner(Side(1), Side(2), "Pad.1;2")).Value = 4`;

test.each([
  ["a variable fillet", VARIABLE, 120000 - (20 * SPANDREL * 28) / 3],
  [
    "a minimal fillet with an edge to keep",
    `factory.AddNewEdgeFilletWithConstantRadius(Edge(Side(1), Side(2)), 0, 4).AddEdgeToKeep Edge(Side(2), Side(3))`,
    120000 - 320 * SPANDREL,
  ],
  [
    "a tritangent and a face-face fillet",
    `factory.AddNewTritangentFillet Face(Side(1)), Face(Side(3)), Face(Side(2))
    factory.AddNewFaceFillet(none, Face(Side(4)), 5).FirstFace = Face(Side(1))`,
    120000 - 20 * SPANDREL * 1825,
  ],
  [
    "a draft filled in through its domain",
    `Set domain = factory.AddNewDraft(none, none, 0, none, 0, 0, 1, 0, 5, 0).DraftDomains.Item(1)
    domain.AddFaceToDraft Face(Side(1))
    domain.AddFaceToDraft Face(Side(3))
    domain.NeutralElement = Face("Pad.1;2")
    domain.PullingDirectionElement = Face("Pad.1;2")
    domain.SetPullingDirection 0, 0, -1
    domain.DraftAngle.Value = 45`,
    120000 - 400 * 100,
  ],
  [
    "a shell with a thicker floor",
    `factory.AddNewShell(Face("Pad.1;2"), 2, 0).AddFaceToRemove Face(Side(4))
    factory.AddNewThickness Face("Shell.1_ResultOUT;1:(Brp:(Pad.1;1))"), 3`,
    120000 - 98 * 56 * 15,
  ],
])("a macro makes %s, and its export makes the same part", (_, lines, volume) => {
  const { part, report } = made(lines);
  expect(report.solid.volume_mm3).toBeCloseTo(volume, 1);
  expectSamePart(replay(macroOfPart(part.fields())), part);
});

test("a vertex keeps its radius and its formula when another is taken away", () => {
  const { part } = made(VARIABLE);
  formula(part, "VariableFillet.1\\Vertex.2\\Radius", "Height * 0.45");
  const id = idOf(part, "VariableFillet.1");
  changeFeature(part, id, { inputs: { vertices: part.item(id).inputs.vertices.slice(1) } });
  expect(cold(part).solid.volume_mm3).toBeCloseTo(120000 - 20 * SPANDREL * 81, 6);
});
