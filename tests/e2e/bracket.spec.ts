import { at } from "@/tests/support/places";
import { expect, test } from "./harness";
import { SketchSteps } from "./sketch-steps";
import { chooseTool } from "./toolbar-steps";
import { build, expectVolume } from "./workbench-steps";

test("a bracket is drawn and fully constrained by mouse and keys, while a second person watches", async ({
  server,
  openPart,
}) => {
  const partId = await server.createPart();
  const page = await openPart(partId, { viewport: { width: 1366, height: 768 } });
  const { keyboard } = page;
  const sketch = new SketchSteps(page);
  const hints = page.locator("[data-hints]");

  await test.step("an empty sketch goes when it is finished", async () => {
    await sketch.start("xy plane");
    const toolbar = page.getByRole("group", { name: "Tools" });
    expect(await toolbar.evaluate((row) => row.scrollWidth - row.clientWidth)).toBe(0);
    await sketch.finish();
    await expect(page.getByRole("treeitem", { name: "Sketch.1" })).toBeHidden();
  });

  await test.step("the outline is one chain, with a typed length and a tangent arc", async () => {
    await sketch.start("xy plane");
    await keyboard.press("p");
    await sketch.click([0, 0]);
    await sketch.hover([30, 0]);
    await keyboard.type("5kg");
    await keyboard.press("Enter");
    await expect(page.locator("[data-sketcher]").getByRole("alert")).toBeVisible();
    await keyboard.press("Escape");
    await keyboard.type("=2 * 25mm\n");
    await expect(sketch.size("50")).toBeVisible();
    for (const place of at("58,8 50,0 50,30")) await sketch.hover(place);
    await expect(hints).toHaveAttribute("data-hints", "tangent vertical");
    await sketch.click(...at("50,30 0,30 0,0"));
    await keyboard.press("c");
    await sketch.click([50, 15]);
    await sketch.hover([55, 18]);
    await keyboard.type("1/2 in\n");
    await sketch.click(...at("15,10 19,10"));
    await keyboard.press("Escape");
    await expect(sketch.status).toHaveText("4 freedoms");
  });

  await test.step("the other sees the pointer, the selection and the drag before it ends", async () => {
    const otherPage = await openPart(partId, { colorScheme: "dark" });
    const other = new SketchSteps(otherPage);
    await other.reopen("Sketch.1");
    await sketch.click([19, 10]);
    await sketch.hover([15, 10]);
    await page.mouse.down();
    await sketch.hover([20, 18]);
    const [x, y] = await other.pixelOf([20, 18]);
    const offBy = async () => {
      const box = await other.shapes("circle").last().boundingBox();
      return Math.hypot(box.x + box.width / 2 - x, box.y + box.height / 2 - y);
    };
    await expect.poll(offBy).toBeLessThan(4);
    const visitor = otherPage.locator("[data-peer]");
    await expect(visitor).toHaveText(await visitor.getAttribute("data-peer"));
    await expect(visitor.locator("> svg path")).toHaveCount(1);
    await page.mouse.up();
    await keyboard.press("Escape");
    await otherPage.close();
  });

  await test.step("constraints and dimensions take the last freedoms", async () => {
    await keyboard.press("d");
    await sketch.click(...at("65,15 72,34"));
    await sketch.type("15");
    await sketch.click(...at("24,18 30,40"));
    await sketch.type("8");
    await sketch.click(...at("20,18 0,8 10,40"));
    await sketch.type("20");
    await keyboard.press("h");
    await sketch.click(...at("20,18 50,15"));
    await expect(sketch.status).toHaveText("Fully constrained");
  });

  await test.step("a conflict offers a way out, and a dimension moves and switches", async () => {
    await chooseTool(page, "Equal");
    await sketch.click(...at("20,11 50,8.65"));
    await expect(sketch.status).toHaveText("Conflict");
    await sketch.card
      .getByRole("button", { name: /Make Diameter.* driven/ })
      .last()
      .click();
    await expect(sketch.size("(Ø12.7)")).toBeVisible();
    await keyboard.press("Control+z");
    await keyboard.press("Escape");
    await sketch.drag([72, 34], [75, -8]);
    const { y, height } = await sketch.size("R15").boundingBox();
    expect(Math.abs(y + height / 2 - (await sketch.pixelOf([75, -8]))[1])).toBeLessThan(4);
    await sketch.size("R15").click();
    await keyboard.press("Shift+D");
    await expect(sketch.status).toHaveText("1 freedom");
    await sketch.size("(R15)").click();
    await sketch.card.getByRole("button", { name: "Make driving" }).click();
    await expect(sketch.status).toHaveText("Fully constrained");
  });

  await test.step("an axis and construction curves stay out of the solid", async () => {
    await sketch.use("Axis line", ...at("-10,-20 -10,40"));
    await keyboard.press("q");
    await sketch.use("Polygon", ...at("-40,30 -28,30"));
    await expect(sketch.shapes("line").last()).toHaveAttribute("stroke-dasharray");
    await keyboard.press("Shift+Enter");
    await build(page, "Pad", "5");
    await expectVolume(page, 5 * (50 * 30 + Math.PI * (15 ** 2 / 2 - 6.35 ** 2 - 4 ** 2)));
  });

  await test.step("sizes are shown and typed in inches", async () => {
    await keyboard.press("Control+k");
    await keyboard.type("inches\n");
    await sketch.reopen("Sketch.1");
    await expect(sketch.size("Ø0.5")).toBeVisible();
    await keyboard.press("g");
    await sketch.click([15, 45]);
    await sketch.hover([30, 50]);
    await keyboard.type("1");
    await keyboard.press("Tab");
    await keyboard.type("0.25");
    await keyboard.press("Enter");
    await expect(sketch.size("0.25")).toBeVisible();
  });
});
