import { oc } from "./scope";

/** One request for more heap tries this many sizes. */
const TRIES = 3;

/**
 * For work that takes tens of megabytes in one piece. The allocator would rather grow the heap than search it for such
 * a piece, and the heap never shrinks. So its first request is turned down: it then searches, and asks again if it must.
 */
export function reusingHeap<T>(work: () => T): T {
  const memory = oc.wasmMemory;
  const grow = memory.grow.bind(memory);
  let refused = 0;
  memory.grow = (pages: number) => {
    if (refused++ < TRIES) throw new RangeError("The heap is to be searched first.");
    return grow(pages);
  };
  try {
    return work();
  } finally {
    Reflect.deleteProperty(memory, "grow");
  }
}
