import type { ModuleStatic } from "@salusoft89/planegcs";
import type { Backend, Values, Variable } from "./equations";
import type { Rule } from "./system";

export interface Task {
  readonly values: Values;
  /** The variables that must keep their values. */
  readonly given: { has(variable: Variable): boolean };
  readonly rules: readonly Rule[];
  /** `gentle` moves everything as little as it can. `direct` takes fewer, cheaper iterations. */
  readonly method: "gentle" | "direct";
}

export interface Attempt {
  /** Where the solver stopped, which need not be a solution. */
  readonly values: Values;
  readonly conflicting: readonly Rule[];
}

/** One run of FreeCAD's solver. */
export type Planegcs = (task: Task) => Attempt;

const ALGORITHMS = { gentle: 1, direct: 2 };
const NO_DEBUG = 0;

function run(module: ModuleStatic, { values, given, rules, method }: Task): Attempt {
  const gcs = new module.GcsSystem();
  const owned: { delete(): void }[] = [];
  const own = <Handle extends { delete(): void }>(handle: Handle): Handle => {
    owned.push(handle);
    return handle;
  };
  const backend: Backend = {
    gcs,
    point: (point) => own(gcs.make_point(...point)),
    line: ([start, end]) => own(gcs.make_line(...start, ...end)),
  };
  try {
    gcs.set_debug_mode(NO_DEBUG);
    values.forEach((value, variable) => gcs.push_p_param(value, given.has(variable)));
    rules.forEach(({ equations }, index) =>
      equations.forEach((equation) => equation.addTo(backend, index + 1)),
    );
    gcs.solve_system(ALGORITHMS[method]);
    gcs.apply_solution();
    const tags = own(gcs.get_conflicting());
    return {
      values: values.map((_, variable) => gcs.get_p_param(variable)),
      conflicting: Array.from({ length: tags.size() }, (_, index) => rules[tags.get(index) - 1] ?? []).flat(),
    };
  } finally {
    owned.forEach((handle) => handle.delete());
    gcs.clear_data();
    gcs.delete();
  }
}

type Instantiate = (settings?: { locateFile: () => string }) => Promise<ModuleStatic>;

/** The solver's script is never bundled: a browser gets it from the server as it is, and Node from its package. */
export async function loadPlanegcs(wasmUrl?: string): Promise<Planegcs> {
  const script =
    (wasmUrl && process.env.NEXT_PUBLIC_SOLVER_URL) || "@salusoft89/planegcs/dist/planegcs_dist/planegcs.js";
  const { default: instantiate } = (await import(/* turbopackIgnore: true */ /* @vite-ignore */ script)) as {
    default: Instantiate;
  };
  const module = await instantiate(wasmUrl ? { locateFile: () => wasmUrl } : undefined);
  return (task) => run(module, task);
}
