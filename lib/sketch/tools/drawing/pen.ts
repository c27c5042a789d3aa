import { provisionalId, type SketchChange } from "@/lib/sketch/change";
import { type ConstraintFields, type ElementFields, ORIGIN } from "@/lib/sketch/model";
import type { SketchConstraint, SketchElement } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import type { Scene } from "@/lib/sketch/tools/edits";
import type { Cursor } from "@/lib/sketch/tools/snapping";
import type { Tie } from "./guides";
import type { Snap } from "./inference";
import type { SizeName, TypedSizes } from "./sizes";

/** What a tool may go by, besides its places. */
export interface Hand {
  readonly scene: Scene;
  readonly cursor: Cursor;
  readonly typed: TypedSizes;
  /** How far the pointer has gone round the first place since the last click, counter-clockwise. */
  readonly turned: number;
  readonly construction: boolean;
}

export interface Outcome extends Pick<SketchChange, "axis"> {
  /** The point from which the next stroke of a chain starts. */
  readonly next?: string;
  /** The stroke has come back to its start, which ends it. */
  readonly isClosed?: boolean;
  /** What the tool has inferred by itself. */
  readonly hint?: Tie;
}

export interface DrawingTool {
  /** How many places make one stroke. With `Infinity` the person says when it is done. */
  readonly places: number;
  /** Whether the second place takes a bearing from the first, as a line's end does. */
  readonly aims?: boolean;
  /** Whether the last place only gives a size, and so catches on nothing but points. */
  readonly endsLoose?: boolean;
  /** Whether going back to the end of the chain, or dragging from it, makes the next stroke a tangent arc. */
  readonly bendsOnReturn?: boolean;
  /** What may be typed after each click. */
  readonly sizes?: readonly (readonly SizeName[])[];
  /** Says why a stroke cannot start at a place. */
  refuses?(place: Snap, scene: Scene): string | undefined;
  /** Moves the next place to where the typed sizes put it. */
  fit?(places: readonly Snap[], at: Vec2, hand: Hand): Vec2;
  /** Draws with the places so far, the pointer's included. It returns nothing while they make no shape. */
  draw(pen: Pen, places: readonly Snap[], hand: Hand): Outcome | undefined;
}

/** In pixels. Anything smaller is a slip of the hand, unless it was typed. */
const SMALLEST = 3;

export const isSlip = (size: number, { cursor, typed }: Hand): boolean =>
  Math.abs(size) < (Object.keys(typed).length > 0 ? 1e-3 : SMALLEST * cursor.pixel);

/** Collects what one stroke of a tool adds to a sketch. */
export class Pen {
  readonly added: SketchElement[] = [];
  readonly constraints: SketchConstraint[] = [];
  /** The ids of the constraints that are dropped if they say nothing new, the most wanted first. */
  readonly optional: string[] = [];
  readonly formulas: Record<string, string> = {};
  /** The stroke's sizes as drawn, in millimetres or radians. */
  readonly sizes: Partial<Record<SizeName, number>> = {};
  private count = 0;

  constructor(private readonly hand: Hand) {}

  curve(fields: ElementFields): string {
    return this.add(this.hand.construction ? { ...fields, construction: true } : fields);
  }

  /** Shares the point that a place has caught on, or makes one and ties it to what it lies on. */
  point({ at, point, ties = [] }: Snap): string {
    if (point && point !== ORIGIN) return point;
    const id = this.add({ shape: "point", at });
    if (point) this.hold("coincident", id, point);
    for (const tie of ties) this.optional.push(this.tie(tie, id));
    return id;
  }

  /** A constraint that makes the shape what it is. */
  hold(type: string, ...on: string[]): void {
    this.constrain({ type, on });
  }

  infer(tie: Tie | undefined, ...on: string[]): void {
    if (tie) this.optional.unshift(this.tie(tie, ...on));
  }

  /** Notes a size, which becomes a dimension if it was typed. */
  size(name: SizeName, value: number, dimension?: ConstraintFields): void {
    this.sizes[name] = value;
    const typed = this.hand.typed[name];
    if (!typed || !dimension) return;
    const id = this.constrain({ ...dimension, value: typed.value });
    this.optional.unshift(id);
    if (typed.formula) this.formulas[id] = typed.formula;
  }

  private tie({ type, to }: Tie, ...on: string[]): string {
    return this.constrain({ type, on: to ? [...on, to] : on });
  }

  private constrain(fields: ConstraintFields & { value?: number }): string {
    const id = provisionalId(this.count++);
    this.constraints.push({ ...fields, id, name: fields.type });
    return id;
  }

  private add(fields: ElementFields): string {
    const id = provisionalId(this.count++);
    this.added.push({ ...fields, id });
    return id;
  }
}
