import fc from "fast-check";
import { expect, test } from "vitest";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { circle, constraints, polygon } from "./drawings";

const solver = await loadSketchSolver();
const size = fc.double({ min: -0.3, max: 3.7, noNaN: true }).map((power) => 10 ** power);

test("a stepped profile takes any sizes, in any order, and stays on its side of the axes", () => {
  const corners = [
    [5, 0],
    [30, 0],
    [30, 20],
    [15, 20],
    [15, 45],
    [5, 45],
  ];
  const elements = [...polygon("a", corners), ...circle("bore", [25, 10], 2)];
  const sizes = fc.array(size, { minLength: 7, maxLength: 7 });
  fc.assert(
    fc.property(sizes, fc.boolean(), ([inner, base, rise, neck, height, inset, lift], backward) => {
      const rows = [
        ["on", "ap0 h"],
        ["horizontal", "a0"],
        ["perpendicular", "a0 a1"],
        ["horizontal", "a2"],
        ["vertical", "a3"],
        ["parallel", "a4 a0"],
        ["vertical", "a5"],
        ["distance", "v ap0", inner],
        ["length", "a0", base],
        ["length", "a1", rise],
        ["length", "a4", neck],
        ["length", "a5", height],
        ["distance", "borec a1", inset],
        ["distance", "borec a0", lift],
      ];
      const solved = solver.solve({
        elements,
        constraints: constraints(...(backward ? rows.reverse() : rows)),
      });
      const at = (id) => solved.elements.find((element) => element.id === id).at;
      expect(solved.problem).toBeUndefined();
      expect([at("ap2"), at("ap4"), at("borec")].flat()).toEqual(
        [inner + base, rise, inner + neck, height, inner + base - inset, lift].map((value) =>
          expect.closeTo(value, 6),
        ),
      );
    }),
    { seed: 7, numRuns: 60 },
  );
});

test("a triangle given by its sides keeps its hand", () => {
  const elements = polygon("a", [
    [0, 0],
    [40, 0],
    [10, 25],
  ]);
  const apex = fc.tuple(fc.integer({ min: -300, max: 300 }), fc.integer({ min: 1, max: 300 }));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 300 }), apex, (base, [h, v]) => {
      const solved = solver.solve({
        elements,
        constraints: constraints(
          ["fix", "ap0"],
          ["horizontal", "a0"],
          ["length", "a0", base],
          ["length", "a1", Math.hypot(h - base, v)],
          ["length", "a2", Math.hypot(h, v)],
        ),
      });
      expect(solved.elements.find(({ id }) => id === "ap2").at).toEqual([
        expect.closeTo(h, 3),
        expect.closeTo(v, 3),
      ]);
    }),
    { seed: 7, numRuns: 60 },
  );
});
