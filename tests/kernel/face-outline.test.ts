import { expect, test } from "vitest";
import { loadNodeKernel } from "@/kernel/node";
import { readDxf } from "@/lib/sketch/exchange/dxf-drawing";
import { importedElements } from "@/lib/sketch/exchange/dxf-import";
import { dxfOf } from "@/lib/sketch/exchange/dxf-writer";
import { FIT_TOLERANCE } from "@/lib/sketch/exchange/fitting";
import { areaOf } from "@/tests/lib/sketch/areas";
import { build, pad } from "./parts";

const kernel = await loadNodeKernel();
const point = (id, at) => ({ id, shape: "point", at });

test("both caps of a spline with an elliptical hole are exported with their area", () => {
  const corners = [
    [40, 0],
    [0, 30],
    [-45, 5],
    [0, -30],
  ].map((at, index) => point(`p${index}`, at));
  const solid = build(
    kernel,
    pad(
      "pad",
      [
        ...[...corners, point("centre", [0, 0]), point("major", [8, 6])],
        { id: "rim", shape: "spline", through: corners.map(({ id }) => id), closed: true },
        { id: "hole", shape: "ellipse", centre: "centre", major: "major", minorRadius: 4 },
      ],
      10,
    ),
  );
  const caps = kernel.mesh(solid).faces.filter(({ plane }) => plane);
  expect(caps).toHaveLength(2);
  for (const { reference } of caps) {
    const figures = kernel.outlineOf(solid, reference).value;
    expect(figures.map(({ shape }) => shape).sort()).toEqual(["ellipse", "spline"]);
    const area = areaOf(importedElements(readDxf(Buffer.from(dxfOf(figures))), 1));
    // The rim is under 250 mm long.
    expect(Math.abs(area - kernel.propertiesOf(solid).volume / 10)).toBeLessThan(250 * FIT_TOLERANCE);
  }
});
