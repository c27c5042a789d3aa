import { expect, test } from "vitest";
import { macroOfPart } from "@/lib/macro/recorder";
import { replay } from "@/tests/lib/macro/recorder/replay";
import { block, cold, errorsOf, set } from "@/tests/support/model";
import { attempt, inPart } from "./in-part";

const { PI } = Math;

const ON_XY = `Set sketch = part.MainBody.Sketches.Add(part.OriginElements.PlaneXY)
Set f = sketch.OpenEdition() : Set c = sketch.Constraints
`;
const PAD = "\npart.ShapeFactory.AddNewPad sketch, 2 : part.Update";

/** Runs a macro, and checks the volume of its part and of that part's own macro. */
function expectVolume(lines, volume, start?) {
  const { part, report, messages } = inPart(lines, start);
  const copy = replay(macroOfPart(part.fields()));
  for (const each of [report, cold(copy)]) {
    expect(errorsOf(each)).toBe("");
    expect(each.solid.volume_mm3).toBeCloseTo(volume, 4);
  }
  return { part, copy, messages };
}

test("an ellipse takes its two radii from dimensions", () => {
  const { messages } = expectVolume(
    `${ON_XY}Set e = f.CreateClosedEllipse(5, 5, 1, 1, 20, 10)
c.AddMonoEltCst(catCstTypeMajorRadius, e).Dimension.Value = 30
c.AddMonoEltCst(catCstTypeMinorRadius, e).Dimension.Value = 12
MsgBox Round(e.MajorRadius, 6) & " " & Round(e.MinorRadius, 6)${PAD}`,
    2 * PI * 360,
  );
  expect(messages).toEqual(["30 12"]);
});

test("half an ellipse and a spline close a profile", () => {
  expectVolume(
    `${ON_XY}f.CreateEllipse 0, 0, 1, 0, 20, 10, 4 * Atn(1), 8 * Atn(1)
Dim poles(2)
Set poles(0) = f.CreateControlPoint(-20, 0) : Set poles(1) = f.CreateControlPoint(0, 16) : Set poles(2) = f.CreateControlPoint(20, 0)
f.CreateSpline poles${PAD}`,
    2 * (100 * PI + 400),
  );
});

test("a spline that ends on its start is closed", () => {
  const points = "Set p = f.CreateControlPoint(10, 0)\n";
  const poles =
    "Array(p, f.CreateControlPoint(0, 10), f.CreateControlPoint(-10, 0), f.CreateControlPoint(0, -10), p)";
  expectVolume(`${ON_XY}${points}f.CreateSpline ${poles}${PAD}`, 610);
});

test("regions are named by a place or by their outline", () => {
  expectVolume(
    `${ON_XY}Set disc = f.CreateClosedCircle(0, 0, 10) : Set across = f.CreateLine(-20, 0, 20, 0)
f.CreateClosedCircle 0, 0, 4
Set pad = part.ShapeFactory.AddNewPadFromRef(sketch.RegionAt(0, 7), 2)
pad.SetInput "profile", Array(sketch.RegionAt(0, 7), sketch.RegionAt(0, 1), sketch.RegionAt(0, -1))`,
    2 * (50 + 8) * PI,
  );
});

test("a projected outline is a profile, and holds a dimension, as the solid changes", () => {
  const { part, copy } = expectVolume(
    `Set top = part.CreateReferenceFromName("Selection_RSur:(Face:(Brp:(Pad.1;2);None:();Cf11:());Pad.1_ResultOUT;Z0;G4162)")
Set sketch = part.MainBody.Sketches.Add(top) : Set f = sketch.OpenEdition()
Set outline = f.CreateProjections(top)
Set eye = f.CreateClosedCircle(90, 30, 5)
sketch.Constraints.AddBiEltCst catCstTypeDistance, eye.CenterPoint, outline.Item(4)${PAD}`,
    6000 * 22 - 50 * PI,
    block(),
  );
  for (const each of [part, copy]) {
    set(each, "Width", "40mm");
    expect(cold(each).solid.volume_mm3).toBeCloseTo(2400 * 22 - 50 * PI, 4);
  }
});

test.each([
  ["f.CreateClosedEllipse 0, 0, 1, 0, 5, 0", /radii must be greater than zero/],
  ["f.CreateSpline Array(f.CreateControlPoint(0, 0))", /at least two points/],
  ["sketch.RegionAt 1, 1", /no region at H 1 mm/],
  ["f.CreateProjection part.OriginElements.PlaneXY", /No point or curve comes from xy plane/],
])("%s is refused", (line, message) => {
  expect(errorsOf(attempt(ON_XY + line))).toMatch(message);
});
