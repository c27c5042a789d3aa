import { writePartFile } from "@/lib/part/file";
import { block } from "@/tests/support/model";
import { expect, test } from "./harness";
import { chooseTool } from "./toolbar-steps";
import { clickAt3d, solidDrawn } from "./view";
import { button, expectVolume, field, panel } from "./workbench-steps";

test("a block is rounded, drafted and shelled from the panels", async ({ server, openPart }) => {
  const file = new TextEncoder().encode(writePartFile(block().fields()));
  const page = await openPart(await server.createPart({ file }));
  await solidDrawn(page);
  const spandrel = 1 - Math.PI / 4;

  await clickAt3d(page, [50, 0, 20]);
  await chooseTool(page, "Edge fillet");
  await field(page, "Radius").fill("45");
  const offer = page.getByRole("button", { name: /^Use [\d.]+ mm$/ });
  await offer.waitFor();
  const radius = parseFloat((await offer.innerText()).slice(4));
  await offer.click();
  await expectVolume(page, 120000 - 100 * spandrel * radius ** 2);
  await button(panel(page, "EdgeFillet.1"), "Cancel").click();
  await expectVolume(page, 120000);

  await clickAt3d(page, [50, 0, 20]);
  await chooseTool(page, "Variable radius fillet");
  await button(page, "Pick for Vertices").click();
  await clickAt3d(page, [100, 0, 20]);
  await field(page, "Vertex 1").fill("9");
  await expectVolume(page, 120000 - 100 * spandrel * (4 + 14 + (49 * 13) / 35));
  await button(panel(page, "VariableFillet.1"), "Cancel").click();
  await expectVolume(page, 120000);

  await clickAt3d(page, [50, 30, 20]);
  await chooseTool(page, "Draft");
  await clickAt3d(page, [50, 0, 10]);
  await field(page, "Angle").fill("45");
  await expectVolume(page, 100000);
  await button(panel(page, "Draft.1"), "OK").click();
  await expect(panel(page, "Draft.1")).toBeHidden();

  await clickAt3d(page, [50, 30, 20]);
  await chooseTool(page, "Shell");
  await field(page, "Inside").fill("2");
  await expectVolume(page, 100000 - 96 * 18 * (49 - 2 * Math.SQRT2));
  await button(panel(page, "Shell.1"), "OK").click();
  await expect(panel(page, "Shell.1")).toBeHidden();
});
