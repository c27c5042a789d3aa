import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import type { Geometry } from "@/lib/update/geometry";
import { createGeometry } from "./geometry";
import { startOpenCascade, type OpenCascade } from "./occt/start";

export async function loadNodeOpenCascade(): Promise<OpenCascade> {
  // By default V8 spends more time optimizing the kernel than a short run spends in it.
  setFlagsFromString("--wasm-tiering-budget=100000000");
  const { default: factory } = await import("opencascade.js");
  const bytes = await readFile(createRequire(import.meta.url).resolve("opencascade.js/wasm"));
  return startOpenCascade(factory, await WebAssembly.compile(bytes));
}

/** Each call starts a kernel of its own, with an empty cache. */
export async function loadNodeKernel(): Promise<Geometry> {
  return createGeometry(await loadNodeOpenCascade());
}
