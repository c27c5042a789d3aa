import { expect, test } from "vitest";
import { formatMass, formatVolume } from "@/components/workbench/solid-figures";

test("volume and mass are shown in the person's units", () => {
  expect(formatVolume(120_000, "mm")).toBe("120\u202f000 mm³");
  expect(formatVolume(2 * 25.4 ** 3, "in")).toBe("2 in³");
  expect(formatMass(1000, 7860, "mm")).toBe("7.86 g");
  expect(formatMass(1e6, 7860, "mm")).toBe("7.86 kg");
  expect(formatMass(1e6, 1000, "in")).toBe("2.205 lb");
});
