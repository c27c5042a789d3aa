import { expect, test } from "./harness";
import { levelAt, SketchSteps } from "./sketch-steps";
import { build, expectVolume } from "./workbench-steps";

test("a plate is drawn, dimensioned, padded, pocketed and edited by two people", async ({
  server,
  openPart,
}) => {
  const partId = await server.createPart();
  const page = await openPart(partId);
  const sketch = new SketchSteps(page);

  await test.step("draw and drag", async () => {
    await sketch.start("xy plane");
    await page.keyboard.press("g");
    await sketch.click([0, 0]);
    await sketch.hover([50, 30]);

    await sketch.click([50, 30]);
    await page.keyboard.press("Escape");
    await expect(sketch.status).toHaveText("2 freedoms");
    await sketch.drag([50, 30], [60, 40]);
    await sketch.use("Circle", [20, 20], [26, 20]);
    await sketch.use("Line", [-50, -30], [-20, -30], [-30, -10]);
    await expect(sketch.status).toContainText("Regions to pick");
    await sketch.dimension(
      [
        [-40, -30],
        [-25, -20],
        [-35, -22],
      ],
      "50",
    );

    await sketch.drag([-65, -45], [-5, -3]);
    await page.keyboard.press("Delete");
    await expect(sketch.shapes("line")).toHaveCount(4);
    await page.keyboard.press("Control+z");
    await expect(sketch.shapes("line")).toHaveCount(6);
    await page.keyboard.press("Control+y");
    await expect(sketch.status).toHaveText("5 freedoms");
  });

  await test.step("dimension with values and a formula", async () => {
    await sketch.dimension(
      [
        [20, 20],
        [0, 32],
        [10, 47],
      ],
      "20",
    );
    await sketch.dimension(
      [
        [30, 0],
        [30, -10],
      ],
      "60",
    );
    await sketch.dimension(
      [
        [60, 20],
        [70, 20],
      ],
      "40",
    );
    await sketch.dimension(
      [
        [20, 20],
        [45, 0],
        [40, 10],
      ],
      "=2 * 10mm",
    );
    await sketch.dimension(
      [
        [26, 20],
        [35, 32],
      ],
      "10",
    );
    await expect(sketch.status).toHaveText("Fully constrained");
    await sketch.use("Dimension", [30, 40], [30, 53]);
    await expect(sketch.size("(60)")).toBeVisible();
    await sketch.size("60").dblclick();
    await sketch.type("-3");
    await expect(page.getByRole("alert").filter({ hasText: "greater than zero" })).toBeVisible();

    await sketch.type("70");
    await expect(sketch.size("(70)")).toBeVisible();
    await sketch.finish();
  });

  const plate = (width) => (width * 40 - 25 * Math.PI) * 10;
  await test.step("pad it, then pocket its top face", async () => {
    await build(page, "Pad", "10");
    await expectVolume(page, plate(70));
    const top = new SketchSteps(page, levelAt(10));
    await top.click([45, 20]);
    await top.start();
    await top.use("Circle", [45, 20], [50, 20]);
    await top.dimension(
      [
        [50, 20],
        [56, 28],
      ],
      "8",
    );

    await top.finish();
    await build(page, "Pocket", "4");
    await expectVolume(page, plate(70) - 64 * Math.PI);
  });

  await test.step("two people edit the first sketch", async () => {
    const otherPage = await openPart(partId, { colorScheme: "dark" });
    const other = new SketchSteps(otherPage);
    await expectVolume(otherPage, plate(70) - 64 * Math.PI);
    await sketch.reopen("Sketch.1");
    await other.reopen("Sketch.1");
    await other.size("70").dblclick();
    await other.type("60");
    await expect(sketch.size("(60)")).toBeVisible();

    await sketch.finish();
    await expectVolume(page, plate(60) - 64 * Math.PI);
  });
});
