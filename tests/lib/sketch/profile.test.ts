import { expect, test } from "vitest";
import { profileOf } from "@/lib/sketch/profile";
import { arc, circle, line, polygon, rectangle } from "./drawings";

const idsOf = (loop) => loop.map(({ id }) => id).sort();

test("a loop drawn clockwise comes out counter-clockwise and joined", () => {
  const { regions } = profileOf(
    polygon("a", [
      [0, 0],
      [0, 30],
      [40, 0],
    ]),
  );
  const { outer } = regions[0];
  expect(outer.reduce((sum, { start, end }) => sum + start[0] * end[1] - start[1] * end[0], 0) / 2).toBe(600);
  outer.forEach((curve, index) => expect(curve.end).toEqual(outer[(index + 1) % 3].start));
});

test("lines and arcs that only touch close a slot, which holds a hole in its round end", () => {
  const { regions } = profileOf([
    ...line("a", [0, -10], [40, -10]),
    ...line("b", [0, 10], [40.0004, 10]),
    ...arc("c", [40, 0], [40, -10], [40, 10]),
    ...arc("d", [0, 0], [0, 10], [0, -10]),
    ...line("guide", [0, 0], [40, 0], { construction: true }),
    ...circle("hole", [37, 0], 3),
    ...circle("eye", [45, 0], 2),
  ]);
  expect(regions).toHaveLength(1);
  expect(idsOf(regions[0].outer)).toEqual(["a", "b", "c", "d"]);
  expect(regions[0].holes.flatMap(idsOf)).toEqual(["hole", "eye"]);
});

test("a loop inside a hole is an island", () => {
  const { regions } = profileOf([
    ...circle("island", [0, 0], 2),
    ...rectangle("a", -9, -9, 9, 9),
    ...circle("hole", [0, 0], 5),
  ]);
  expect(regions.map(({ outer, holes }) => [outer.length, holes.length])).toEqual([
    [4, 1],
    [1, 0],
  ]);
});

test("zero-length and duplicate curves are ignored", () => {
  const { regions } = profileOf([
    ...rectangle("a", 0, 0, 20, 10),
    ...line("again", [20, 0], [0, 0]),
    ...line("dot", [5, 5], [5, 5]),
    ...circle("b", [9, 5], 2),
    ...circle("twin", [9, 5], 2),
    ...circle("speck", [3, 3], 0),
  ]);
  expect(regions.map(({ outer, holes }) => [outer.length, holes.length])).toEqual([[4, 1]]);
});

test("an axis closes a profile, and is no part of a closed one", () => {
  const dome = arc("dome", [0, 0], [0, -5], [0, 5]);
  expect(idsOf(profileOf(dome, { axis: "v" }).regions[0].outer)).toEqual(["dome", "v"]);
  const axis = line("axis", [0, -50], [0, 50]);
  expect(idsOf(profileOf([...dome, ...axis], { axis: "axis" }).regions[0].outer)).toEqual(["axis", "dome"]);
  expect(
    idsOf(profileOf([...circle("ring", [9, 0], 2), ...axis], { axis: "axis" }).regions[0].outer),
  ).toEqual(["ring"]);
});

test.each([
  [[], /empty/, []],
  [
    line("a", [0, 0], [4, 0]),
    /open/,
    [
      [0, 0],
      [4, 0],
    ],
  ],
  [
    polygon("a", [
      [0, 0],
      [10, 10],
      [10, 0],
      [0, 10],
    ]),
    /crosses/,
    [[5, 5]],
  ],
  [
    [...circle("a", [0, 0], 5), ...circle("b", [8, 0], 5)],
    /crosses/,
    [
      [4, 3],
      [4, -3],
    ],
  ],
  [
    [...rectangle("a", 0, 0, 4, 4), ...line("b", [0, 0], [4, 4])],
    /branches/,
    [
      [0, 0],
      [4, 4],
    ],
  ],
])("a faulty profile is refused with its places (%#)", (elements, message, places) => {
  const outcome = profileOf(elements);
  expect(outcome.message).toMatch(message);
  expect(outcome.at).toEqual(places.map((place) => place.map((value) => expect.closeTo(value))));
});
