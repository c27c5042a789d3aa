import { expect, test } from "vitest";
import { plainValue } from "@/lib/ekl/list-data";
import { addFeature } from "@/lib/part/operations/features";
import { runScript } from "@/lib/update/script";
import * as m from "@/tests/support/model";

const DIAMETERS = [10, 12, 8, 12, 10, 6];
const DEPTHS = [5, 8, 10, 6, 7, 9];

const part = m.block(120, 60, 20);
DIAMETERS.forEach((diameter, index) =>
  addFeature(part, "hole", {
    inputs: { support: [m.cap(part, "Pad.1")] },
    values: { diameter: diameter / 1000, depth: DEPTHS[index] / 1000, h: 0.01 + index * 0.02, v: 0.03 },
  }),
);
m.parameter(part, "Total", "0mm");
const report = m.live(part);
report();

const START = 'let all (List) all = PartBody -> Query("Hole", "")\n';
const holes = (...numbers) => numbers.map((number) => `PartBody\\Hole.${number}`);
const metres = (...sizes) => sizes.map((size) => expect.closeTo(size / 1000, 12));

test.each([
  ['(all -> Filter("Hole", "x.Diameter > 9mm")).Size()', 4],
  ['(PartBody.Children -> Filter("Hole", "")).Size()', 6],
  ['(all -> Filter("Hole", "x.Name == \\"Hole.3\\" ")).Size()', 1],
  ['all -> Compute("+", "Hole", "x.Diameter+x.Depth", Total) List(Total)', metres(58 + 45)],
  ['all -> Extract("Hole", "LENGTH", "y=x.Diameter+x.Depth")', metres(15, 20, 18, 18, 17, 15)],
  ['all -> Sort(">", "Hole", "LENGTH", "y=x.Depth")', holes(3, 6, 2, 5, 4, 1)],
  ['all -> Sort(">", "LENGTH", "LENGTH", "y=x.Diameter")', holes(2, 4, 1, 5, 3, 6)],
  ["all.Intersect(List(Hole.1, Hole.2, Pad.1), “HOle”, “x.Diameter == 12mm”)", holes(2)],
  ["all.Subtract(List(Hole.1, Hole.2), “Hole”, “x.Diameter == 12mm”)", holes(4)],
  ["all.Junction(all, “Hole”, “Hole”, “x.Diameter == y.Depth AND y.Diameter > 10mm”)", holes(3, 6)],
  [
    "all.Split(“Hole”, “Length”, “y = x.Diameter”)",
    [metres(10, 12, 8, 6), holes(1, 5), holes(2, 4), holes(3), holes(6)],
  ],
  ['all -> Apply("Hole", "x.Depth = 4mm") List(Hole.1.Depth, Hole.6.Depth)', metres(4, 4)],
  [
    "let list (List) list -> AddItem(PartBody\\Hole.2 ,1) list -> AddItem(PartBody\\Hole.3 ,2) list",
    holes(2, 3),
  ],
  ["Pad.1.GetSubElements(2).Filter(“Surface”, “area(x) > 2000mm2”).Size()", 4],
  [
    'let s = "" let joined = "" for s in Hole.1 -> ListAttributeNames ("String", false) { joined = joined + Hole.1 -> GetAttributeString (s) } joined',
    expect.stringMatching(/^Hole\.1/),
  ],
  [
    `let pad (GeometricFeature) let faces (List) let face (CATFace)
     set pad = PartBody\\Pad.1 faces = pad->GetSubElements(2) set face = faces[1]
     face->SetAttributeInteger("Count", 5) face->SetAttributeString("Finish", "Raw")
     face->SetAttributeInteger("Count", 9) face->SetAttributeString("Finish", "Ground")
     List(face->GetAttributeInteger("Count"), face->GetAttributeString("Finish"), face->ListAttributeNames("String", false))`,
    [9, "Ground", expect.arrayContaining(["Name", "Finish"])],
  ],
])("over six holes, %s", (text, expected) => {
  const { value, errors } = runScript(report.update, START + text, "script");
  expect(errors).toEqual([]);
  expect(plainValue(value)).toEqual(expected);
});
