import { existsSync, readFileSync } from "node:fs";

// Written by `npm run build`: the environment variables that tell the browser where the wasm is.
const wasmAddresses = new URL("public/wasm/addresses.json", import.meta.url);

/** @type {import("next").NextConfig} */
const config = {
  env: existsSync(wasmAddresses) ? JSON.parse(readFileSync(wasmAddresses, "utf8")) : {},
  poweredByHeader: false,
  images: { unoptimized: true },
  // Pages rendered on the server share the relay's Yjs, which complains of a second copy in one process.
  serverExternalPackages: ["yjs"],
  // `npm test` checks the types, so that `npm start` need not wait for them.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    turbopackFileSystemCacheForBuild: true,
    turbopackSourceMaps: false,
    serverMinification: false,
  },
  turbopack: {
    root: import.meta.dirname,
    resolveAlias: {
      // y-monaco imports a path that monaco-editor no longer exports.
      "monaco-editor/esm/vs/editor/editor.api.js": "monaco-editor/editor/editor.api.js",
    },
  },
};

export default config;
