import type { OpenCascadeInstance } from "opencascade.js";
import { repairDestructors } from "./destructors";

export type OpenCascade = OpenCascadeInstance;
export type OpenCascadeFactory = (options: Record<string, unknown>) => Promise<OpenCascade>;

export async function startOpenCascade(
  factory: OpenCascadeFactory,
  wasm: WebAssembly.Module,
): Promise<OpenCascade> {
  (Symbol as { dispose?: symbol }).dispose ??= Symbol.for("Symbol.dispose");
  let exports: WebAssembly.Exports = {};
  const instance = await new Promise<OpenCascade>((resolve, reject) => {
    factory({
      print: () => {},
      printErr: () => {},
      instantiateWasm(imports: WebAssembly.Imports, ready: (instance: WebAssembly.Instance) => void) {
        WebAssembly.instantiate(wasm, imports)
          .then((started) => {
            exports = started.exports;
            ready(started);
          })
          .catch(reject);
      },
    }).then(resolve, reject);
  });
  repairDestructors(instance, exports);
  return instance;
}
