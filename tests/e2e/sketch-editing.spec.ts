import { readFile } from "node:fs/promises";
import { expect, test } from "./harness";
import { levelAt, SketchSteps } from "./sketch-steps";
import { areaOf } from "@/tests/lib/sketch/areas";
import { readDxf } from "@/lib/sketch/exchange/dxf-drawing";
import { importedElements } from "@/lib/sketch/exchange/dxf-import";

/** A plate of 8 by 5 with a hole, a circle across its top, and a note. It names no unit. */
const PLATE = `0 SECTION 2 ENTITIES 0 LWPOLYLINE 70 1 10 -4 20 1 10 4 20 1 10 4 20 6 10 -4 20 6
  0 CIRCLE 10 -2 20 3 40 0.5 0 CIRCLE 10 0 20 6 40 1.5 0 TEXT 1 note 0 ENDSEC 0 EOF`.replace(/\s+/g, "\n");

async function downloaded(page, command) {
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: command }).click();
  return readFile(await (await download).path());
}

test("a dropped outline is trimmed, rounded, mirrored and pasted, and its face is exported", async ({
  server,
  openPart,
}) => {
  const page = await openPart(await server.createPart());
  const sketch = new SketchSteps(page);
  const press = (keys) => page.keyboard.press(keys);

  await test.step("import", async () => {
    await page.getByRole("treeitem", { name: "xy plane", exact: true }).click();
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "plate.dxf"));
      return transfer;
    }, PLATE);
    await page.locator("[data-viewport]").dispatchEvent("drop", { dataTransfer });
    await page.getByRole("button", { name: /Centimetres/ }).waitFor();
    await page.getByRole("button", { name: /Centimetres.*80 × 65 mm/ }).click();
    await expect(page.getByText("Imported 6 curves from plate.dxf. Left out: 1 text.")).toBeVisible();
    await expect(sketch.shapes("line")).toHaveCount(4);
    await expect(page.getByRole("treeitem", { name: "plate.dxf" })).toBeHidden();
  });

  await test.step("trim, round and mirror", async () => {
    await press("m");
    await sketch.hover([9, 72]);
    await sketch.drag([6, 77], [6, 55]);
    await expect(sketch.shapes("arc")).toHaveCount(1);
    await press("Shift+F");
    await sketch.click([-40, 10], [40, 10]);
    await sketch.hover([37, 13]);
    await sketch.click([37, 13]);
    await sketch.type("8");
    await expect(sketch.size("R8")).toBeVisible();
    await press("Shift+I");
    await sketch.click([0, 30], [-15, 30]);
    await expect(sketch.shapes("circle")).toHaveCount(2);
  });

  await test.step("offset, undo, copy and paste", async () => {
    await press("o");
    await sketch.click([-40, 40], [-37, 40]);
    await expect(sketch.shapes("arc")).toHaveCount(6);
    await sketch.type("2");
    await expect(sketch.size("2")).toBeVisible();
    await press("Control+z");
    await expect(sketch.shapes("arc")).toHaveCount(3);
    await press("o");
    await sketch.click([-15, 30]);
    await press("Control+c");
    await press("Control+v");
    await sketch.click([4, 22]);
    await expect(sketch.shapes("circle")).toHaveCount(3);
    await sketch.finish();
  });

  await test.step("export", async () => {
    await page.getByRole("button", { name: "Pad", exact: true }).click();
    await page.getByRole("complementary").getByRole("textbox").first().fill("10");
    await page.getByRole("complementary").getByRole("button", { name: "OK" }).click();
    await expect(page.getByRole("button", { name: "OK" })).toBeHidden();
    await page.getByRole("treeitem", { name: "Sketch.1", exact: true }).click({ button: "right" });
    expect(String(await downloaded(page, "Export SVG"))).toContain('width="82mm" height="52mm"');

    await new SketchSteps(page, levelAt(10)).click([30, 45]);
    await page.getByRole("button", { name: "File" }).click();
    const drawing = readDxf(await downloaded(page, "Export DXF"));
    const area = 4000 - (225 * Math.PI) / 2 - 128 * (1 - Math.PI / 4) - 75 * Math.PI;
    expect(areaOf(importedElements(drawing, drawing.unit))).toBeCloseTo(area, 4);
  });
});
