import type { SketchChange } from "@/lib/sketch/change";
import type { Forecast } from "@/lib/sketch/editing/forecast";
import type { Scene } from "./edits";
import type { ConstraintFields, SketchSolver } from "@/lib/sketch/model";
import type { Tie } from "./drawing/guides";
import type { Snap } from "./drawing/inference";
import type { SizeName } from "./drawing/sizes";
import type { Cursor } from "./snapping";
import type { Vec2 } from "@/lib/sketch/space";

/** The name of an undo step. */
export type Step =
  | "draw"
  | "move"
  | "dimension"
  | "constrain"
  | "construction"
  | "delete"
  | "trim"
  | "extend"
  | "split"
  | "fillet"
  | "chamfer"
  | "offset"
  | "mirror"
  | "paste";

/** What the sketcher needs of the document. */
export interface SketchHost {
  readonly solver: SketchSolver;
  scene(): Scene;
  /**
   * Writes a change as one undo step, and returns the id that each provisional id became. One that `finishes` the
   * change before it shares that step.
   */
  apply(step: Step, change: SketchChange, finishes?: boolean): ReadonlyMap<string, string>;
  /** Shows a change without writing it, in place of the one shown before. */
  preview(change: SketchChange | undefined): void;
}

/** What a tool shows while it is in hand. */
export interface Feedback {
  readonly hovered?: string;
  readonly snap?: Snap;
  /** The constraints that a click would infer. */
  readonly hints?: readonly Tie[];
  /** What may be typed, with its present value. `turn` changes when what was typed has been used or dropped. */
  readonly sizes?: { readonly turn: number; readonly offered: readonly { name: SizeName; value?: number }[] };
  /** What a click would draw. */
  readonly ghost?: SketchChange;
  /** What a click would dimension. */
  readonly dimension?: ConstraintFields;
  readonly forecast?: Forecast;
  readonly box?: readonly [Vec2, Vec2];
  /** How far the tool has got: 0 before its first click. */
  readonly stage: number;
}

/** The change that gives a new dimension another value, where the tool that made it knows better than the solver. */
export type Resize = (value: number) => SketchChange;

/** What tools may do to the editor that holds them. */
export interface Bench {
  readonly host: SketchHost;
  readonly selection: readonly string[];
  readonly construction: boolean;
  select(ids: readonly string[]): void;
  editDimension(id: string, isNew?: boolean, resize?: Resize): void;
  putDown(): void;
}

/** One tool's state machine. A drag is a press, moves and a release; a click is a press that went nowhere. */
export interface Tool {
  hover?(cursor: Cursor): void;
  press?(cursor: Cursor): void;
  drag?(from: Cursor, cursor: Cursor): void;
  drop?(from: Cursor, cursor: Cursor): void;
  click?(cursor: Cursor): void;
  /** Gives up what is under way, and says whether anything was. */
  cancel(): boolean;
  feedback(cursor: Cursor | undefined): Feedback;
}
