// Runs before any package is installed, so it uses nothing but Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const root = dirname(import.meta.dirname);
const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

/** Runs a command in the project's folder, and ends this process if it fails. */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: "inherit", ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function npm(...args) {
  // Where SQLite has to be compiled, Node's own headers spare a download.
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, "include/node/node.h")) ? { npm_config_nodedir: prefix } : {};
  const env = { JOBS: "max", ...headers, ...process.env };
  run("npm", [...args, "--no-audit", "--no-fund"], { env, shell: process.platform === "win32" });
}

function matchesLockfile() {
  return Object.entries(readJson("package-lock.json").packages).every(([path, wanted]) => {
    if (path === "" || wanted.optional || wanted.devOptional) return true;
    const manifest = join(path, "package.json");
    return existsSync(join(root, manifest)) && readJson(manifest).version === wanted.version;
  });
}

function sqliteLoads() {
  const probe = 'new (require("better-sqlite3"))(":memory:")';
  return spawnSync(process.execPath, ["-e", probe], { cwd: root }).status === 0;
}

export function installWhenNeeded() {
  if (!matchesLockfile()) {
    console.log("Installing packages. This takes a few minutes where SQLite has to be compiled.");
    npm(existsSync(join(root, "node_modules")) ? "install" : "ci", "--include=dev");
  }
  // Install scripts may be turned off, or Node may have been upgraded since.
  if (!sqliteLoads()) {
    console.log("Building SQLite for this version of Node. This may need Python, make and a C++ compiler.");
    npm("rebuild", "better-sqlite3", "--ignore-scripts=false");
  }
}
