// Runs a TypeScript script, having installed the packages if they are missing.
import { installWhenNeeded, run } from "./install.js";

installWhenNeeded();
run(process.execPath, ["--import", "tsx", ...process.argv.slice(2)]);
