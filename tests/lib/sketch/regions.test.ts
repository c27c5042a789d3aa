import fc from "fast-check";
import { expect, test } from "vitest";
import { pointAt, rangeOf } from "@/lib/sketch/geometry/curves";
import { contactsOf } from "@/lib/sketch/geometry/intersections";
import { profileOf, regionsIn } from "@/lib/sketch/profile";
import { encloses, pointsRound } from "@/lib/sketch/profile/loops";
import { arc, circle, line, rectangle } from "./drawings";

function areaOf(regions) {
  const ofLoop = (loop) =>
    pointsRound(loop, 3000).reduce(
      (sum, [h, v], index, all) => sum + all.at(index - 1)[0] * v - all.at(index - 1)[1] * h,
      0,
    ) / 2;
  return regions.reduce(
    (sum, { outer, holes }) => holes.reduce((rest, hole) => rest - ofLoop(hole), sum + ofLoop(outer)),
    0,
  );
}

const nameAt = (elements, at) =>
  regionsIn(elements).find(
    ({ outer, holes }) => encloses(outer, at) && !holes.some((hole) => encloses(hole, at)),
  ).name;

const ellipse = (id, centre, major, minorRadius) => [
  { id: `${id}c`, shape: "point", at: centre },
  { id: `${id}m`, shape: "point", at: major },
  { id, shape: "ellipse", centre: `${id}c`, major: `${id}m`, minorRadius },
];

const keyhole = (width, radius) => [...rectangle("r", 0, -20, width, 20), ...circle("c", [width, 0], radius)];

test("a crossing sketch asks for regions, which keep their names when sizes change", () => {
  expect(profileOf(keyhole(50, 10)).message).toMatch(/crosses.*Pick the regions/);
  const bitten = nameAt(keyhole(50, 10), [5, 0]);
  expect(bitten).toEqual({ left: ["r0", "r1", "r2", "r3"], right: ["c"] });
  expect(areaOf(profileOf(keyhole(20, 15), { regions: [bitten] }).regions)).toBeCloseTo(
    800 - 112.5 * Math.PI,
    2,
  );
});

test("neighbours merge into one outline", () => {
  const elements = keyhole(50, 10);
  const picked = (...places) =>
    profileOf(elements, { regions: places.map((at) => nameAt(elements, at)) }).regions;
  expect(picked([45, 0], [55, 0]).map(({ outer }) => outer.map(({ curve }) => curve.shape))).toEqual([
    ["circle"],
  ]);
  expect(picked([45, 0], [5, 0]).map(({ outer }) => outer.length)).toEqual([4]);
  expect(picked([55, 0], [5, 0])).toHaveLength(2);
});

test("a region that is divided or gone is lost, and a hole in it is no change", () => {
  const regions = [nameAt(keyhole(50, 10), [5, 0])];
  expect(profileOf([...keyhole(50, 10), ...line("cut", [9, -30], [9, 30])], { regions }).ok).toBe(false);
  expect(profileOf(rectangle("r", 0, -20, 50, 20), { regions }).ok).toBe(false);
  expect(
    profileOf([...keyhole(50, 10), ...circle("eye", [9, 0], 2)], { regions }).regions[0].holes,
  ).toHaveLength(1);
});

test("regions with one outline are told apart by their places", () => {
  const cross = (long) => [...ellipse("a", [0, 0], [long, 0], 5), ...ellipse("b", [0, 0], [0, long], 5)];
  expect(regionsIn(cross(20))).toHaveLength(5);
  const [region] = profileOf(cross(60), { regions: [nameAt(cross(20), [-15, 0])] }).regions;
  expect(encloses(region.outer, [-50, 0])).toBe(true);
});

test("tangent and overlapping curves, and a spline that crosses itself, give the regions that one sees", () => {
  expect(regionsIn([...rectangle("r", -5, -5, 5, 5), ...circle("c", [0, 0], 5)])).toHaveLength(5);
  expect(regionsIn([...rectangle("r", -9, -5, 9, 5), ...ellipse("e", [0, 0], [9, 0], 5)])).toHaveLength(5);
  const doubled = [
    ...rectangle("r", 0, 0, 9, 9),
    ...line("part", [2, 0], [5, 0]),
    ...circle("c", [4, 4], 2),
    ...arc("a", [4, 4], [6, 4], [4, 6]),
  ];
  expect(areaOf(profileOf(doubled).regions)).toBeCloseTo(81 - 4 * Math.PI, 3);
  expect(
    regionsIn([...ellipse("e", [0, 0], [9, 0], 5), ...ellipse("twin", [0, 0], [-9, 0], 5)]),
  ).toHaveLength(1);
  const corners = [
    [-9, -5],
    [9, 5],
    [9, -5],
    [-9, 5],
  ].map((at, index) => ({ id: `p${index}`, shape: "point", at }));
  const eight = { id: "s", shape: "spline", closed: true, through: corners.map(({ id }) => id) };
  const [first, second] = regionsIn([...corners, eight]);
  expect(areaOf([first])).toBeCloseTo(areaOf([second]), 3);
  expect(rangeOf(first.outer[0].curve)[1]).toBeGreaterThan(20);
  expect(pointAt(first.outer[0].curve, 0)).toEqual([expect.closeTo(0), expect.closeTo(0)]);
});

test("an ellipse meets a circle where their equations say", () => {
  const found = contactsOf(
    { shape: "ellipse", centre: [0, 0], major: [5, 0], minorRadius: 3 },
    { shape: "circle", centre: [0, 0], radius: 4 },
  );
  expect(found.map((point) => point.map(Math.abs))).toEqual(
    Array(4).fill([expect.closeTo(1.25 * Math.sqrt(7), 9), expect.closeTo(2.25, 9)]),
  );
});

test("whatever is drawn in a frame, its regions fill the frame", () => {
  const whole = fc.integer({ min: -4, max: 4 });
  const place = fc.tuple(whole, whole);
  const curve = fc.oneof(
    fc.tuple(place, place).map(
      ([a, b]) =>
        (id) =>
          line(id, a, b),
    ),
    fc.tuple(place, fc.nat(4)).map(
      ([centre, radius]) =>
        (id) =>
          circle(id, centre, radius),
    ),
    fc.tuple(place, place, fc.nat(3)).map(
      ([centre, major, minor]) =>
        (id) =>
          ellipse(id, centre, major, minor),
    ),
  );
  fc.assert(
    fc.property(fc.array(curve, { maxLength: 6 }), (curves) => {
      const regions = regionsIn([
        ...rectangle("frame", -20, -20, 20, 20),
        ...curves.flatMap((draw, index) => draw(`k${index}`)),
      ]);
      expect(areaOf(regions)).toBeCloseTo(1600, 2);
    }),
    { seed: 5, numRuns: 40 },
  );
});
