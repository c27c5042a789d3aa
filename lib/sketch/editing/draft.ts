import { provisionalId, type SketchChange } from "@/lib/sketch/change";
import { distance, TOLERANCE } from "@/lib/sketch/geometry/plane";
import { type Figure, figuresOf, isFixedElement, pointsOf } from "@/lib/sketch/geometry/shapes";
import type {
  ConstraintFields,
  ElementFields,
  Sketch,
  SketchConstraint,
  SketchElement,
} from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { doomedWith, newConstraint } from "@/lib/sketch/tools/edits";

/** A working copy of a sketch, which an edit alters step by step and which then tells what has changed. */
export class Draft {
  readonly elements: Map<string, SketchElement>;
  readonly constraints: Map<string, SketchConstraint>;
  /** Constraints to be added only where the sketch does not ensure them already. */
  readonly wishes: SketchConstraint[] = [];
  private count = 0;

  constructor(private readonly original: Sketch) {
    this.elements = new Map(original.elements.map((element) => [element.id, element]));
    this.constraints = new Map(original.constraints.map((constraint) => [constraint.id, constraint]));
  }

  get sketch(): Sketch {
    return { elements: [...this.elements.values()], constraints: [...this.constraints.values()] };
  }

  figure(id: string): Figure | undefined {
    const element = this.elements.get(id);
    const points = element ? pointsOf(element).flatMap((point) => this.elements.get(point) ?? []) : [];
    return figuresOf(element ? [...points, element] : []).get(id);
  }

  add(fields: ElementFields): string {
    const id = provisionalId(this.count++);
    this.elements.set(id, { ...fields, id });
    return id;
  }

  point(at: Vec2): string {
    return this.add({ shape: "point", at });
  }

  /** A point that is already at a place. */
  pointAt(place: Vec2): string | undefined {
    return [...this.elements.values()].find(
      (element) => element.shape === "point" && distance(element.at, place) <= TOLERANCE,
    )?.id;
  }

  constrain(fields: ConstraintFields, value?: number): string {
    const constraint = newConstraint(fields, this.count++);
    this.constraints.set(constraint.id, value === undefined ? constraint : { ...constraint, value });
    return constraint.id;
  }

  wish(type: string, ...on: string[]): void {
    this.wishes.push(newConstraint({ type, on }, this.count++));
  }

  constraintsOn(id: string): SketchConstraint[] {
    return [...this.constraints.values()].filter(({ on }) => on.includes(id));
  }

  /** Has a constraint hold other elements in place of one. */
  transfer(constraint: SketchConstraint, from: string, ...to: string[]): void {
    const on = constraint.on.flatMap((id) => (id === from ? to : id));
    this.constraints.set(constraint.id, { ...constraint, on });
  }

  curvesThrough(point: string): SketchElement[] {
    return [...this.elements.values()].filter((element) => pointsOf(element).includes(point));
  }

  remove(id: string): void {
    for (const doomed of doomedWith(this.sketch, [id])) {
      this.elements.delete(doomed);
      this.constraints.delete(doomed);
    }
  }

  /** Removes a point, unless a curve is still drawn through it or it comes from the solid. */
  release(point: string): void {
    const isGiven = isFixedElement(point) || this.elements.get(point)?.projected;
    if (!isGiven && this.curvesThrough(point).length === 0) this.remove(point);
  }

  change(): SketchChange {
    const { elements, constraints } = this.sketch;
    const items = [...this.original.elements, ...this.original.constraints];
    const before = new Map<string, unknown>(items.map((item) => [item.id, item]));
    const isNew = ({ id }: { id: string }) => !before.has(id);
    const isAltered = (item: { id: string }) => !isNew(item) && before.get(item.id) !== item;
    return {
      added: elements.filter(isNew),
      constraints: constraints.filter(isNew),
      stored: elements.filter(isAltered),
      amended: Object.fromEntries(constraints.filter(isAltered).map(({ id, on }) => [id, { on }])),
      removed: [...before.keys()].filter((id) => !this.elements.has(id) && !this.constraints.has(id)),
    };
  }
}
