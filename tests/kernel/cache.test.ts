import { expect, test, vi } from "vitest";
import { createGeometry } from "@/kernel/geometry";
import { loadNodeOpenCascade } from "@/kernel/node";
import { bytesInUse } from "./heap";
import { atHeight, attempt, block, build, circle, edge, expectClose, fillet, hole } from "./parts";
import { pad, pocket, polygon, XY, YZ } from "./parts";

const oc = await loadNodeOpenCascade();
const front = edge("block:end", "block:side(l0)");
const part = (height) => [
  block(height),
  hole("hole", atHeight(height), [30, 30], 10),
  fillet("round", [front], 2),
];

test("a key depends on the request and on everything upstream, but not on the order of fields", () => {
  const kernel = createGeometry(oc);
  const { values, ...rest } = block();
  const reordered = { ...rest, values: Object.fromEntries(Object.entries(values).reverse()) };
  expect(build(kernel, reordered).key).toBe(build(kernel, block()).key);
  const round = fillet("round", [front], 2);
  expect(build(kernel, block(20), round).key).not.toBe(build(kernel, block(20 + 1e-12), round).key);
});

test("a request seen before is not built again, whether it worked or not", () => {
  const kernel = createGeometry(oc);
  const builds = vi.spyOn(oc.BRepFilletAPI_MakeFillet.prototype, "Build");
  const outcomes = () =>
    [2, 500].map((radius) => attempt(kernel, block(), fillet("round", [front], radius)).ok);
  expect(outcomes()).toEqual([true, false]);
  expect(builds).toHaveBeenCalled();
  builds.mockClear();
  expect(outcomes()).toEqual([true, false]);
  expect(builds).not.toHaveBeenCalled();
});

test("a solid that is not in the cache is built from its recipe, and comes out the same", () => {
  const kernel = createGeometry(oc);
  const solid = build(kernel, ...part(20));
  const forgetful = createGeometry(oc, 1);
  const [cold, warm] = [forgetful.mesh(solid), kernel.mesh(solid)];
  expect(cold.faces).toEqual(warm.faces);
  expect(cold.edges).toEqual(warm.edges);
  expectClose(forgetful.propertiesOf(solid.request.before).volume, 120000 - 500 * Math.PI);
});

test("a trap is thrown, and is not remembered as the feature's fault", () => {
  const kernel = createGeometry(oc);
  const check = vi.spyOn(oc.BRepCheck_Analyzer.prototype, "IsValid").mockImplementation(() => {
    throw new WebAssembly.RuntimeError("unreachable");
  });
  expect(() => attempt(kernel, block())).toThrow(WebAssembly.RuntimeError);
  check.mockRestore();
  expect(attempt(kernel, block()).ok).toBe(true);
});

test("the heap is flat over 2,000 rebuilds", () => {
  const kernel = createGeometry(oc, 1000);
  function rebuild(from, to) {
    for (let step = from; step < to; step++) {
      const height = 20 + step / 100;
      if (step % 25 === 0) kernel.mesh(build(kernel, ...part(height)));
      else build(kernel, block(height));
    }
  }
  rebuild(0, 200);
  const warm = bytesInUse(oc);
  rebuild(200, 2200);
  expect(bytesInUse(oc) - warm).toBeLessThan(500_000);
});

test("limits, open profiles and ribs leave nothing on the heap", () => {
  const kernel = createGeometry(oc, 1000);
  const line = (...ends) => polygon(ends).slice(0, -1);
  function rebuild(from, to) {
    for (let step = from; step < to; step++) {
      const size = 10 + step / 100;
      const down = {
        on: atHeight(25),
        reversed: true,
        limit: "upToSurface",
        offset: 1,
        surface: { face: { kind: "face", origins: ["rod:side(c)"] } },
      };
      build(
        kernel,
        pad("rod", circle(0, 0, size), 40, { on: YZ }),
        pad(
          "lug",
          polygon([
            [5, -3],
            [9, 0],
            [5, 3],
          ]),
          0,
          down,
        ),
      );
      build(kernel, block(size), pocket("step", line([30, 20], [30, 40]), 5, { on: atHeight(size) }));
      const sketches = {
        profile: { frame: YZ, elements: circle(0, 0, 1) },
        centreCurve: { frame: XY, elements: line([0, 0], [size, 0], [size, 9]) },
      };
      build(kernel, { type: "rib", id: "rib", values: sketches });
    }
  }
  rebuild(0, 3);
  const warm = bytesInUse(oc);
  rebuild(3, 9);
  expect(bytesInUse(oc) - warm).toBeLessThan(50_000);
});
