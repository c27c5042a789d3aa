import { expect, test } from "vitest";
import { decodeMacro, toArray, unsupportedMember } from "@/lib/vbscript";
import { output, run } from "@/tests/support/vbscript";

function probe() {
  const properties = new Map();
  return {
    typeName: "Probe",
    identity: "one",
    get({ key, name }, args) {
      if (key === "getorigin") return toArray(args[0]).fill([1, 2, 3]);
      if (key === "getcount") return void (args[0] = 7);
      if (key === "twin") return probe();
      if (key === "crash") throw new TypeError("from the host");
      if (properties.has(key)) return properties.get(key);
      throw unsupportedMember("Probe", name);
    },
    set: ({ key }, _args, value) => properties.set(key, value),
    enumerate: () => ["a", "b"],
  };
}

const withProbe = () => ({ globals: { Probe: probe() } });

test("a host fills arrays, sets arguments, and takes objects without Set", () => {
  expect(
    output(
      `Dim a(2), b(2)
    probe.GetOrigin a : PROBE.GetOrigin (b) : probe.GetCount n
    probe.Other = probe.Twin
    For Each x In probe : s = s & x : Next
    MsgBox a(2) & b(1) & n & (probe.Other Is probe) & s`,
      withProbe(),
    ),
  ).toBe("327Trueab");
});

test("On Error leaves a warning for an unsupported member, and cannot catch the host's exceptions", () => {
  const { warnings } = run("On Error Resume Next\nFor i = 1 To 3\nprobe.Frobnicate\nNext", withProbe());
  expect(warnings).toMatchObject([{ line: 3, cause: "Probe.Frobnicate is not supported" }]);
  expect(() => run("On Error Resume Next\nprobe.Crash", withProbe())).toThrow(TypeError);
});

test("the clock and the seed make a run repeatable", () => {
  const replay = (randomSeed) =>
    output("Randomize : MsgBox Now : MsgBox Rnd", {
      services: { randomSeed, now: () => Date.UTC(2020, 0, 2, 15) },
    });
  expect(replay(1)).toMatch(/^1\/2\/2020 3:00:00 PM\|/);
  expect(replay(1)).toBe(replay(1));
  expect(replay(1)).not.toBe(replay(2));
});

test("an entry takes arguments and returns a value", () => {
  expect(
    run("Function Area(a, b) : Area = a * b : End Function", { entry: "area", args: [2, 3] }).value,
  ).toBe(6);
  expect(run("Sub A : End Sub\nSub B : End Sub").error.cause).toMatch(/CATMain/);
});

test.each([
  ["a loop", "Do\nLoop"],
  ["a loop of errors", "Do\nx = 1 / 0\nLoop"],
  ["recursion", "Sub A\nA\nEnd Sub\nA"],
  ["recursion through Execute", 's = "Execute s"\nExecute s'],
  ["a string", 's = "x"\nDo\ns = s & s\nLoop'],
  ["an array", "ReDim a(100000, 100000)"],
  ["nesting", `x = ${"(".repeat(5000)}1${")".repeat(5000)}`],
])("%s stops at a limit, despite On Error", (_name, source) => {
  const { error } = run(`On Error Resume Next\n${source}`, { maxSteps: 200_000 });
  expect(error).toMatchObject({ kind: "limit", message: expect.stringContaining("limit") });
});

test.each([
  ["UTF-8", Buffer.from("\ufeffMaß\r\n€"), "Maß\n€"],
  ["UTF-16 without a mark", Buffer.from("Maß\rx", "utf16le"), "Maß\nx"],
  ["UTF-16 big-endian", Buffer.from("\ufeffMaß", "utf16le").swap16(), "Maß"],
  ["Windows-1252", Buffer.from("Größe épaisseur µm", "latin1"), "Größe épaisseur µm"],
  ["GBK", Buffer.from("22c1e3bcfebcb8bacecce522", "hex"), '"零件几何体"'],
])("a macro in %s is decoded", (_name, bytes, text) => {
  expect(decodeMacro(bytes)).toBe(text);
});
