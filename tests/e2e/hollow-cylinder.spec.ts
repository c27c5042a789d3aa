import { readFileSync } from "node:fs";
import { expect, test } from "./harness";
import { button, enter, expectVolume, field, panel, row } from "./workbench-steps";

const fileAt = (path) => new Uint8Array(readFileSync(new URL(path, import.meta.url)));
const volumeOf = (radius, bore, length) => Math.PI * (radius ** 2 - bore ** 2 / 4) * length;

const RULE = String.raw`PartBody\Hole.1\Activity = PadLength > 20mm
if PadLength >= 100mm PartBody\Hole.1\Diameter = 80mm
else if PadLength > 50mm PartBody\Hole.1\Diameter = 50mm
else if PadLength > 20mm PartBody\Hole.1\Diameter = 20mm
Message("Length #, bore #", PadLength, PartBody\Hole.1\Diameter)`;

async function apply(page, code) {
  const editor = page.getByRole("region", { name: /^Editor for/ });
  await editor.locator(".view-lines").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(code);
  await button(editor, "Apply").click();
  await expect(button(editor, "Apply")).toBeDisabled();
}

test("a bare cylinder is given a parameter, two formulas, a rule and a check", async ({
  server,
  openPart,
}) => {
  const page = await openPart(await server.createPart({ file: fileAt("bare-cylinder.keyway") }));
  await expectVolume(page, volumeOf(50, 20, 40));

  await button(page, "New parameter").click();
  await enter(page, "Name", "PadLength");

  await button(page, "New formula").click();
  await page.getByRole("combobox", { name: "Search parameters" }).fill("radius");
  await page.keyboard.press("Enter");
  await apply(page, "2 * PartBody\\Hole.1\\Diameter");
  await expectVolume(page, volumeOf(40, 20, 40));
  await enter(
    page,
    "PadLength",
    "=PartBody\\Pad.1\\FirstLimit\\Length + PartBody\\Pad.1\\SecondLimit\\Length",
  );
  await expect(field(page, "PadLength")).toHaveValue("40 mm");

  await button(page, "New rule").click();
  await apply(page, RULE);
  await expect(panel(page, "Editor for Rule.1").getByText("Length 40mm, bore 20mm")).toBeVisible();

  await button(page, "New check").click();
  await page.getByRole("combobox", { name: "Severity" }).click();
  await page.getByRole("option", { name: "Information" }).click();
  await field(page, "Message").fill("Too short to bore");
  await apply(page, "PadLength > 20mm");
  await expect(button(page, "1/1 check")).toBeVisible();

  await row(page, "Pad.1").click();
  await enter(page, "Length", "60");
  await expectVolume(page, volumeOf(100, 50, 70));
  await enter(page, "Length", "5");
  await expectVolume(page, volumeOf(40, 0, 15));
  await expect(row(page, "Hole.1")).toHaveAccessibleDescription("Off");
  await button(page, "0/1 check").click();
  await expect(panel(page, "Checks")).toContainText("Too short to bore");
});
