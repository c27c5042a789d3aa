import { expect, test } from "vitest";
import { box, drawn, made, refusalOf, round } from "@/tests/support/part-macro";
import { expectClose, spandrel } from "./parts";

const { PI } = Math;
const volumeOf = (source) => made(source).report.solid.volume_mm3;
const plate = `${drawn("plate", "xy", box(-30, -30, 30, 30))}sf.AddNewPad plate, -20\n`;

const drafted = (type, profile, angle, [lateral, first, second]) => `${drawn("outline", "xy", profile)}
Set it = sf.AddNewDraftedFilleted${type}(outline, 10)\nit.DraftAngle.Value = ${angle}
it.LateralRadius.Value = ${lateral}\nit.FirstLimitRadius.Value = ${first}\nit.SecondLimitRadius.Value = ${second}\n`;

test("the profile keeps its size at the neutral limit", () => {
  const cone = (a, b) => (10 * PI * (a * a + a * b + b * b)) / 3;
  const lean = 10 * Math.tan(PI / 18);
  const boss = drafted("Pad", round(0, 0, 8), 10, [2, 0, 0]);
  expectClose(volumeOf(boss), cone(8, 8 - lean));
  expectClose(volumeOf(`${boss}it.NeutralLimit = keywayFirstLimit`), cone(8, 8 + lean));
  expectClose(volumeOf(plate + drafted("Pocket", round(0, 0, 8), 10, [0, 0, 0])), 72000 - cone(8, 8 - lean));
});

test.each([
  ["Pad", 1],
  ["Pocket", -1],
])("a %s has three radii", (type, sign) => {
  const [first, second] = [spandrel(1), spandrel(2)];
  const girth = (inset) => 2 * (12 + 4) + 2 * PI * (4 - inset);
  const tool =
    10 * (240 - 4 * spandrel(4).area) - first.area * girth(first.inset) + second.area * girth(-second.inset);
  expectClose(volumeOf(plate + drafted(type, box(-10, -6, 10, 6), 0, [4, 1, 2])), 72000 + sign * tool, 1e-7);
});

test("draft and fillets go together, until the sides meet", () => {
  const { solid } = made(plate + drafted("Pad", box(-10, -6, 10, 6), 5, [3, 1, 1])).report;
  expect(solid.solids).toBe(1);
  expect(refusalOf(drafted("Pad", box(-10, -6, 10, 6), 45, [0, 0, 0]))).toMatch(/cannot be drafted/);
});
