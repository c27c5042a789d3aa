import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export interface BuildStep {
  readonly title: string;
  /** Files and folders, which need not exist. */
  readonly inputs: readonly string[];
  /** The folder that the step fills. It also holds the hash of the inputs that it was made from. */
  readonly output: string;
  run(): Promise<void> | void;
}

function filesIn(path: string): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

export function hashOf(paths: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesIn)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex").slice(0, 16);
}

export async function runIfOutdated(step: BuildStep): Promise<void> {
  const stamp = join(step.output, ".inputs");
  const hash = hashOf(step.inputs);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  rmSync(stamp, { force: true });
  console.log(`Building ${step.title}`);
  await step.run();
  writeFileSync(stamp, hash);
}
