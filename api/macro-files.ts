import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { MacroFiles } from "@/lib/macro/run-state";
import { fileNameOf } from "@/lib/part/attachments";
import { MAX_FILE_BYTES } from "@/lib/part/file";

/** Windows does not tell cases apart, so its macros seldom have them right. */
function inAnyCase(folder: string, name: string): string {
  const names = readdirSync(folder);
  return names.includes(name)
    ? name
    : (names.find((each) => each.toLowerCase() === name.toLowerCase()) ?? name);
}

/** The files under a macro's folder. A path from another machine stands for the file of that name in the folder. */
export function filesBeside(macro: string): MacroFiles {
  const root = realpathSync(dirname(resolve(macro)));
  const isInside = (path: string): boolean => relative(root, path).split(sep)[0] !== "..";

  function read(path: string): Uint8Array | undefined {
    try {
      let at = root;
      for (const step of relative(root, resolve(root, path)).split(sep)) {
        at = realpathSync(join(at, inAnyCase(at, step)));
        if (!isInside(at)) return undefined;
      }
      const found = statSync(at);
      return found.isFile() && found.size <= MAX_FILE_BYTES ? readFileSync(at) : undefined;
    } catch {
      return undefined;
    }
  }

  return { read: (path) => read(path.replaceAll("\\", "/")) ?? read(fileNameOf(path)) };
}
