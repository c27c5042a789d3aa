import { join } from "node:path";

/** A path in Keyway's own folder. This file is one level below it, both as source and when bundled into `dist`. */
export const projectPath = (...segments: string[]): string => join(import.meta.dirname, "..", ...segments);
