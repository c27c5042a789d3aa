import { spawnSync } from "node:child_process";

/** Runs a script of an installed package with this Node, and ends this process if it fails. */
export function runPackage(script: string, args: string[], settings: Record<string, string> = {}): void {
  const { status } = spawnSync(process.execPath, [`node_modules/${script}`, ...args], {
    stdio: "inherit",
    env: { ...process.env, ...settings },
  });
  if (status !== 0) process.exit(status ?? 1);
}
