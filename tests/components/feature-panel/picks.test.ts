import { expect, test } from "vitest";
import { afterPick, distribute, placementAt } from "@/components/feature-panel/picks";
import { edgeFillet } from "@/lib/features/edge-fillet";
import { hole } from "@/lib/features/hole";
import { ORIGIN_PLANES } from "@/lib/features/origin-planes";

const face = (...origins) => ({ kind: "face", origins });
const [top, side] = [face("pad:end"), face("pad:side(a)")];

test("a list gains what is picked, and loses it when it is picked again under the name that it has now", () => {
  const { edges } = edgeFillet.inputs;
  const merged = face("pad:end", "boss:end");
  expect(afterPick(edges, [top], undefined, side)).toEqual([top, side]);
  expect(afterPick(edges, [top, side], [merged, null], merged)).toEqual([side]);
});

test("a single input takes the first of the selection that fits, and then each new pick", () => {
  expect(distribute(hole, [side, top, top], (_, each) => each === top)).toEqual({ support: [top] });
  expect(afterPick(hole.inputs.support, [top], [top], side)).toEqual([side]);
});

test("a click places a hole in its support's axes", () => {
  const { h, v } = placementAt(hole, ORIGIN_PLANES.get("yz").frame, [0, 12.34, -5]).values;
  expect(h).toBeCloseTo(0.0123, 12);
  expect(v).toBeCloseTo(-0.005, 12);
});
