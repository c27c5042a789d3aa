import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { distance } from "@/lib/sketch/geometry/plane";
import { type Figures, isFixedElement } from "@/lib/sketch/geometry/shapes";
import type { ConstraintFields } from "@/lib/sketch/model";
import { soundSceneAfter } from "./conflicts";
import { constraintsFor, kindOf, newConstraint, type Scene, SketchRefusal, storing } from "./edits";
import type { Bench, Feedback, Tool } from "./gestures";
import { type Cursor, elementAt } from "./snapping";

/** Of three elements, the one about which the others are to be symmetric. Where nothing tells, it is the first picked. */
function mirrorAmong({ elements, figures }: Scene, ids: readonly string[]): string | undefined {
  const lines = ids.filter((id) => figures.get(id)?.shape === "line");
  const isGuide = (line: string) =>
    isFixedElement(line) || elements.find(({ id }) => id === line)?.construction;
  if (lines.length > 0) return lines.find(isGuide) ?? lines[0];
  const places = ids
    .map((id) => figures.get(id))
    .flatMap((figure) => (figure?.shape === "point" ? [figure.at] : []));
  const spreads = places.map((place) => places.reduce((sum, other) => sum + distance(place, other), 0));
  return places.length === 3 ? ids[spreads.indexOf(Math.min(...spreads))] : undefined;
}

function symmetryOf(scene: Scene, ids: readonly string[]): ConstraintFields[] {
  const mirror = ids.length === 3 ? mirrorAmong(scene, ids) : undefined;
  if (!mirror) return [];
  const on = [...ids.filter((id) => id !== mirror), mirror];
  const kinds = on.map((id) => scene.figures.get(id)).map((figure) => figure && kindOf(figure));
  const suits = CONSTRAINT_TYPES.get("symmetric")!.forms.some(({ takes }) => takes.join() === kinds.join());
  return suits && !on.every(isFixedElement) ? [{ type: "symmetric", on }] : [];
}

/** Puts constraints of one type on the selection, and says whether the selection suited it. */
export function constrainSelection(bench: Bench, type: string): boolean {
  const { host, selection } = bench;
  const scene = host.scene();
  const isBetweenPoints =
    type === "midpoint" && selection.every((id) => scene.figures.get(id)?.shape === "point");
  const constraints = (
    type === "symmetric" || isBetweenPoints
      ? symmetryOf(scene, selection)
      : constraintsFor(scene.figures, type, selection)
  ).map(newConstraint);
  if (constraints.length === 0) return false;
  bench.select([]);
  const after = soundSceneAfter(host.solver, scene, { constraints });
  const moves = JSON.stringify(after.elements) !== JSON.stringify(scene.elements);
  if (!scene.problem && !moves && after.freedoms >= scene.freedoms)
    throw new SketchRefusal("The sketch's constraints already ensure that.");
  host.apply("constrain", storing({ constraints }, after));
  return true;
}

/** The last of some picks that a further one could make a constraint of. */
export function picksToward(figures: Figures, type: string, picks: readonly string[]): readonly string[] {
  const elements = picks.filter((id) => figures.has(id));
  const takesThree =
    type === "symmetric" ||
    (type === "midpoint" && elements.every((id) => figures.get(id)?.shape === "point"));
  return elements.slice(takesThree ? -2 : -1);
}

/** Picks elements until they suit a type of constraint. */
export class ConstraintTool implements Tool {
  constructor(
    private readonly bench: Bench,
    private readonly type: string,
  ) {}

  click(cursor: Cursor): void {
    const { bench, type } = this;
    const { figures } = bench.host.scene();
    const id = elementAt(figures, cursor);
    if (!id || bench.selection.includes(id))
      return bench.select(id ? bench.selection.filter((other) => other !== id) : []);
    const picks = [...bench.selection, id];
    for (const tried of [picks, [id]]) {
      bench.select(tried);
      if (constrainSelection(bench, type)) return;
    }
    bench.select(picksToward(figures, type, picks));
  }

  cancel(): boolean {
    const picked = this.bench.selection.length > 0;
    this.bench.select([]);
    return picked;
  }

  feedback(cursor: Cursor | undefined): Feedback {
    return {
      stage: this.bench.selection.length,
      hovered: cursor && elementAt(this.bench.host.scene().figures, cursor),
    };
  }
}
