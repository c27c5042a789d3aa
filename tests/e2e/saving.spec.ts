import type { Page } from "@playwright/test";
import { expect, test } from "./harness";

const saveState = (page: Page) => page.getByRole("status", { name: "Save state" });
const partName = (page: Page) => page.getByRole("textbox", { name: "Part name" });
const material = (page: Page) => page.getByRole("button", { name: /^Material:/ });

async function rename(page: Page, name: string) {
  await partName(page).fill(name);
  await partName(page).press("Enter");
}

test("edits made offline outlast the page, and merge with another person's", async ({ server, openPart }) => {
  const partId = await server.createPart();
  const [away, present] = [await openPart(partId), await openPart(partId)];
  await expect(saveState(away)).toHaveText("Saved");

  await away.context().setOffline(true);
  await expect(saveState(away)).toHaveText("Offline");
  await rename(away, "Made offline");
  await material(present).click();
  await present.getByRole("menu").getByText("Brass").click();
  await expect(saveState(present)).toHaveText("Saved");
  await expect(saveState(away)).toHaveText("Offline");
  await expect(partName(present)).not.toHaveValue("Made offline");

  await away.context().setOffline(false);
  await expect(saveState(away)).toHaveText("Saved");
  await expect(partName(present)).toHaveValue("Made offline");
  await expect(material(away)).toHaveText("Brass");

  // With the relay out of reach, a reloaded page has only its offline copy to go by.
  let isCutOff = true;
  await away.routeWebSocket(/\/relay\//, (socket) =>
    isCutOff ? socket.close() : void socket.connectToServer(),
  );
  await away.reload();
  await rename(away, "Kept in the browser");
  await expect(saveState(away)).toHaveText("Offline");
  await away.reload();
  await expect(partName(away)).toHaveValue("Kept in the browser");
  await expect(saveState(away)).toHaveText("Offline");
  await expect(partName(present)).toHaveValue("Made offline");
  isCutOff = false;
  await expect(saveState(away)).toHaveText("Saved");
  await expect(partName(present)).toHaveValue("Kept in the browser");
});

test("what was called Saved is there for a fresh profile after kill -9", async ({ server, openPart }) => {
  const partId = await server.createPart();
  const author = await openPart(partId);
  await expect(saveState(author)).toHaveText("Saved");
  server.pause();
  await rename(author, "Survivor");
  await expect(saveState(author)).toHaveText("Offline");
  server.resume();
  await expect(saveState(author)).toHaveText("Saved");
  await server.kill();
  await author.context().close();

  await server.start();
  await expect(partName(await openPart(partId))).toHaveValue("Survivor");
  expect(await server.kill("SIGTERM")).toBe(0);
});
