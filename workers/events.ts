import { expose } from "comlink";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { performEvent, type EventWorker } from "@/lib/update/event-runner";

const worker: EventWorker = {
  perform: async (request, attendant) =>
    performEvent(request, attendant, {
      solver: await loadSketchSolver(process.env.NEXT_PUBLIC_SOLVER_WASM_URL),
      loadGeometry: async () =>
        (await import("@/kernel")).loadKernel({
          moduleUrl: process.env.NEXT_PUBLIC_KERNEL_URL,
          wasmUrl: process.env.NEXT_PUBLIC_KERNEL_WASM_URL,
        }),
    }),
};

expose(worker);
