import { expect, test } from "vitest";
import { macroOfPart } from "@/lib/macro/recorder";
import { expectSamePart, replay } from "@/tests/lib/macro/recorder/replay";
import { block, cap, cold, edge, errorsOf, fillet, idOf, set, side } from "@/tests/support/model";
import { at } from "@/tests/support/places";
import { openSketch } from "./open-sketch";

const { PI } = Math;
const CORNER = 1 - PI / 4;

/** Each edits the sketch of a block of 100 by 60, away from its corner at the origin, and takes this area from it. */
const EDITS = {
  fillet({ use, editor }) {
    use("fillet", ...at("100,0 96,4"));
    editor.setDimension(editor.editing, 10);
    return 100 * CORNER;
  },
  chamfer({ use, editor }) {
    use("chamfer", ...at("100,0 96,4"));
    editor.setDimension(editor.editing, 10);
    return 50;
  },
  trim({ use }) {
    use("circle", ...at("40,60 46,68"));
    use("trim", ...at("40,70 43,60"));
    return 50 * PI;
  },
  split({ use }) {
    use("split", [70, 60]);
    return 0;
  },
  offset({ use, editor }) {
    use("offset", ...at("70,0 70,6"));
    editor.setDimension(editor.editing, 10);
    return 80 * 40;
  },
  mirror({ use }) {
    use("axis", ...at("45,13 45,47"));
    use("circle", ...at("20,20 24,23"));
    use("mirror", ...at("45,38 20,25"));
    return 50 * PI;
  },
};

test.each(Object.keys(EDITS))(
  "after a sketch's %s, its pad keeps its fillet, and its macro rebuilds it",
  (name) => {
    const part = block();
    fillet(part, [edge(side(part, 0), side(part, 3))], 4);
    const taken = EDITS[name](openSketch(part, idOf(part, "Sketch.1")));
    const report = cold(part);
    expect(errorsOf(report)).toBe("");
    expect(report.solid.volume_mm3).toBeCloseTo(20 * (6000 - taken - 16 * CORNER), 4);

    const copy = replay(macroOfPart(part.fields()));
    for (const each of [part, copy]) set(each, "Width", "120mm");
    expectSamePart(copy, part);
  },
);

test("a fillet along an edge survives the rounding of a corner at its end", () => {
  const part = block();
  fillet(part, [edge(side(part, 0), cap(part, "Pad.1"))], 2);
  EDITS.fillet(openSketch(part, idOf(part, "Sketch.1")));
  const report = cold(part);
  expect(errorsOf(report)).toBe("");
  // It runs on along the tangent edges, and what it takes has its centroid this far inside.
  const inset = (2 * (10 - 3 * PI)) / (12 - 3 * PI);
  const path = 90 + (PI / 2) * (10 - inset) + 50;
  expect(report.solid.volume_mm3).toBeCloseTo(20 * (6000 - 100 * CORNER) - 4 * CORNER * path, 3);
});
