import type { SketchChange } from "@/lib/sketch/change";
import type { Curve } from "@/lib/sketch/geometry/curves";
import { figuresOf } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";
import { type Scene, sceneAfter, SketchRefusal, storing } from "@/lib/sketch/tools/edits";
import type { Bench, SketchHost, Step } from "@/lib/sketch/tools/gestures";
import { type Cursor, elementAt, isAxis } from "@/lib/sketch/tools/snapping";
import { Draft } from "./draft";
import type { Forecast } from "./forecast";

/** The drawn curve under the pointer, whatever points are nearer. */
export const curveAt = ({ figures }: Scene, cursor: Cursor, withAxes = false): string | undefined =>
  elementAt(
    new Map([...figures].filter(([id, { shape }]) => shape !== "point" && (withAxes || !isAxis(id)))),
    cursor,
  );

/** A forecast, or the reason why the edit would be refused. */
export function foretold(at: Vec2, forecast: () => Omit<Forecast, "at">): Forecast {
  try {
    return { ...forecast(), at };
  } catch (error) {
    if (!(error instanceof SketchRefusal)) throw error;
    return { at, refusal: error.message };
  }
}

/** The curves that an edit would add. */
export function drawnBy(scene: Scene, edit: (draft: Draft) => unknown): Curve[] {
  const draft = new Draft(scene);
  edit(draft);
  const figures = [...figuresOf(draft.sketch.elements)];
  return figures.flatMap(([id, figure]) =>
    scene.figures.has(id) || figure.shape === "point" ? [] : [figure],
  );
}

/** Makes an edit as one undo step, and returns the id that each provisional id became. */
export function commit(
  host: SketchHost,
  step: Step,
  edit: (draft: Draft) => unknown,
): ReadonlyMap<string, string> {
  const scene = host.scene();
  const draft = new Draft(scene);
  edit(draft);
  let change = draft.change();
  let after = sceneAfter(host.solver, scene, change);
  if (after.problem && !scene.problem) throw new SketchRefusal(after.problem.message);
  for (const wish of draft.wishes.filter(({ on }) => on.every((id) => after.figures.has(id)))) {
    const wished = { ...change, constraints: [...(change.constraints ?? []), wish] };
    const tried = sceneAfter(host.solver, scene, wished);
    if (after.problem || (!tried.problem && tried.freedoms < after.freedoms))
      [change, after] = [wished, tried];
  }
  return host.apply(step, storing(change, after));
}

const structureOf = ({ added = [], constraints = [] }: SketchChange): string =>
  JSON.stringify([added.map(({ shape }) => shape), constraints.map(({ type, on }) => [type, on])]);

/**
 * Makes an edit that has a size, and opens its dimension. A size typed there makes the edit again, since the solver
 * would meet it halfway and move what was there before.
 */
export function commitSized(
  bench: Bench,
  step: Step,
  size: number,
  edit: (draft: Draft, size: number) => string | undefined,
): void {
  const scene = bench.host.scene();
  const planned = (value: number) => {
    const draft = new Draft(scene);
    return { dimension: edit(draft, value), change: draft.change() };
  };
  const first = planned(size);
  const ids = commit(bench.host, step, (draft) => edit(draft, size));
  const real = (id: string): string => ids.get(id) ?? id;
  const resized = (value: number): SketchChange => {
    const { change } = planned(value);
    const { added = [], constraints = [] } = change;
    if (structureOf(change) !== structureOf(first.change)) return { ...change, removed: [...ids.values()] };
    return {
      stored: added
        .filter(({ shape }) => shape === "point" || shape === "circle")
        .map((it) => ({ ...it, id: real(it.id) })),
      amended: Object.fromEntries(
        constraints
          .filter((it) => it.value !== undefined)
          .map(({ id, label }) => [real(id), { value, ...(label && { label }) }]),
      ),
    };
  };
  bench.select([]);
  if (first.dimension) bench.editDimension(real(first.dimension), false, resized);
}
