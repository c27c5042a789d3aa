import type { OpenCascade } from "./start";

interface Deletable {
  delete(): void;
}

/** The instance that the running call belongs to. Calls are synchronous, so they cannot interleave. */
export let oc: OpenCascade;

let owned: Deletable[] | undefined;

/** Frees an OpenCascade object when the innermost scope ends. Whatever a call returns needs this too. */
export function own<T extends Deletable>(object: T): T {
  if (!owned) throw new Error("An OpenCascade object was made outside a scope.");
  owned.push(object);
  return object;
}

export function scoped<T>(work: () => T): T {
  const outer = owned;
  const objects: Deletable[] = (owned = []);
  try {
    return work();
  } catch (error) {
    // After a trap the heap cannot be trusted, even to free things.
    if (error instanceof WebAssembly.RuntimeError) objects.length = 0;
    throw error;
  } finally {
    owned = outer;
    for (const object of objects.reverse()) object.delete();
  }
}

export function within<T>(instance: OpenCascade, work: () => T): T {
  oc = instance;
  return scoped(work);
}

/** One object for each instance, for the classes that cannot be freed. */
export function reused<T>(create: () => T): () => T {
  const objects = new WeakMap<OpenCascade, T>();
  return () => {
    if (!objects.has(oc)) objects.set(oc, create());
    return objects.get(oc)!;
  };
}

const { Exception } = WebAssembly as unknown as { Exception: new () => WebAssembly.Exception };

/** Gives `undefined` if OpenCascade throws one of its own exceptions. Traps and other errors pass through. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Exception)) throw error;
    oc.decrementExceptionRefcount(error);
    return undefined;
  }
}
