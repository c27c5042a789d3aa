import { installWhenNeeded, run } from "./install.js";

installWhenNeeded();
run(process.execPath, ["--import", "tsx", "scripts/build.ts"]);

// The server runs in this process, so that a signal sent to npm reaches it.
process.argv.splice(2, 0, "serve");
await import("../dist/keyway.js");
