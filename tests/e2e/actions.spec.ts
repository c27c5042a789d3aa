import { readFile } from "node:fs/promises";
import { writePartFile } from "@/lib/part/file";
import { addRelation } from "@/lib/part/operations/relations";
import { block, formula, parameter } from "@/tests/support/model";
import { expect, test } from "./harness";
import { button, enter, field, panel, row } from "./workbench-steps";

const RECORD = `let log = CreateXMLDocument("c:\\Temp\\Log.xml")
Height = size
if Question("Record # at #?", target, Height) new("XMLElement", "Entry", log.Root).SetAttributeString("For", ToString(target))
log.Save()
Message("The volume is now #", smartVolume(target))`;

function partFile() {
  const part = block();
  parameter(part, "Entries", "0", "Integer");
  addRelation(part, "function", {
    name: "Count",
    arguments: "file: String",
    returns: "Integer",
    text: "return CreateXMLDocument(file).Root.Children.Size()",
  });
  formula(part, "Entries", 'Count("Log.xml")');
  addRelation(part, "action", { name: "Record", text: RECORD });
  const endless = 'Message("Searching")\nwhile smartVolume(PartBody) > 0mm3 Height = Height + 0.001mm';
  addRelation(part, "action", { name: "Endless", text: endless });
  return new File([writePartFile(part.fields())], "block.keyway");
}

test("an action asks, saves XML for everyone and is undone in one step; an endless one is stopped", async ({
  server,
  openPart,
}) => {
  const part = await server.createPart({ file: partFile() });
  const page = await openPart(part);
  const dialog = page.getByRole("dialog");
  const output = panel(page, "Output");

  await test.step("a file that is dropped on the tree is attached, and can be edited", async () => {
    const dataTransfer = await page.evaluateHandle(() => {
      const dropped = new DataTransfer();
      dropped.items.add(new File(["<Log/>"], "Log.xml"));
      return dropped;
    });
    await page.getByRole("tree").dispatchEvent("drop", { dataTransfer });
    await expect(field(page, "Entries")).toHaveValue("0");
    await row(page, "Log.xml").dblclick();
    await field(page, "Text of Log.xml").fill("<Log><Start/></Log>");
    await button(page, "Apply").click();
    await expect(field(page, "Entries")).toHaveValue("1");
  });

  await test.step("an action is given arguments and run from its editor", async () => {
    await row(page, "Record").dblclick();
    await field(page, "Arguments").fill("size: Length, target: Feature");
    await row(page, "Pad.1").click();
    await button(page, "Run").click();
    await expect(dialog.getByRole("combobox", { name: "target" })).toHaveText("PartBody\\Pad.1");
    await enter(page, "size", "3 kg");
    await expect(dialog.getByRole("alert")).toBeVisible();
    await enter(page, "size", "3 cm");
    await expect(dialog).toContainText("Record PartBody\\Pad.1 at 30mm?");
    await button(page, "Yes").click();
    await expect(output.getByRole("log")).toHaveText(`The volume is now ${100 * 60 * 30}mm3`);
    await expect(output).toContainText("Done");
  });

  await test.step("a colleague gets the file, and one undo takes the run back", async () => {
    const other = await openPart(part);
    await expect(field(other, "Entries")).toHaveValue("2");
    await expect(field(other, "Height")).toHaveValue("30 mm");
    await row(other, "Log.xml").click({ button: "right" });
    const download = other.waitForEvent("download");
    await other.getByRole("menuitem", { name: "Download attachment" }).click();
    expect(await readFile(await (await download).path(), "utf8")).toContain(
      '<Start/><Entry For="PartBody\\Pad.1"/>',
    );
    await button(page, "Undo").click();
    await expect(field(other, "Entries")).toHaveValue("1");
    await expect(field(other, "Height")).toHaveValue("20 mm");
    await other.close();
  });

  await test.step("the page works beside an endless run, which is cancelled and changes nothing", async () => {
    await page.keyboard.press("ControlOrMeta+k");
    await page.getByPlaceholder("Find a command").fill("Run Endless");
    await page.keyboard.press("Enter");
    await expect(output.getByRole("log")).toHaveText("Searching");
    await enter(page, "Width", "80");
    await expect(row(page, "Width")).toContainText("80 mm");
    await button(output, "Cancel").click();
    await expect(output).toContainText("Nothing was changed.");
    await expect(field(page, "Height")).toHaveValue("20 mm");
  });
});
