import { expect, test } from "vitest";
import { createGeometry } from "@/kernel/geometry";
import { loadNodeOpenCascade } from "@/kernel/node";
import { macroOfPart } from "@/lib/macro/recorder";
import { MAIN_BODY } from "@/lib/part/fields";
import { solidAt } from "@/lib/update/solids";
import { expectSamePart, replay } from "@/tests/lib/macro/recorder/replay";
import { cold, errorsOf, kernel, live, set } from "@/tests/support/model";
import { box, drawn, made, refusalOf, round } from "@/tests/support/part-macro";

const { PI } = Math;
const PLATE = `Set none = part.CreateReferenceFromName("")
Set origin = part.OriginElements
${drawn("outline", "xy", box(-50, -40, 50, 40))}sf.AddNewPad outline, 10\n`;
const pocket = (curves, depth = 10) =>
  `${drawn("cut", "xy", curves)}Set bore = sf.AddNewPocket(cut, ${depth})
bore.DirectionOrientation = catRegularOrientation\n`;
const BORED = PLATE + pocket(round(20, 10, 2));
const grid = (item, numbers, more = "True, True, 0") =>
  `Set pattern = sf.AddNewRectPattern(${item}, ${numbers}, none, none, ${more})\n`;
const crown = (numbers, more = "True, 0, True") =>
  `Set pattern = sf.AddNewCircPattern(bore, ${numbers}, none, origin.PlaneXY, ${more})\n`;
const face = (brp) => `Face:(Brp:(${brp});None:();Cf11:())`;
const faceOf = (brp) => `part.CreateReferenceFromName("Selection_RSur:(${face(brp)};Nowhere)")`;
const WALL = "Pocket.1;0:(Brp:(Sketch.2;1))";
const rim = (brp) =>
  `part.CreateReferenceFromBRepName("REdge:(Edge:(${face(brp)};${face("Pad.1;2")};None:(Limits1:();Limits2:());Cf11:()))")`;
const roundRim = (brp) => `Set blend = sf.AddNewEdgeFilletWithConstantRadius(${rim(brp)}, 1, 1)\n`;
/** By Pappus: a fillet of 1 mm on the rim of a bore of radius 2 mm. */
const BLEND = (1 - PI / 4) * 2 * PI * (2 + (10 - 3 * PI) / (12 - 3 * PI));

function solidOf(part) {
  const report = live(part);
  report();
  return solidAt(report.update.context, MAIN_BODY);
}

/** The volume inside the triangles, which is wrong if any of them face inward. */
function drawnVolume({ positions, triangles }) {
  let sum = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => positions.subarray(3 * triangles[at + corner]));
    for (const i of [0, 1, 2])
      sum += a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]);
  }
  return sum / 6;
}

/** Also exports the part as a macro, which must rebuild it. */
function expectSolid(source, volume, centroid = []) {
  const { part } = made(source);
  const solid = solidOf(part);
  const found = kernel.propertiesOf(solid);
  expect(found.volume).toBeCloseTo(volume, 3);
  centroid.forEach((value, axis) => expect(found.centroid[axis]).toBeCloseTo(value, 7));
  expect(drawnVolume(kernel.mesh(solid)) / volume).toBeCloseTo(1, 2);
  expectSamePart(replay(macroOfPart(part.fields())), part);
  return part;
}

function expectHoles(source, centres, each = 40 * PI) {
  const volume = 80000 - each * centres.length;
  const moment = (axis) => centres.reduce((sum, at) => sum + at[axis], 0);
  return expectSolid(
    source,
    volume,
    [0, 1].map((axis) => (-each * moment(axis)) / volume),
  );
}

const polar = (radius, degrees) => [Math.cos, Math.sin].map((f) => radius * f((degrees * PI) / 180));

test("a grid is reversed, starts from its second column and has a position off", () => {
  expectHoles(
    `${BORED}${grid("bore", "3, 2, 8, 15, 2, 1", "True, False, 0")}pattern.DesactivatePosition 1, 2`,
    [
      [12, 10],
      [20, 10],
      [28, 10],
      [20, -5],
      [28, -5],
    ],
  );
});

test("a grid is turned and unequally spaced", () => {
  const unequal = `pattern.FirstRectangularPatternParameters = catUnequalSpacing
pattern.SetInstanceSpacing 3, 13, 1`;
  expectHoles(BORED + grid("bore", "3, 1, 6, 1, 1, 1", "True, True, 90") + unequal, [
    [20, 10],
    [20, 16],
    [20, 29],
  ]);
});

