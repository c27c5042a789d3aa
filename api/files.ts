import { readFile, stat, writeFile } from "node:fs/promises";
import { KeywayError } from "./error";

const CAUSES = new Map([
  ["ENOENT", "There is no such file or folder."],
  ["ENOTDIR", "There is no such file or folder."],
  ["EISDIR", "This is a folder, not a file."],
  ["EACCES", "Permission was denied."],
  ["EROFS", "The disk is read-only."],
  ["ENOSPC", "The disk is full."],
]);

function refuse(path: string, error: NodeJS.ErrnoException): never {
  throw new KeywayError(path, CAUSES.get(error.code ?? "") ?? error.message, "usage");
}

export async function readInput(path: string, maxBytes: number): Promise<Uint8Array> {
  const { size } = await stat(path).catch((error) => refuse(path, error));
  if (size > maxBytes) {
    throw new KeywayError(path, `The file is larger than the limit of ${maxBytes / 1024 / 1024} MB.`);
  }
  return readFile(path).catch((error) => refuse(path, error));
}

export const writeOutput = (path: string, content: string | Uint8Array): Promise<void> =>
  writeFile(path, content).catch((error) => refuse(path, error));
