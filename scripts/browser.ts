import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** The headless shell comes first, as it starts a page with much less work. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** Software WebGL, and no traffic of the browser's own. */
export const BROWSER_ARGUMENTS = [
  "--enable-unsafe-swiftshader",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
];

export function findBrowser(): string | undefined {
  const chosen = process.env.KEYWAY_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`KEYWAY_BROWSER is ${chosen}, which does not exist.`);
  if (chosen) return chosen;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

/** The path of Chromium or Chrome, which is downloaded if this machine has neither. */
export function obtainBrowser(): string {
  if (!findBrowser()) {
    console.log("Found no Chromium or Chrome. Downloading Playwright's Chromium.");
    const install = ["node_modules/@playwright/test/cli.js", "install", "--no-shell", "chromium"];
    spawnSync(process.execPath, install, { stdio: "inherit" });
  }
  const browser = findBrowser();
  if (browser) return browser;
  throw new Error(
    "The browser tests need Chromium or Chrome. Install one (on Debian: sudo apt-get install chromium), or set KEYWAY_BROWSER to its path.",
  );
}
