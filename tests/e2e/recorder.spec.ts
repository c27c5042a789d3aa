import { readFileSync } from "node:fs";
import { expect, test } from "./harness";
import { button, expectVolume, row } from "./workbench-steps";

/** The pad also runs 10 mm the other way. */
const volumeOf = (length) => Math.PI * (50 ** 2 - 10 ** 2) * (length + 10);

async function fromFileMenu(page, name) {
  await button(page, "File").click();
  await page.getByRole("menu").getByText(name, { exact: true }).click();
}

test("a recording is kept as a macro, and the part is exported as one", async ({ server, openPart }) => {
  const file = new Uint8Array(readFileSync(new URL("bare-cylinder.keyway", import.meta.url)));
  const page = await openPart(await server.createPart({ file }));
  await expectVolume(page, volumeOf(30));

  await fromFileMenu(page, "Record a macro");
  await expect(page.getByText("Recording · 0 steps")).toBeVisible();
  await row(page, "Pad.1").dblclick();
  await page
    .getByRole("region", { name: /Pad\.1/ })
    .getByRole("textbox", { name: "Length", exact: true })
    .fill("25");
  await page.keyboard.press("Tab");
  await button(page, "OK").click();
  await expectVolume(page, volumeOf(25));
  await expect(page.getByText("Recording · 1 step")).toBeVisible();

  await button(page, "Stop recording").click();
  await expect(row(page, "Recording1.CATScript")).toBeVisible();
  await expect(page.locator(".view-lines")).toContainText(/pad1\.FirstLimit\.Dimension\.Value\s=\s25/, {
    timeout: 30_000,
  });
  await expect(button(page, "Stop recording")).toBeHidden();

  const saving = page.waitForEvent("download");
  await fromFileMenu(page, "Export as macro");
  const saved = await saving;
  expect(saved.suggestedFilename()).toMatch(/\.CATScript$/);
  expect(readFileSync(await saved.path(), "utf8")).toContain("shapeFactory.AddNewPad(sketch1, 25)");
});
