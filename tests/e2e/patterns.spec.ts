import { PART } from "@/lib/part/fields";
import { writePartFile } from "@/lib/part/file";
import { addItem } from "@/lib/part/operations/items";
import { block, circle, prism, sketchOn } from "@/tests/support/model";
import { expect, test } from "./harness";
import { chooseTool } from "./toolbar-steps";
import { clickAt3d, solidDrawn } from "./view";
import { button, expectVolume, field, panel, row } from "./workbench-steps";

test("a pocket is patterned from the panel, and another body is removed", async ({ server, openPart }) => {
  const part = block();
  const disc = sketchOn(part, "xy");
  circle(part, disc, [15, 15], 5);
  prism(part, "pocket", disc, 20, { options: { reversed: true } });
  const body = addItem(part, { kind: "body", name: "Body.2", parent: PART });
  const rod = sketchOn(part, "xy", { body });
  circle(part, rod, [100, 60], 10);
  prism(part, "pad", rod, 30, { body });
  const file = new TextEncoder().encode(writePartFile(part.fields()));
  const page = await openPart(await server.createPart({ file }));
  await solidDrawn(page);
  const [hole, both] = [500 * Math.PI, 120000 + 3000 * Math.PI];

  await row(page, "Pocket.1").click();
  await chooseTool(page, "Rectangular pattern");
  const [first, second] = ["First", "Second"].map((name) =>
    page.getByRole("group", { name: `${name} direction`, exact: true }),
  );
  await field(first, "Instances").fill("3");
  await field(second, "Instances").fill("2");
  await page.getByRole("checkbox", { name: "Position 2, 2" }).click();
  await expectVolume(page, both - 5 * hole);
  await first.getByRole("combobox").click();
  await page.getByRole("option", { name: "Unequally" }).click();
  await field(first, "From 2 to 3").fill("65");
  await expectVolume(page, both - 4 * hole);
  await button(panel(page, "RectPattern.1"), "OK").click();
  await expect(panel(page, "RectPattern.1")).toBeHidden();

  await clickAt3d(page, [100, 60, 30]);
  await chooseTool(page, "Remove body");
  await button(panel(page, "Remove.1"), "OK").click();
  await expectVolume(page, 120000 - 5 * hole);
  await expect(row(page, "Body.2")).toHaveAttribute("aria-level", "3");
  await chooseTool(page, "New body");
  await expect(row(page, "Body.3")).toBeVisible();
});
