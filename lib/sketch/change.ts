import type { ConstraintFields, Sketch, SketchConstraint, SketchElement } from "./model";

/** One edit of a sketch, as plain data. Added items carry provisional ids, which the document replaces. */
export interface SketchChange {
  readonly added?: readonly SketchElement[];
  readonly constraints?: readonly SketchConstraint[];
  /** Existing elements as they are to be stored. */
  readonly stored?: readonly SketchElement[];
  /** By constraint id. `value` is in millimetres or radians. */
  readonly amended?: Readonly<Record<string, Partial<ConstraintFields> & { readonly value?: number }>>;
  /** The formula that is to drive each dimension, by constraint id. */
  readonly formulas?: Readonly<Record<string, string>>;
  readonly removed?: readonly string[];
  /** The line that becomes the sketch's axis. */
  readonly axis?: string;
}

/** No stored id starts with a plus sign. */
export const provisionalId = (count: number): string => `+${count}`;

/** The sketch as a change would leave it. */
export function changed(sketch: Sketch, change: SketchChange): Sketch {
  const stored = new Map(change.stored?.map((element) => [element.id, element]));
  const removed = new Set(change.removed);
  const kept = ({ id }: { id: string }) => !removed.has(id);
  return {
    elements: [...sketch.elements.filter(kept).map((it) => stored.get(it.id) ?? it), ...(change.added ?? [])],
    constraints: [
      ...sketch.constraints.filter(kept).map((it) => ({ ...it, ...change.amended?.[it.id] })),
      ...(change.constraints ?? []),
    ],
  };
}
