import { obtainBrowser } from "./browser";
import { runPackage } from "./command";

const STAGES: Record<string, () => void> = {
  lint() {
    runPackage("eslint/bin/eslint.js", ["."]);
    runPackage("prettier/bin/prettier.cjs", ["--check", "."]);
  },
  types: () => runPackage("typescript/bin/tsc", []),
  unit() {
    // Some of these tests run the built command.
    runPackage("tsx/dist/cli.mjs", ["scripts/build.ts", "cli"]);
    runPackage("vitest/vitest.mjs", ["run"]);
  },
  browser() {
    const browser = obtainBrowser();
    runPackage("tsx/dist/cli.mjs", ["scripts/build.ts"]);
    runPackage("@playwright/test/cli.js", ["test"], { KEYWAY_BROWSER: browser });
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STAGES);
const unknown = chosen.find((name) => !Object.hasOwn(STAGES, name));
if (unknown !== undefined) {
  console.error(`There is no stage "${unknown}". Choose from: ${Object.keys(STAGES).join(", ")}.`);
  process.exit(2);
}
for (const name of chosen) {
  console.log(`\n== ${name} ==`);
  STAGES[name]?.();
}
