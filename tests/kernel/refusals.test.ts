import { expect, test } from "vitest";
import { loadNodeKernel } from "@/kernel/node";
import {
  atHeight,
  attempt,
  block,
  build,
  circle,
  edge,
  expectClose,
  face,
  fillet,
  hole,
  pad,
  pocket,
  polygon,
  rectangle,
  shaft,
  slot,
} from "./parts";

const kernel = await loadNodeKernel();
const on = atHeight(20);
const ring = rectangle(10, 0, 20, 30);
const cube = pad("cube", rectangle(0, 0, 10, 10), 10);
const corner = edge("cube:side(l0)", "cube:side(l1)");

test.each([
  ["a pad of zero length", [block(0)], /length is zero/],
  ["a pad whose limits meet", [pad("pad", ring, 5, { secondLength: -5 })], /length is zero/],
  ["a length that is no number", [block(NaN)], /out of range/],
  ["a length of 1,000 km", [block(1e9)], /out of range/],
  ["an empty sketch", [pad("pad", [], 5)], /sketch|profile/],
  ["an open profile", [pad("pad", ring.slice(0, -1), 5)], /open/],
  [
    "a crossing profile",
    [
      pad(
        "pad",
        polygon([
          [0, 0],
          [9, 9],
          [9, 0],
          [0, 9],
        ]),
        5,
      ),
    ],
    /cross/,
  ],
  ["a pocket with nothing to cut", [pocket("cut", ring, 5)], /no solid/],
  ["a pocket of zero depth", [block(), pocket("cut", ring, 0, { on })], /depth is zero/],
  ["a pocket beside the solid", [block(), pocket("cut", circle(200, 0, 5), 5, { on })], /misses.*Reverse/],
  ["a pocket that only touches", [block(), pocket("cut", circle(30, 30, 5), 5)], /misses.*Reverse/],
  ["a pocket through all, the wrong way", [block(), pocket("cut", ring, 0, { limit: "upToLast" })], /misses/],
  [
    "a pocket that takes everything",
    [block(), pocket("cut", rectangle(0, 0, 100, 60), 20, { on })],
    /whole solid/,
  ],
  ["a hole with nothing to cut", [hole("hole", on, [0, 0], 5)], /no solid/],
  ["a hole beside the solid", [block(), hole("hole", on, [-20, 0], 5)], /hole misses/],
  [
    "a hole inside a wider one",
    [block(), hole("a", on, [30, 30], 9), hole("b", on, [30, 30], 5)],
    /hole misses/,
  ],
  ["a hole that takes everything", [block(), hole("hole", on, [0, 0], 500)], /whole solid/],
  ["a hole of no diameter", [block(), hole("hole", on, [9, 9], 0)], /diameter/],
  ["a hole of negative depth", [block(), hole("hole", on, [9, 9], 5, -1)], /depth/],
  ["a shaft with no axis", [shaft("shaft", ring, { axis: "sketch" })], /no axis/],
  ["a shaft across its axis", [shaft("shaft", rectangle(-5, 0, 20, 30))], /crosses the shaft's axis/],
  ["a shaft whose arc bulges over its axis", [shaft("shaft", slot(30, 5))], /crosses the shaft's axis/],
  ["a shaft of more than a turn", [shaft("shaft", ring, { secondAngle: 0.1 })], /more than a full turn/],
  ["a shaft of no angle", [shaft("shaft", ring, { firstAngle: 0 })], /more than zero/],
  ["a fillet with no edge", [cube, fillet("round", [], 1)], /no edge/],
  ["a fillet with no solid", [fillet("round", [corner], 1)], /no solid/],
  ["a fillet of no radius", [cube, fillet("round", [corner], 0)], /radius/],
  [
    "a fillet on a smooth edge",
    [pad("pad", slot(30, 5), 5), fillet("round", [edge("pad:side(l0)", "pad:side(l1)")], 1)],
    /no sharp corner/,
  ],
  [
    "fillets that overlap",
    [block(10), fillet("round", [face("block:start"), face("block:end")], 8)],
    /together/,
  ],
  ["an unknown feature", [{ type: "constructor", id: "x", values: {} }], /cannot build/],
])("%s is refused in a sentence", (_, features, words) => {
  const { problem } = attempt(kernel, ...features);
  expect(problem?.message).toMatch(words);
  expect(problem.message).toMatch(/^[A-Z].*\.$/);
});

test("a radius of 12 on a 10 mm cube names the edge, and leaves the cube as it was", () => {
  const before = build(kernel, cube);
  const { problem } = attempt(kernel, cube, fillet("round", [corner], 12));
  expect(problem.message).toMatch(/does not fit on \{0\}/);
  expect(problem.subjects).toEqual([kernel.locate(before, corner).value]);
  expectClose(kernel.propertiesOf(before).volume, 1000);
  expect(kernel.mesh(before).faces).toHaveLength(6);
});

test("of several edges, the one that cannot be rounded is named", () => {
  const tight = edge("pin:end", "pin:side(c)");
  const features = [block(), pad("pin", circle(30, 30, 2), 3, { on })];
  const { problem } = attempt(
    kernel,
    ...features,
    fillet("round", [edge("block:side(l0)", "block:side(l1)"), tight], 5),
  );
  expect(problem.subjects).toMatchObject([tight]);
});