test("circles of copies go clockwise, or make a complete crown", () => {
  const bored = PLATE + pocket(round(20, 0, 2));
  expectHoles(`${bored}${crown("2, 2, 10, 50, 1, 1", "False, 0, True")}pattern.DesactivatePosition 2, 1`, [
    polar(20, 0),
    polar(20, -50),
    polar(30, -50),
  ]);
  const whole = "pattern.CircularPatternParameters = catCompleteCrown : pattern.DesactivatePosition 1, 2";
  expectHoles(
    bored + crown("1, 5, 10, 1, 1, 1") + whole,
    [0, 144, 216, 288].map((at) => polar(20, at)),
  );
  const unequal = `pattern.CircularPatternParameters = catUnequalAngularSpacing
pattern.SetUnequalStep 3 : pattern.SetInstanceAngularSpacing 2, 30`;
  expectHoles(
    bored + crown("1, 2, 10, 70, 1, 1") + unequal,
    [0, 30, 100].map((at) => polar(20, at)),
  );
});

test("copies turn only with radial alignment", () => {
  // A quarter turn carries the slot's centre to y = 36, where the plate ends 4 mm further on.
  const slotted = PLATE + pocket(box(30, -1, 42, 1));
  expectSolid(slotted + crown("1, 2, 1, 90, 1, 1"), 80000 - 240 - 200);
  expectSolid(slotted + crown("1, 2, 1, 90, 1, 1", "True, 0, False"), 80000 - 240 - 240);
});

test("a user pattern follows its points, and its copies can be rounded", () => {
  const points = drawn("places", "xy", ["CreatePoint -30, 5", "CreatePoint 0, -20", "CreatePoint 7, 30"]);
  const pattern = `${BORED}${points}Set pattern = sf.AddNewUserPattern(bore, 3)
pattern.AddFeatureToLocatePositions places : pattern.DesactivatePosition 2, 1\n`;
  expectHoles(pattern, [
    [20, 10],
    [-30, 5],
    [7, 30],
  ]);
  expectSolid(
    pattern + roundRim(`UserPattern.1_ResultOUT;(Brp:(Sketch.3;1);Brp:(${WALL}))`),
    80000 - 120 * PI - BLEND,
  );
});

test("a mirror copies a feature with its fillet, and a pattern copies the mirror", async () => {
  const source = `${BORED}${roundRim(WALL)}Set image = sf.AddNewMirror(origin.PlaneYZ)
image.AddObjectToMirror bore : image.AddObjectToMirror blend
${grid("image", "1, 2, 1, 12, 1, 1")}`;
  const part = expectHoles(
    source,
    [
      [20, 10],
      [-20, 10],
      [20, 22],
      [-20, 22],
    ],
    40 * PI + BLEND,
  );
  const forgetful = createGeometry(await loadNodeOpenCascade(), 1);
  expect(forgetful.propertiesOf(solidOf(part)).volume).toBeCloseTo(80000 - 4 * (40 * PI + BLEND), 3);
});

