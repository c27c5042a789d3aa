import { expect, test } from "vitest";
import { example, keywayJson } from "@/tests/support/command";

test("a part that is exported as a macro is built again by running that", async () => {
  const exported = await keywayJson("export", example("hollow-cylinder"), "-o", "cylinder.CATScript");
  const { exit, solid, checks } = await keywayJson("run", "cylinder.CATScript");
  expect([exported.exit, exit]).toEqual([0, 0]);
  expect(solid.volume_mm3).toBeCloseTo(exported.solid.volume_mm3, 6);
  expect(checks).toEqual(exported.checks);
});
