import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesBeside } from "@/api/macro-files";
import { file, folder, keywayJson } from "@/tests/support/command";

test("a macro reads files under its folder, and none outside it", () => {
  mkdirSync(join(folder, "macros"));
  file("outside.txt", "no");
  file("macros/Sizes.txt", "12");
  symlinkSync(join(folder, "outside.txt"), join(folder, "macros/link.txt"));
  const { read } = filesBeside(join(folder, "macros/a.catvbs"));
  expect(String(read("C:\\Work\\sizes.TXT"))).toBe("12");
  for (const path of ["..\\outside.txt", "link.txt", join(folder, "outside.txt"), ".."])
    expect(read(path)).toBeUndefined();
});

test("a macro that fails is reported with its line, and its part is not written", async () => {
  const macro = file("a.catvbs", 'MsgBox InputBox("Size?", "", "12")\nCATIA.Frobnicate');
  const answer = await keywayJson("run", macro, "-o", "a.keyway");
  expect(answer).toMatchObject({ exit: 1, messages: ["12"], errors: [{ where: "a.catvbs:2" }] });
  expect(existsSync(join(folder, "a.keyway"))).toBe(false);
});
