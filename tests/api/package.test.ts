import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { file, folder } from "@/tests/support/command";

const root = fileURLToPath(new URL("../..", import.meta.url));
const sample = /```js\n(.*?)```/s.exec(readFileSync(join(root, "docs/api.md"), "utf8"))[1];

mkdirSync(join(folder, "node_modules"));
symlinkSync(root, join(folder, "node_modules/keyway"), "junction");

const node = (...words) => spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });

test("the manual's sample runs in a project that has installed the package", () => {
  const { stdout, stderr } = node(file("sample.mjs", sample));
  expect(stderr).toBe("");
  const volume = (width) => 20 * (60 * width - Math.PI * 6.35 ** 2 - (64 - 16 * Math.PI));
  const rows = stdout
    .trim()
    .split("\n")
    .map((line) => line.split(" ").map((word) => JSON.parse(word)));
  expect(rows).toEqual([
    [80, expect.closeTo(volume(80)), true],
    [120, expect.closeTo(volume(120)), false],
  ]);
  expect(readFileSync(join(folder, "plate.step"), "utf8")).toMatch(/^ISO-10303-21/);
});

test("that project's compiler accepts the sample, and knows each feature's fields and faces", () => {
  const mistakes = [
    'part.add("pad", { profile: outline, depth: 3 });',
    'part.add("pad", { length: 3 });',
    'part.add("hole", { support: "xy", limit: "far" });',
    'pad.face("wall");',
    "part.report().solid?.volume;",
  ];
  file("sample.mts", sample + mistakes.map((line) => `// @ts-expect-error\n${line}\n`).join(""));
  const options = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022"];
  const { status, stdout } = node(join(root, "node_modules/typescript/bin/tsc"), ...options, "sample.mts");
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
}, 300_000);
