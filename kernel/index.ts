import type { Geometry } from "@/lib/update/geometry";
import { createGeometry } from "./geometry";
import { startOpenCascade, type OpenCascadeFactory } from "./occt/start";

export interface KernelAddresses {
  /** Where `replicad_single.js` is served. */
  readonly moduleUrl?: string;
  /** Where `replicad_single.wasm` is served. By default it is beside the module. */
  readonly wasmUrl?: string;
}

/** Downloads and starts the kernel in a browser. `loadNodeKernel` does the same from disk. */
export async function loadKernel(options: KernelAddresses = {}): Promise<Geometry> {
  const { moduleUrl = "/kernel/replicad_single.js" } = options;
  const { wasmUrl = moduleUrl.replace(/\.js(?=$|\?)/, ".wasm") } = options;
  const [factory, wasm] = await Promise.all([download(moduleUrl, importFactory), download(wasmUrl, compile)]);
  return createGeometry(await startOpenCascade(factory, wasm));
}

async function download<T>(url: string, read: (url: string) => Promise<T>): Promise<T> {
  try {
    return await read(url);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`The geometry kernel could not be downloaded from ${url}: ${reason}`, { cause });
  }
}

async function importFactory(url: string): Promise<OpenCascadeFactory> {
  const loaded = await import(/* turbopackIgnore: true */ /* webpackIgnore: true */ /* @vite-ignore */ url);
  return loaded.default;
}

async function compile(url: string): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
