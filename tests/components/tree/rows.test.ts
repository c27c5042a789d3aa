import { expect, test } from "vitest";
import { ORIGIN, rowsOf, treeOf } from "@/components/tree/rows";
import { itemReference } from "@/lib/features/reference";
import { newPartFields } from "@/lib/part/new-part";
import { addFeature } from "@/lib/part/operations/features";
import { addParameter } from "@/lib/part/operations/parameters";
import { Part } from "@/lib/part/part";

const outline = (part, ...collapsed) =>
  rowsOf(treeOf(part), new Set([ORIGIN, ...collapsed])).map(
    ({ level, name }) => "-".repeat(level - 1) + name,
  );

test("a sketch stands once, under the first feature that uses it", () => {
  const part = new Part(newPartFields());
  const inputs = { profile: [itemReference(addFeature(part, "sketch"))] };
  addFeature(part, "sketch");
  const pad = addFeature(part, "pad", { inputs });
  addFeature(part, "pocket", { inputs });
  addParameter(part, { type: "Length", name: "Width" });
  expect(outline(part).join(" ")).toBe(
    "Origin PartBody -Sketch.2 -Pad.1 --Sketch.1 -Pocket.1 Parameters -Width",
  );
  expect(outline(part, pad)).not.toContain("--Sketch.1");
});

test("what a merge has left unreadable or without a parent is still shown", () => {
  const part = new Part(newPartFields());
  part.write("odd", { kind: "feature", type: "warp", name: "Warp.1", parent: "body", order: "a0" });
  part.write(addFeature(part, "pad"), { parent: "gone" });
  expect(outline(part)).toEqual(["Origin", "PartBody", "-Warp.1", "Without a parent", "-Pad.1"]);
});
