import { radiiOf } from "@/lib/sketch/geometry/conics";
import { lengthOf } from "@/lib/sketch/geometry/curves";
import { changed, provisionalId, type SketchChange } from "@/lib/sketch/change";
import { OPERAND_KINDS, type OperandKind } from "@/lib/sketch/solving/constraint-form";
import { CONSTRAINT_TYPES, formFor } from "@/lib/sketch/constraint-types";
import { carriedLabel } from "./dimension-drawing";
import type {
  ConstraintFields,
  Sketch,
  SketchConstraint,
  SketchElement,
  SketchSolver,
  SolvedSketch,
} from "@/lib/sketch/model";
import { TOLERANCE } from "@/lib/sketch/geometry/plane";
import { type Figure, type Figures, figuresOf, isFixedElement, pointsOf } from "@/lib/sketch/geometry/shapes";

/** An edit that would spoil the sketch. The message is for the person who tried it. */
export class SketchRefusal extends Error {}

/** A sketch as it is on screen: solved if it can be, with its dimensions' text carried along. */
export interface Scene extends Sketch, Omit<SolvedSketch, "elements"> {
  readonly figures: Figures;
  /** What the document holds. */
  readonly base: Sketch;
}

export function sceneOf(stored: Sketch, solved: SolvedSketch): Scene {
  const before = figuresOf(stored.elements);
  const figures = figuresOf(solved.elements);
  const constraints = stored.constraints.map((constraint) =>
    constraint.label ? { ...constraint, label: carriedLabel(constraint, before, figures) } : constraint,
  );
  return { ...solved, constraints, figures, base: stored };
}

/** Moves of less than 1e-10 mm are the solver's noise. */
function differ(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return !(Math.abs(a - b) < 1e-10);
  if (a === b || !a || !b || typeof a !== "object" || typeof b !== "object") return a !== b;
  return [a, b].some((each) =>
    Object.keys(each).some((key) => differ(Reflect.get(a, key), Reflect.get(b, key))),
  );
}

/**
 * A change that also stores the scene that it leads to, so that later solves start from there. What has not moved
 * is not written, which leaves it to anyone else who is editing it.
 */
export function storing(change: SketchChange, scene: Scene): SketchChange {
  const elements = new Map(scene.base.elements.map((element) => [element.id, element]));
  const constraints = new Map(scene.base.constraints.map((constraint) => [constraint.id, constraint]));
  const labels = scene.constraints
    .filter(({ id, label }) => constraints.has(id) && differ(label, constraints.get(id)?.label))
    .map(({ id, label }) => [id, { ...change.amended?.[id], label }] as const);
  return {
    ...change,
    added: scene.elements.filter(({ id }) => !elements.has(id)),
    constraints: scene.constraints.filter(({ id }) => !constraints.has(id)),
    stored: scene.elements.filter(
      (element) => elements.has(element.id) && differ(element, elements.get(element.id)),
    ),
    amended: { ...change.amended, ...Object.fromEntries(labels) },
  };
}

export function sceneAfter(solver: SketchSolver, scene: Scene, change: SketchChange): Scene {
  const sketch = changed(scene, change);
  return { ...sceneOf(sketch, solver.solve(sketch)), base: scene.base };
}

export const kindOf = ({ shape }: Figure): OperandKind => OPERAND_KINDS[shape];

function suits(figures: Figures, type: string, ids: readonly string[]): boolean {
  const items = ids.flatMap((id) => figures.get(id) ?? []).map((figure) => ({ kind: kindOf(figure) }));
  return items.length === ids.length && !ids.every(isFixedElement) && formFor(type, items) !== undefined;
}

/** People ask for a coincidence when they want a point on a curve. */
const STAND_INS: Readonly<Record<string, string>> = { coincident: "on" };

/** The constraints that a type makes of a selection: one on each element, or one between the first and each other. */
export function constraintsFor(
  figures: Figures,
  type: string,
  selection: readonly string[],
): ConstraintFields[] {
  const [first, ...others] = selection;
  const groupings = [selection.map((id) => [id]), others.map((id) => [first!, id])];
  for (const groups of groupings) {
    const made = groups.flatMap((on) => {
      const suited = [type, STAND_INS[type] ?? type].find((each) => suits(figures, each, on));
      return suited ? [{ type: suited, on }] : [];
    });
    if (made.length > 0 && made.length === groups.length) return made;
  }
  return [];
}

export const newConstraint = (fields: ConstraintFields, count = 0): SketchConstraint => ({
  ...fields,
  id: provisionalId(count),
  name: `${CONSTRAINT_TYPES.get(fields.type)?.label} (new)`,
});

function sizeOf(figure: Figure | undefined): number {
  if (!figure || figure.shape === "point") return 0;
  return "centre" in figure ? Math.min(...radiiOf(figure)) : lengthOf(figure);
}

/** Whether a curve has shrunk to nothing, which is how a solver agrees to contradictory demands. */
export const collapses = (before: Scene, after: Scene): boolean =>
  [...before.figures].some(
    ([id, figure]) =>
      sizeOf(figure) > TOLERANCE && after.figures.has(id) && sizeOf(after.figures.get(id)) <= TOLERANCE,
  );

/** All that goes with some deleted items: curves through their points, points left bare, and constraints on any of them. */
export function doomedWith({ elements, constraints }: Sketch, ids: readonly string[]): string[] {
  const doomed = new Set(ids.filter((id) => !isFixedElement(id)));
  const gone = (element: SketchElement) =>
    doomed.has(element.id) || pointsOf(element).some((id) => doomed.has(id));
  const going = elements.filter(gone);
  const needed = new Set(elements.filter((element) => !gone(element)).flatMap(pointsOf));
  for (const { id, projected } of elements) if (projected) needed.add(id);
  for (const element of going) {
    doomed.add(element.id);
    for (const id of pointsOf(element)) if (!needed.has(id) && !isFixedElement(id)) doomed.add(id);
  }
  return [
    ...doomed,
    ...constraints
      .filter(({ id, on }) => !doomed.has(id) && on.some((held) => doomed.has(held)))
      .map(({ id }) => id),
  ];
}
