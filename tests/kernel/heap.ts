import { vi } from "vitest";

/** The heap's size less what can still be allocated without growing it. */
export function bytesInUse(oc) {
  const chunk = 4096;
  const grow = vi.spyOn(oc.wasmMemory, "grow").mockImplementation(() => {
    throw new RangeError("full");
  });
  const chunks = [];
  for (let address; (address = oc._emscripten_builtin_malloc(chunk));) chunks.push(address);
  for (const address of chunks) oc._emscripten_builtin_free(address);
  grow.mockRestore();
  return oc.wasmMemory.buffer.byteLength - chunk * chunks.length;
}
