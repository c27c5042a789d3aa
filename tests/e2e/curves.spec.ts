import { expect, test } from "./harness";
import { levelAt, SketchSteps } from "./sketch-steps";
import { chooseTool } from "./toolbar-steps";
import { clickAt3d, hoverAt3d } from "./view";
import { button, expectVolume } from "./workbench-steps";

test("regions of crossing curves are padded, and a projection of the pad follows an edit", async ({
  server,
  openPart,
}) => {
  const page = await openPart(await server.createPart());
  const panel = page.getByRole("complementary");
  const base = new SketchSteps(page);
  const accept = async (length) => {
    await panel.getByRole("textbox").first().fill(length);
    await panel.getByRole("button", { name: "OK" }).click();
    await expect(panel.getByRole("button", { name: "OK" })).toBeHidden();
  };
  /** The rectangle, and the half of the disc that stands out of it. */
  const areaAt = (radius) => 60 * 40 + (Math.PI * radius ** 2) / 2;

  await test.step("pick regions", async () => {
    await base.start("xy plane");
    await page.keyboard.press("g");
    await base.click([-60, -20], [0, 20]);
    await page.keyboard.press("Escape");
    await base.use("Circle", [0, 0], [7, 7]);
    await base.dimension(
      [
        [7, 7],
        [25, 25],
      ],
      "20",
    );
    await base.finish();
    await button(page, "Pad").click();
    await expect(panel).toContainText("Pick the regions to use");
    await hoverAt3d(page, [-30, 5, 0]);
    await clickAt3d(page, [-30, 5, 0]);
    await expectVolume(page, 20 * (2400 - 50 * Math.PI));
    await clickAt3d(page, [5, 2, 0]);
    await clickAt3d(page, [-5, 2, 0]);
    await expect(panel.getByRole("group", { name: /Profile|Sketch/ }).getByRole("listitem")).toHaveCount(3);
    await expectVolume(page, 20 * areaAt(10));
    await accept("10");
    await expectVolume(page, 10 * areaAt(10));
  });

  await test.step("project the top face", async () => {
    const top = new SketchSteps(page, levelAt(10));
    await clickAt3d(page, [-30, 5, 10]);
    await top.start();
    await chooseTool(page, "Project");
    await top.click([-30, 5]);
    await expect(top.shapes("arc")).toHaveCount(1);
    await expect(top.shapes("line")).toHaveCount(5);
    await page.keyboard.press("Escape");
    await expect(top.status).toHaveText("Fully constrained");
    await top.finish();
    await button(page, "Pad").click();
    await accept("5");
    await expectVolume(page, 15 * areaAt(10));
  });

  await test.step("edit upstream, and undo", async () => {
    await base.reopen("Sketch.1");
    await base.size("Ø20").dblclick();
    await base.type("30");
    await base.finish();
    await expectVolume(page, 15 * areaAt(15));
    await page.keyboard.press("Control+z");
    await expectVolume(page, 15 * areaAt(10));
  });
});
