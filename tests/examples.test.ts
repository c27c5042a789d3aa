import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import examples from "@/examples/index.json";
import { readPartFile, writePartFile } from "@/lib/part/file";
import { Part } from "@/lib/part/part";
import * as m from "@/tests/support/model";

const bytesOf = (id) => readFileSync(new URL(`../examples/${id}.keyway`, import.meta.url));
const open = (id) => new Part(readPartFile(bytesOf(id)));

test.each(examples)("$title builds cleanly and passes its checks", ({ id }) => {
  const { errors, warnings, checks, solid } = m.cold(open(id));
  expect([...errors, ...warnings]).toEqual([]);
  expect(Object.values(checks).filter(({ ok }) => !ok)).toEqual([]);
  expect(solid.valid).toBe(true);
  expect(writePartFile(open(id).fields())).toBe(bytesOf(id).toString());
});

test("the flange has the volume of its sizes, and too large a bore fails a check", () => {
  const part = open("flange");
  m.set(part, "Bore", "56mm");
  const { PI } = Math;
  // By Pappus: the fillet's section, swept round the hub.
  const root = (1 - PI / 4) * 25 * 2 * PI * (35 + (5 * (10 - 3 * PI)) / (12 - 3 * PI));
  const { solid, checks } = m.cold(part);
  expect(solid.volume_mm3).toBeCloseTo(
    PI * (80 ** 2 * 16 + 35 ** 2 * 22 - 6 * 49 * 16 - 28 ** 2 * 38) + root,
    4,
  );
  expect(checks.HubIsStrong.ok).toBe(false);
});
