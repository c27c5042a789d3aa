import { defineConfig } from "@playwright/test";
import { BROWSER_ARGUMENTS, findBrowser } from "./scripts/browser";

/** A test's pages are short-lived, so optimizing the kernel's wasm would cost more than it saves. */
const LITTLE_OPTIMIZING = "--js-flags=--wasm-tiering-budget=200000000";

export default defineConfig({
  testDir: "tests/e2e",
  testMatch: "*.spec.ts",
  // Each page runs a kernel and draws in software, so one test at a time fills a small machine.
  workers: 1,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 300_000,
  expect: { timeout: 60_000 },
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 60_000,
    navigationTimeout: 60_000,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findBrowser(), args: [...BROWSER_ARGUMENTS, LITTLE_OPTIMIZING] },
  },
});
