import type { Page } from "@playwright/test";

/** Clicks a command on the toolbar, or in the drop-down that holds it. */
export async function chooseTool(page: Page, title: string) {
  const toolbar = page.getByRole("group", { name: "Tools" });
  const button = toolbar.getByRole("button", { name: title, exact: true });
  const dropDown = toolbar.locator(
    [`^="${title};"`, `*="; ${title};"`, `$="; ${title}"`]
      .map((match) => `[aria-description${match}]`)
      .join(),
  );
  await button.or(dropDown).first().waitFor();
  if (await button.isVisible()) return button.click();
  await dropDown.click();
  await page.getByRole("menu").getByText(title, { exact: true }).click();
  await button.waitFor();
}
