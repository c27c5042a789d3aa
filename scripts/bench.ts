import { spawnSync } from "node:child_process";
import { build } from "esbuild";

const FOLDER = "node_modules/.cache/keyway/bench";

// The benchmarks are bundled as the product is. tsx would wrap every closure to keep its name, and slow it down.
await build({
  entryPoints: ["tests/bench/index.ts"],
  outdir: FOLDER,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20",
});
const { status } = spawnSync(process.execPath, [`${FOLDER}/index.mjs`, ...process.argv.slice(2)], {
  stdio: "inherit",
});
process.exit(status ?? 1);
