import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Geometry } from "@/lib/update/geometry";
import { createGeometry } from "./geometry";
import { startOpenCascade, type OpenCascade } from "./occt/start";

export async function loadNodeOpenCascade(): Promise<OpenCascade> {
  const { default: factory } = await import("opencascade.js");
  const bytes = await readFile(createRequire(import.meta.url).resolve("opencascade.js/wasm"));
  return startOpenCascade(factory, await WebAssembly.compile(bytes));
}

/** Each call starts a kernel of its own, with an empty cache. */
export async function loadNodeKernel(): Promise<Geometry> {
  return createGeometry(await loadNodeOpenCascade());
}
