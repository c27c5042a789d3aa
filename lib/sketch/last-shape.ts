import type { SketchElement, SolvedSketch } from "./model";

const isCoordinate = (field: unknown): boolean =>
  typeof field === "number" || (Array.isArray(field) && field.every(isCoordinate));

const coordinatesOf = (element: SketchElement | undefined) =>
  Object.fromEntries(Object.entries(element ?? {}).filter(([, field]) => isCoordinate(field)));

const byId = (elements: readonly SketchElement[]) =>
  new Map(elements.map((element) => [element.id, element]));

/**
 * What a screen shows of one sketch. The update gives an unsolved sketch at its stored coordinates, which formulas may
 * have left far behind. This shows it as it was last solved instead, but for what has been added or moved since it failed.
 */
export class LastShape {
  private whenFailed: ReadonlyMap<string, SketchElement> | undefined;

  constructor(private solved?: SolvedSketch) {}

  shown<Shape extends SolvedSketch>(shape: Shape, hasFailed = shape.problem !== undefined): Shape {
    if (!hasFailed) [this.solved, this.whenFailed] = [shape, undefined];
    if (!hasFailed || !this.solved) return shape;
    const solved = byId(this.solved.elements);
    const whenFailed = (this.whenFailed ??= byId(shape.elements));
    const hasMoved = (element: SketchElement) =>
      JSON.stringify(coordinatesOf(element)) !== JSON.stringify(coordinatesOf(whenFailed.get(element.id)));
    return {
      ...shape,
      elements: shape.elements.map((element) =>
        element.projected || hasMoved(element)
          ? element
          : { ...element, ...coordinatesOf(solved.get(element.id)) },
      ),
      measured: { ...shape.measured, ...this.solved.measured },
    };
  }
}
