import fc from "fast-check";
import { expect, test } from "vitest";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { grab } from "@/lib/sketch/solving/grip";
import { circle, constraints, polygon } from "./drawings";

const solver = await loadSketchSolver();
const SIDES = 5;
const next = (index) => (index + 1) % SIDES;
const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((each) => each / 100);
const several = (each, count) => fc.array(each, { minLength: count, maxLength: count });

/** A pentagon about the origin, with a circle in it. */
const figure = fc
  .tuple(several(between(40, 55), SIDES), several(between(-5, 5), 2), between(3, 9))
  .map(([reaches, centre, radius]) => [
    ...polygon(
      "a",
      reaches.map((reach, index) =>
        [Math.cos, Math.sin].map((part) => reach * part(0.3 + (index * 2 * Math.PI) / SIDES)),
      ),
    ),
    ...circle("c", centre, radius),
  ]);

/** What a dimension measures, worked out here without the solver's equations. */
function measure(elements, [type, on]) {
  const find = (id) => elements.find((element) => element.id === id);
  const [first, second] = on.split(" ").map(find);
  const run = (from, to) => to.at.map((value, axis) => value - from.at[axis]);
  const along = ({ start, end }) => run(find(start), find(end));
  const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
  if (type === "diameter") return 2 * first.radius;
  if (type === "length") return Math.hypot(...along(first));
  if (type === "horizontal-distance") return Math.abs(second.at[0]);
  if (type === "vertical-distance") return Math.abs(second.at[1]);
  if (type === "angle") {
    const [a, b] = [along(first), along(second)];
    return Math.atan2(cross(a, b), a[0] * b[0] + a[1] * b[1]);
  }
  // Signed, so that a centre on the wrong side of its line fails.
  return cross(along(second), run(find(second.start), first)) / Math.hypot(...along(second));
}

const DIMENSIONS = [
  ["horizontal-distance", "origin ap0"],
  ["vertical-distance", "origin ap0"],
  ["vertical-distance", "origin ap1"],
  ...[0, 1, 2, 3].map((index) => ["length", `a${index}`]),
  ...[0, 1, 2].map((index) => ["angle", `a${index} a${next(index)}`]),
  ["distance", "cc a0"],
  ["distance", "cc a1"],
  ["diameter", "c"],
];

const sketchOf = (elements, rows, target) => ({
  elements,
  constraints: constraints(
    ...rows.map((row) => [...row, measure(target, row), { reversed: [false, false] }]),
  ),
});

function expectToHold(elements, rows, target) {
  for (const row of rows) expect(measure(elements, row), row.join(" ")).toBeCloseTo(measure(target, row), 6);
}

const order = fc.shuffledSubarray(DIMENSIONS, { minLength: DIMENSIONS.length });

test("dimensions hold after each edit, and in any order they lead to one shape", () => {
  fc.assert(
    fc.property(figure, figure, order, (drawn, target, rows) => {
      let solved = { elements: drawn };
      for (let count = 1; count <= rows.length; count++) {
        solved = solver.solve(sketchOf(solved.elements, rows.slice(0, count), target));
        expect(solved.problem).toBeUndefined();
        expect(solved.freedoms).toBe(rows.length - count);
        expectToHold(solved.elements, rows.slice(0, count), target);
      }
      const places = (elements) => elements.flatMap(({ at = [] }) => at);
      expect(places(solved.elements)).toEqual(places(target).map((value) => expect.closeTo(value, 5)));
    }),
    { seed: 11, numRuns: 12 },
  );
});

test("dimensions hold at each step of any drag", () => {
  const held = fc.constantFrom("ap0", "ap2", "ap4", "a1", "a3", "cc", "c");
  const path = several(several(between(-60, 60), 2), 4);
  fc.assert(
    fc.property(figure, fc.shuffledSubarray(DIMENSIONS), held, path, (drawn, rows, id, shifts) => {
      const { pull } = grab(sketchOf(drawn, rows, drawn), [id], [20, 0]);
      for (const shift of shifts) expectToHold(pull(shift), rows, drawn);
    }),
    { seed: 11, numRuns: 40 },
  );
});
