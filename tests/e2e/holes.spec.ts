import { writePartFile } from "@/lib/part/file";
import { block } from "@/tests/support/model";
import { expect, test } from "./harness";
import { chooseTool } from "./toolbar-steps";
import { clickAt3d, solidDrawn } from "./view";
import { button, expectVolume, field, panel, row } from "./workbench-steps";

const rod = (diameter, length) => (Math.PI * diameter ** 2 * length) / 4;

test("a block is given a counterbore, a tapped hole and a chamfer", async ({ server, openPart }) => {
  const file = new TextEncoder().encode(writePartFile(block().fields()));
  const page = await openPart(await server.createPart({ file }));
  await solidDrawn(page);
  async function choose(list, option) {
    await page.getByRole("combobox", { name: list, exact: true }).click();
    await page.getByRole("option", { name: option, exact: true }).click();
  }
  async function accept(name) {
    await button(panel(page, name), "OK").click();
    await expect(panel(page, name)).toBeHidden();
  }

  await clickAt3d(page, [25, 30, 20]);
  await chooseTool(page, "Hole");
  await choose("Type", "Counterbored");
  await choose("Size", "Clearance, normal");
  await choose("Limit", "Through all");
  const bored = 120000 - rod(15, 8.6) - rod(9, 11.4);
  await expectVolume(page, bored);
  await expect(field(page, "Head diameter")).toHaveValue("15 mm");
  await choose("Size", "Custom");
  await expect(field(page, "Diameter")).toHaveValue("9 mm");
  await accept("Hole.1");

  await clickAt3d(page, [70, 30, 20]);
  await chooseTool(page, "Hole");
  await choose("Size", "Tapped");
  await choose("Screw", "M12");
  await choose("Placed by", "Two edges");
  await clickAt3d(page, [50, 0, 20]);
  await clickAt3d(page, [100, 30, 20]);
  await expect(field(page, "From second")).not.toHaveValue("10 mm");
  expect(parseFloat(await field(page, "From edge").inputValue())).toBeCloseTo(30, -0.3);
  await field(page, "From second").fill("25");
  const tapped = bored - rod(10.106, 10);
  await expect(panel(page, "Hole.2").getByRole("alert")).toBeHidden();
  await expectVolume(page, tapped);
  await accept("Hole.2");
  await expect(row(page, "Hole.2")).toContainText("M12");

  await clickAt3d(page, [50, 0, 20]);
  await chooseTool(page, "Chamfer");
  await field(page, "Length").fill("3");
  await expectVolume(page, tapped - 450);
  await accept("Chamfer.1");
});
