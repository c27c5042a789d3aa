import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  // Node 20 has no `using`, so it is compiled away.
  oxc: { target: "node20" },
  test: {
    include: ["tests/**/*.test.ts"],
    globalSetup: "tests/support/scratch.ts",
    // Files share a worker's modules, so that the kernel is loaded and warmed once.
    isolate: false,
    restoreMocks: true,
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
