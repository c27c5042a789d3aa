import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives the unit tests a folder that lasts as long as their run. */
export default function setUp(project) {
  const folder = mkdtempSync(join(tmpdir(), "keyway-tests-"));
  project.provide("scratch", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