test("a fillet stays on its copy when the pattern grows, and is lost with it", () => {
  const copy = `RectPattern.1_ResultOUT;-1-0:(Brp:(${WALL}))`;
  const part = expectSolid(
    BORED + grid("bore", "2, 1, 9, 1, 2, 1") + roundRim(copy),
    80000 - 80 * PI - BLEND,
  );
  set(part, "PartBody\\RectPattern.1\\NumberInDir1", "4");
  set(part, "PartBody\\RectPattern.1\\RowInDir1", "3");
  const { volume, centroid } = kernel.propertiesOf(solidOf(part));
  expect(-centroid[0] * volume).toBeCloseTo(40 * PI * (2 + 11 + 20 + 29) + 11 * BLEND, 3);
  set(part, "PartBody\\RectPattern.1\\RowInDir1", "1");
  expect(errorsOf(cold(part))).toMatch(/copy \(-1, 0\) of Pocket.1's .*no longer exists/);
});

const ROD = `Set none = part.CreateReferenceFromName("") : Set origin = part.OriginElements
${drawn("disc", "xy", round(20, 10, 5))}sf.AddNewPad disc, 8
Set shapes = part.HybridShapeFactory
Set spot = shapes.AddNewPointCoord(1, 2, 3)
Set upright = shapes.AddNewLinePtDir(spot, shapes.AddNewDirectionByCoord(0, 0, 1), 0, 1, False)\n`;

test.each([
  ["sf.AddNewTranslate2(10).HybridShape.Direction = shapes.AddNewDirectionByCoord(3, 4, 0)", 1, [26, 18, 4]],
  ["sf.AddNewRotate2 upright, 90", 1, [-7, 21, 4]],
  ["sf.AddNewSymmetry2 origin.PlaneZX", 1, [20, -10, 4]],
  ["sf.AddNewSymmetry2 spot", 1, [-18, -6, 2]],
  ["sf.AddNewScaling spot, 2", 8, [39, 18, 5]],
  ["sf.AddNewMirror origin.PlaneXY", 2, [20, 10, 0]],
  [grid("part.MainBody", "3, 1, 15, 1, 1, 1"), 3, [35, 10, 4]],
])("transformation %# acts on the whole solid", (line, times, centroid) => {
  const part = expectSolid(ROD + line, 200 * PI * times, centroid);
  const origins = kernel.mesh(solidOf(part)).faces.flatMap(({ reference }) => reference.origins);
  expect(origins.filter((origin) => /^[^:]*:end$/.test(origin))).toHaveLength(1);
});

const other = (source) => `Set other = part.Bodies.Add()
${source.replaceAll("part.MainBody", "other")}part.InWorkObject = part.MainBody\n`;
/** A bar through the plate, sticking out by 10 mm at one end and by 30 mm at the other. */
const CROSSED = PLATE + other(`${drawn("bar", "xy", box(-60, 0, 80, 5))}sf.AddNewPad bar, 4\n`);
const PLATE_END = faceOf("Pad.1;0:(Brp:(Sketch.1;2))");
const barSide = (number) => faceOf(`Pad.2;0:(Brp:(Sketch.2;${number}))`);

test.each([
  ["sf.AddNewAdd other", 80800],
  ["sf.AddNewAssemble other", 80800],
  ["sf.AddNewRemove other", 78000],
  ["sf.AddNewIntersect other", 2000],
  [`sf.AddNewTrim(other).AddFaceToRemove ${barSide(2)}`, 80200],
  [`sf.AddNewTrim(other).AddFaceToKeep ${barSide(2)}`, 80600],
  [`sf.AddNewTrim(other).AddFaceToRemove2 ${barSide(1)}, ${PLATE_END}`, 80200],
  [`sf.AddNewTrim(other).AddFaceToKeep2 ${barSide(1)}, ${PLATE_END}`, 80600],
])("boolean %# combines two bodies", (line, volume) => {
  expectSolid(CROSSED + line, volume);
});

test("a body of pockets, patterned, is assembled as material to remove", () => {
  const tool = other(pocket(round(20, 10, 2)) + grid("bore", "2, 1, 7, 1, 1, 1"));
  expectHoles(`${PLATE}${tool}sf.AddNewAssemble other`, [
    [20, 10],
    [27, 10],
  ]);
});

test("a body may stand on the body that then uses it", () => {
  const boss = `Set top = other.Sketches.Add(${faceOf("Pad.1;2")})
top.OpenEdition().CreateClosedCircle 0, 0, 3 : top.CloseEdition : sf.AddNewPad top, 5\n`;
  expectSolid(`${PLATE}${other(boss)}sf.AddNewAdd other`, 80000 + 45 * PI);
});

test.each([
  [/1000000 instances, and the limit is 1000/, BORED + grid("bore", "1000, 1000, 1, 1, 1, 1")],
  [/must be from 1 to 2/, BORED + grid("bore", "2, 1, 9, 1, 3, 1")],
  [/spacing is zero/, BORED + grid("bore", "2, 1, 0, 1, 1, 1")],
  [/No copy changes the solid/, BORED + grid("bore", "2, 1, 500, 1, 1, 1")],
  [/Sketch.2 is not one/, BORED + grid("cut", "2, 1, 9, 1, 1, 1")],
  [/already used by Add.1/, `${CROSSED}sf.AddNewAdd other : sf.AddNewRemove other`],
  [/combined with itself/, `${CROSSED}part.InWorkObject = other : sf.AddNewAdd other`],
  [/runs over 2 pieces/, `${CROSSED}sf.AddNewTrim(other).AddFaceToRemove ${barSide(1)}`],
])("a refusal says %s", (message, source) => {
  expect(refusalOf(source)).toMatch(message);
});
