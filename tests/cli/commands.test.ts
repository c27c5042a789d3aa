import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { example, file, folder, keyway, keywayJson } from "@/tests/support/command";

const flange = example("flange");
const written = (name) => readFileSync(join(folder, name));

test("report takes values with units, and a failed check is a result", async () => {
  const before = await keywayJson("report", flange);
  const after = await keywayJson("report", flange, "--set", "Bore=2in", "--set", "Material=Brass");
  expect(after).toMatchObject({
    exit: 0,
    errors: [],
    parameters: { Bore: { type: "Length", value: 0.0508 }, "PartBody\\Hole.1\\Diameter": { value: 0.0508 } },
    checks: { HubIsStrong: { ok: false, severity: "warning" } },
  });
  expect(before.solid.volume_mm3 - after.solid.volume_mm3).toBeCloseTo(Math.PI * (25.4 ** 2 - 400) * 38, 4);
});

test("check exits with 1 on a failed check, and writes JUnit", async () => {
  const { exit, stdout } = await keyway("check", flange, "--set", "Bore=60mm", "--junit", "checks.xml");
  expect(exit).toBe(1);
  expect(stdout).toMatch(/HubIsStrong +FAILED[^]*3 of 4 checks passed/);
  expect(String(written("checks.xml"))).toMatch(/failures="1"[^]*name="HubIsStrong"><failure/);
});

test("eval gives a value in SI, with or without a part", async () => {
  expect(await keywayJson("eval", "-10mm + 1in")).toMatchObject({
    exit: 0,
    value: expect.closeTo(0.0154, 9),
    type: "Length",
  });
  expect((await keyway("eval", "Bore / 2", "--in", flange)).stdout).toBe("20 mm\n");
  const wrong = await keywayJson("eval", "let x = 1mm\nx + 2kg");
  expect(wrong).toMatchObject({ exit: 1, errors: [{ where: expect.stringMatching(/^eval:2/) }] });
});

test("export writes what the ending names, and nothing for a part with errors", async () => {
  expect((await keyway("export", flange, "-o", "a.step")).exit).toBe(0);
  expect(String(written("a.step"))).toMatch(/^ISO-10303-21;[^]*MANIFOLD_SOLID_BREP/);
  expect((await keyway("export", flange, "-o", "a.STL")).exit).toBe(0);
  expect(written("a.STL").length).toBe(84 + 50 * written("a.STL").readUInt32LE(80));
  const broken = await keywayJson(
    "export",
    flange,
    "--set",
    "Relations\\PlateLength\\Activity=false",
    "--set",
    "PartBody\\Pad.1\\FirstLimit\\Length=0mm",
    "-o",
    "b.step",
  );
  expect(broken.exit).toBe(1);
  expect(broken.errors[0].where).toBe("Pad.1");
  expect(existsSync(join(folder, "b.step"))).toBe(false);
});

test.each([
  [["report", "missing.keyway"], 2, /no such file/],
  [["report"], 2, /missing required argument/],
  [["report", flange, "--frobnicate"], 2, /--frobnicate/],
  [["report", flange, "--set", "Bore"], 2, /NAME=VALUE/],
  [["export", flange, "-o", "a.xyz"], 2, /\.xyz/],
  [["report", flange, "--set", "Boar=3mm"], 1, /no parameter Boar/],
  [["report", flange, "--set", "Bore=65mm"], 1, /from 20 mm to 64 mm/],
  [["report", flange, "--set", "Bore=3kg"], 1, /length/i],
  [["report", flange, "--set", "HubWall=3mm"], 1, /Wall drives/],
  [["report", file("cut.keyway", readFileSync(flange).subarray(0, 500))], 1, /cut short/],
])("%j exits with %i and says why", async (words, exit, cause) => {
  expect(await keywayJson(...words)).toMatchObject({
    exit,
    errors: [{ message: expect.stringMatching(cause) }],
  });
});
