import { writePartFile } from "@/lib/part/file";
import { saveMacro } from "@/lib/part/operations/macros";
import { COUNT, DISC } from "@/tests/support/disc-macro";
import { block, parameter, rule } from "@/tests/support/model";
import { expect, test } from "./harness";
import { button, enter, expectVolume, field, panel, row } from "./workbench-steps";

const BUILD = `' Größe
radius = CDbl(InputBox("Radius in mm", "Disc", "5"))
Set part1 = CATIA.Documents.Add("Part").Part
${DISC}
For i = 1 To 100: MsgBox "Step " & i, vbInformation, "Disc": Next
Debug.Print "Built"
`;

/** Drops a file in Windows-1252. */
async function drop(page, name, source) {
  const dataTransfer = await page.evaluateHandle(
    ([file, text]) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([Uint8Array.from(text, (letter) => letter.charCodeAt(0))], file));
      return dropped;
    },
    [name, source],
  );
  await page.locator("body").dispatchEvent("drop", { dataTransfer });
}

test("a dropped macro asks, builds in one step, is edited with completion, and fails or stops cleanly", async ({
  visit,
}) => {
  const page = await visit("/");
  const dialog = page.getByRole("dialog");
  const output = panel(page, "Output");
  const code = page.locator(".view-lines");

  async function build() {
    await button(page, "Run").click();
    await expect(field(page, "Answer")).toBeFocused();
    await page.keyboard.type("20\n");
    await expect(button(page, "Dismiss all 100")).toBeVisible();
    await page.keyboard.press("Enter");
    await expect(dialog).toContainText("Step 2");
    await button(page, "Dismiss all 99").click();
    await expect(output).toContainText("Done");
  }

  await test.step("on the home page it makes a part, in which it builds", async () => {
    await expect(async () => {
      await page.locator("body").dispatchEvent("dragenter", {
        dataTransfer: await page.evaluateHandle(() => {
          const held = new DataTransfer();
          held.items.add(new File([], "held"));
          return held;
        }),
      });
      await expect(page.getByText("Drop a .keyway file or a macro")).toBeVisible({ timeout: 500 });
    }).toPass();
    await drop(page, "Disc.CATScript", BUILD);
    await expect(code).toContainText("Größe");
    await build();
    await expectVolume(page, Math.PI * 20 ** 2 * 10);
  });

  await test.step("now that there are features, it makes a new part", async () => {
    await build();
    await expect(output.getByRole("link", { name: "Part1" })).toHaveAttribute("href", /^\/p\/./);
    await button(page, "Undo").click();
    await expect(row(page, "Pad.1")).toBeHidden();
    await expect(row(page, "Sketch.1")).toBeHidden();
  });

  await test.step("an error leads to its line", async () => {
    await drop(page, "Faulty.vbs", `radius = 5\nSet part1 = CATIA.ActiveDocument.Part\n${DISC}\n`);
    await expect(panel(page, "Macro Faulty.vbs").locator(".view-lines")).toContainText("part1.Update");
    await page.keyboard.type("part1.MainB");
    await expect(page.locator(".suggest-widget.visible .focused")).toContainText("MainBody");
    await page.keyboard.press("Tab");
    await page.keyboard.type(".Explode +");
    await expect(page.getByRole("list", { name: "Problems" })).toContainText("Syntax error");
    await page.keyboard.press("Backspace");
    await page.keyboard.press("ControlOrMeta+Shift+Enter");
    await expect(output).toContainText("Body.Explode is not supported");
    await expect(row(page, "Pad.1")).toBeHidden();
    await button(page, "Close the editor").click();
    await button(output, "Faulty.vbs, line 9").click();
    await expect(field(page, "Code of Faulty.vbs")).toBeFocused();
  });

  await test.step("an endless one shows how far it is, and is cancelled", async () => {
    await page.keyboard.insertText("Do: part1.Update: part1.Name = Now & Rnd: Loop");
    await button(page, "Run").click();
    await expect(output).toContainText("Line 9 · 2 features made");
    await button(output, "Cancel").click();
    await expect(output).toContainText("Nothing was changed.");
    await expect(row(page, "Pad.1")).toBeHidden();
  });
});

test("a rule's macro runs once, for the person whose edit asked for it", async ({ server, openPart }) => {
  const start = block();
  parameter(start, "Runs", "0", "Integer");
  saveMacro(start, "Count.CATScript", `${COUNT}\nDebug.Print "Run " & runs.Value`);
  rule(start, "Tall", 'if Height > 10mm LaunchMacroFromDoc("Count")');
  rule(start, "Again", 'if Runs >= 100 LaunchMacroFromDoc("Count")');
  const part = await server.createPart({ file: new File([writePartFile(start.fields())], "block.keyway") });
  const [page, other] = [await openPart(part), await openPart(part)];
  const log = panel(page, "Output").getByRole("log");

  await expect(field(other, "Runs")).toHaveValue("0");
  await enter(page, "Height", "30");
  await expect(log).toHaveText("Run 1");
  await expect(field(other, "Runs")).toHaveValue("1");

  await test.step("undo, redo and edits that the rule does not read run nothing", async () => {
    for (const name of ["Undo", "Undo", "Redo", "Redo"]) await button(page, name).click();
    await enter(page, "Width", "80");
    await enter(page, "Height", "40");
    await expect(log).toHaveText("Run 2");
    await expect(field(other, "Runs")).toHaveValue("2");
    await expect(panel(other, "Output")).toBeHidden();
  });

  await test.step("both type in one text", async () => {
    for (const each of [page, other]) await row(each, "Count.CATScript").dblclick();
    await expect(field(other, "Code of Count.CATScript")).toBeFocused();
    await other.keyboard.insertText(" ' seen");
    await expect(page.locator(".view-lines")).toContainText("seen");
    await other.close();
  });

  await test.step("a chain stops", async () => {
    await enter(page, "Runs", "100");
    await expect(page.getByText("set each other off 5 times")).toBeVisible({ timeout: 60_000 });
    await expect(field(page, "Runs")).toHaveValue("105");
  });
});
