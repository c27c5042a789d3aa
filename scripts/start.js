import { installWhenNeeded, run } from "./install.js";

const shell = process.ppid;

installWhenNeeded();
run(process.execPath, ["--import", "tsx", "scripts/build.ts"]);

// npm passes a signal only to its shell, which may end without passing it on. The server then stops by itself.
const watch = setInterval(() => {
  if (!process.env.npm_lifecycle_event || process.ppid === shell) return;
  clearInterval(watch);
  process.kill(process.pid, "SIGTERM");
}, 200).unref();

process.argv.splice(2, 0, "serve");
await import("../dist/keyway.js");
