import { expose } from "comlink";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { launchesAfter, performEvent, type EventWorker, type Tools } from "@/lib/update/event-runner";
import type { Geometry } from "@/lib/update/geometry";

let kernel: Promise<Geometry> | undefined;

const loadKernel = async (): Promise<Geometry> =>
  (await import("@/kernel")).loadKernel({
    moduleUrl: process.env.NEXT_PUBLIC_KERNEL_URL,
    wasmUrl: process.env.NEXT_PUBLIC_KERNEL_WASM_URL,
  });

const tools: Promise<Tools> = loadSketchSolver(process.env.NEXT_PUBLIC_SOLVER_WASM_URL).then((solver) => ({
  solver,
  loadGeometry: () => (kernel ??= loadKernel()),
  loadMacroPlayer: async () => (await import("@/lib/macro/player")).playMacro,
}));

const worker: EventWorker = {
  perform: async (request, attendant) => performEvent(request, attendant, await tools),
  launchesAfter: async (fields, before) => launchesAfter(fields, before, await tools),
};

expose(worker);
