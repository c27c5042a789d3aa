import { describe, expect, test } from "vitest";
import { arc, box, drawn, lines, loop, made, refusalOf, round, sideOfPad } from "@/tests/support/part-macro";
import { expectClose } from "./parts";

const { PI } = Math;
const solidOf = (source) => made(source).report.solid;
const volumeOf = (source) => solidOf(source).volume_mm3;

/** The profile stands across Y at y = 0. */
const rib = (path, profile, more = "") =>
  `${drawn("path", "xy", path)}${drawn("section", "zx", profile)}Set rib = sf.AddNewRib(section, path)\n${more}`;

describe("ribs and slots", () => {
  const bend = [...lines([20, -10], [20, 30]), arc(10, 30, 10, 0, 90), ...lines([10, 40], [-5, 40])];

  test.each([
    ["a line and a bend, from partway", bend, round(20, 0, 3), 9 * PI * (55 + 5 * PI)],
    ["a bend, as a tube", bend, [round(20, 0, 3), round(20, 0, 2)], 5 * PI * (55 + 5 * PI)],
    ["a circle", round(0, 0, 20), box(21, 0, 25, 3), 12 * 46 * PI],
    ["a corner", lines([20, 0], [20, 30], [-20, 60]), round(20, 0, 3), 9 * PI * 80],
    ["a closed frame, inside it", box(-20, -10, 20, 30), box(15, 0, 18, 4), 4 * (36 * 36 - 30 * 30)],
    ["a closed frame, from its corner", box(-20, 0, 20, 30), box(19, 0, 22, 4), 4 * (44 * 34 - 38 * 28)],
  ])("along %s", (_name, path, profile, volume) => {
    const solid = solidOf(rib(path, profile));
    expectClose(solid.volume_mm3, volume, 1e-7);
    expect(solid.solids).toBe(1);
  });

  test("a sharp corner between an arc and a line is filled", () => {
    const solid = solidOf(rib([arc(0, 0, 20, -90, 90), ...lines([0, 20], [0, -20])], box(20, 0, 22, 3)));
    expectClose(solid.volume_mm3, 3 * (42 * PI + 80 + 8), 1e-7);
  });

  test("a pulling direction keeps the profile parallel to itself", () => {
    const pulled = rib(
      arc(0, 0, 20, 0, 30),
      box(19, 0, 21, 3),
      "rib.PullingDirElement = part.OriginElements.PlaneYZ",
    );
    expectClose(volumeOf(pulled), 60, 1e-5);
    expectClose(volumeOf(`${pulled}\nrib.SetKeepAngleOption`), 20 * PI);
    expectClose(volumeOf(`${pulled}\nrib.ReferenceSurfaceElement = part.OriginElements.PlaneXY`), 20 * PI);
  });

  test("merged ends run on to the solid, or out of it", () => {
    const wall = `${drawn("wall", "xy", box(0, 30, 40, 40))}sf.AddNewPad(wall, 10).IsSymmetric = True`;
    const merged = "rib.MergeMode = catMergeOn";
    expectClose(volumeOf(wall + rib(lines([20, 0], [20, 12]), round(20, 0, 2), merged)), 8000 + 120 * PI);
    const slot = rib(lines([20, 0], [20, 33]), round(20, 0, 2), merged).replace("AddNewRib", "AddNewSlot");
    expectClose(volumeOf(wall + slot), 8000 - 40 * PI);
  });

  test.each([
    [[...lines([20, 0], [20, 5]), ...lines([20, 6], [20, 9])], /gap or a branch/],
    [arc(18, 0, 2, 0, 90), /too wide for a bend/],
    [lines([20, 0], [40, 0]), /lies in its profile's plane/],
  ])("a bad centre curve is refused", (path, message) => {
    expect(refusalOf(rib(path, round(20, 0, 3)))).toMatch(message);
  });
});

describe("stiffeners", () => {
  const angle = `${drawn("section", "yz", loop([0, 0], [60, 0], [60, 4], [4, 4], [4, 40], [0, 40]))}
sf.AddNewPad(section, 15).IsSymmetric = True`;
  const ANGLE = 30 * 384;
  const web = (profile, more = "") =>
    `${angle}${drawn("web", "yz", profile)}Set rib = sf.AddNewStiffener(web)\nrib.Thickness.Value = 1.5\n${more}`;

  test.each([
    ["a short line", lines([14, 19], [24, 14]), 400],
    ["a line drawn the other way", lines([24, 14], [14, 19]), 400],
    ["a line through both legs", lines([-6, 29], [54, -1]), 400],
    ["a line from tip to tip", lines([4, 40], [60, 4]), 1008],
    ["a hollow arc", arc(24, 24, 20, 180, 270), 400 - 100 * PI],
    ["two lines", lines([10, 20], [30, 20], [30, 10]), 26 * 16],
  ])("from %s", (_name, profile, area) => expectClose(volumeOf(web(profile)), ANGLE + 3 * area));

  test("a one-sided stiffener can be reversed", () => {
    const oneSided = web(lines([14, 19], [24, 14]), "rib.IsSymmetric = False");
    const moment = (source) => solidOf(source).centroid_mm[0] * (ANGLE + 600);
    expectClose(moment(oneSided), 450, 1e-7);
    expectClose(moment(`${oneSided}\nrib.ReverseThickness`), -450, 1e-7);
  });

  test("the depth is reversed where both sides meet material", () => {
    const frame = `${drawn("section", "yz", box(0, 0, 50, 30), box(5, 5, 45, 25))}sf.AddNewPad section, 10
${drawn("web", "yz", lines([15, 10], [15, 20]))}Set rib = sf.AddNewStiffener(web)\nrib.IsSymmetric = False\n`;
    expectClose(volumeOf(frame), 7000 + 400);
    expectClose(volumeOf(`${frame}rib.ReverseDepth`), 7000 + 1200);
  });

  test("one that the solid does not close is refused", () => {
    expect(refusalOf(web(lines([10, 20], [30, 25])))).toMatch(/does not close the stiffener/);
  });
});

describe("macros", () => {
  const rod = `${drawn("section", "xy", round(0, 0, 20))}sf.AddNewPad section, 30\n`;

  test("a groove turns about a picked axis, and takes the recorder's thicknesses", () => {
    const groove = `${rod}${drawn("seat", "zx", box(17, 10, 22, 14))}Set groove = sf.AddNewGroove(seat)
params.Item("Other\\PartBody\\Groove.1\\ThickThin1").Value = 1.5
groove.RevoluteAxis = ${sideOfPad(1)}\ngroove.FirstAngle.Value = 60\ngroove.SecondAngle.Value = 30\n`;
    expectClose(volumeOf(groove), 12000 * PI - 111 * PI);
    expectClose(
      volumeOf(`${groove}groove.IsThin = True`),
      12000 * PI - 111 * PI + ((400 - 18.5 ** 2) * PI) / 4,
    );
  });
});
