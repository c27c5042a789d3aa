import type { OpenCascadeInstance, TopoDS_Shape } from "opencascade.js";

/*
 * In this build `delete()` frees nothing for classes that declare a placement delete, which is every shape, point
 * and algorithm. This gives them working destructors. It relies on that fault, so the build's version is pinned.
 *
 * A class with members but no virtual destructor (TopExp_Explorer, BRepCheck_Analyzer, STEPControl_Writer) cannot
 * be destroyed at all: use one object of it for good, through `reused`.
 */

interface Handle {
  delete(): void;
  [Symbol.dispose](): void;
}

/** Classes that own nothing but their own bytes. */
const PLAIN = /^(gp_[A-Za-z0-9]+|Bnd_Box|Bnd_Box2d|Bnd_OBB|GProp_GProps|TopoDS_Builder)$/;

/** A handle has one hidden record, in which the only number is the object's address. */
function addressReader(sample: object): (handle: object) => number {
  type Records = Record<string, Record<string, number>>;
  const record = Object.getOwnPropertyNames(sample)[0]!;
  const [field] = Object.entries((sample as Records)[record]!).find(
    ([, value]) => typeof value === "number",
  )!;
  return (handle) => (handle as Records)[record]![field]!;
}

export function repairDestructors(instance: OpenCascadeInstance, exports: WebAssembly.Exports): void {
  const classes = instance as unknown as Record<string, { prototype: Handle }>;
  const free = (instance as unknown as { __ZdlPv(address: number): void }).__ZdlPv;
  const functions = Object.values(exports).find((value) => value instanceof WebAssembly.Table)!;
  const sample = new instance.gp_Pnt();
  const addressOf = addressReader(sample);
  const forget = sample.delete;

  function repair(name: string, destroy: (address: number, handle: Handle) => void): void {
    const { prototype } = classes[name]!;
    prototype.delete = prototype[Symbol.dispose] = function (this: Handle) {
      const address = addressOf(this);
      if (address) destroy(address, this);
      forget.call(this);
    };
  }

  for (const name of Object.keys(classes).filter((key) => PLAIN.test(key))) repair(name, free);
  repair("TopoDS_Shape", (address, shape) => {
    (shape as TopoDS_Shape).Nullify();
    free(address);
  });
  // The root of every algorithm. The second slot of its virtual table is the deleting destructor.
  repair("BRepBuilderAPI_Command", (address) => {
    const memory = new DataView(instance.wasmMemory.buffer);
    functions.get(memory.getUint32(memory.getUint32(address, true) + 4, true))(address);
  });
  sample.delete();
}
