import type { SketchChange } from "@/lib/sketch/change";
import { constrainSelection, ConstraintTool, picksToward } from "./constraint-tool";
import { CONSTRAINT_TYPES } from "@/lib/sketch/constraint-types";
import { EDITING_TOOLS, type EditingTool, type EditingToolName } from "@/lib/sketch/editing";
import { PasteTool } from "@/lib/sketch/editing/copying-tools";
import { DimensionTool } from "./dimension-tool";
import { drivenSwitch, SketchConflict, soundSceneAfter, yielded, type Yielding } from "./conflicts";
import { DRAWING_TOOLS, type DrawingToolName } from "./drawing";
import { DrawTool } from "./drawing/draw-tool";
import { scaledTo } from "./scaling";
import { doomedWith, type Scene, sceneAfter, SketchRefusal, storing } from "./edits";
import type { Bench, Feedback, Resize, SketchHost, Step, Tool } from "./gestures";
import { distance } from "@/lib/sketch/geometry/plane";
import type { Sketch, SketchConstraint } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { SelectTool } from "./select-tool";
import type { Cursor } from "./snapping";

export type ToolName =
  "select" | "dimension" | "paste" | DrawingToolName | EditingToolName | `constrain:${string}`;

/** In pixels. A press that strays no further is a click. */
const CLICK_SLACK = 4;

/** One person's state in one open sketch: the tool in hand, the selection and the pointer. */
export class SketchEditor implements Bench {
  toolName: ToolName = "select";
  /** Whether new curves are construction geometry. */
  construction = false;
  private tool: Tool = new SelectTool(this);
  private selected: readonly string[] = [];
  private edited: string | undefined;
  /** Whether the dimension being typed has only just been placed. */
  isDimensionNew = false;
  private resize: Resize | undefined;
  private refused: { conflict: SketchConflict; scene: Scene } | undefined;
  private cursor: Cursor | undefined;
  private pressed: { from: Cursor; dragged: boolean } | undefined;

  /** `changed` is called after anything that alters what is to be shown. */
  constructor(
    readonly host: SketchHost,
    private readonly changed: () => void,
  ) {}

  /** The ids of the selected elements and constraints that still exist. */
  get selection(): readonly string[] {
    const { figures, constraints, elements } = this.host.scene();
    return this.selected.filter(
      (id) => figures.has(id) || [...constraints, ...elements].some((item) => item.id === id),
    );
  }

  /** The dimension whose value is being typed. */
  get editing(): string | undefined {
    return this.host.scene().constraints.find(({ id }) => id === this.edited)?.id;
  }

  get feedback(): Feedback {
    return this.tool.feedback(this.cursor);
  }

  /** Where the pointer is, while it is over the sketch. */
  get pointer(): Vec2 | undefined {
    return this.cursor?.at;
  }

  /** Whether a drawing tool has been given its first place. */
  get isDrawing(): boolean {
    return this.tool instanceof DrawTool && this.tool.isUnderWay;
  }

  get selectedDimensions(): readonly SketchConstraint[] {
    const { selection } = this;
    return this.host
      .scene()
      .constraints.filter(({ id, type }) => selection.includes(id) && CONSTRAINT_TYPES.get(type)?.dimension);
  }

  /** The change that waits for a constraint to yield. It lapses when the sketch changes. */
  get conflict(): SketchConflict | undefined {
    return this.refused?.scene === this.host.scene() ? this.refused.conflict : undefined;
  }

  offer(conflict: SketchConflict | undefined): void {
    this.refused = conflict && { conflict, scene: this.host.scene() };
    this.select([]);
  }

  /** Gets a constraint out of the way of the waiting change, or of the sketch's own conflict. */
  resolve(id: string, how: Yielding): void {
    const scene = this.host.scene();
    const change = yielded(scene, this.conflict?.change ?? {}, id, how);
    const after = soundSceneAfter(this.host.solver, scene, change);
    this.host.apply(
      this.conflict ? "constrain" : how === "delete" ? "delete" : "dimension",
      storing(change, after),
    );
    this.offer(undefined);
  }

  /** Acts on the drawing tool in hand, if there is one. */
  draw<Result>(action: (tool: DrawTool) => Result): Result | undefined {
    try {
      return this.tool instanceof DrawTool ? action(this.tool) : undefined;
    } finally {
      this.changed();
    }
  }

  select(ids: readonly string[]): void {
    this.selected = ids;
    this.changed();
  }

  editDimension(id: string | undefined, isNew = false, resize?: Resize): void {
    this.resize = resize;
    this.isDimensionNew = isNew;
    const constraint = this.host.scene().constraints.find((each) => each.id === id);
    this.edited =
      constraint && !constraint.driven && CONSTRAINT_TYPES.get(constraint.type)?.dimension ? id : undefined;
    this.changed();
  }

  /** Takes up a tool, or puts it down if it is in hand. A constraint that suits the selection is applied at once. */
  take(name: Exclude<ToolName, "paste">): void {
    const next = name === this.toolName ? "select" : name;
    const type = next.startsWith("constrain:") ? next.slice("constrain:".length) : undefined;
    if (type && constrainSelection(this, type)) return;
    const editing = (EDITING_TOOLS as Partial<Record<ToolName, EditingTool>>)[next];
    const selection = this.selection;
    this.draw((tool) => tool.leave());
    this.abandon();
    this.edited = undefined;
    this.selected =
      next === "dimension" || editing?.takesSelection
        ? selection
        : type
          ? picksToward(this.host.scene().figures, type, selection)
          : [];
    this.toolName = next;
    if (type) this.tool = new ConstraintTool(this, type);
    else if (editing) this.tool = editing.make(this);
    else if (next === "select") this.tool = new SelectTool(this);
    else if (next === "dimension") this.tool = new DimensionTool(this);
    else this.tool = new DrawTool(this, DRAWING_TOOLS[next as DrawingToolName]);
    this.changed();
  }

  putDown(): void {
    this.take("select");
  }

  /** Has the pointer carry a copy, until a click places it. */
  paste(clipping: Sketch): void {
    this.putDown();
    this.toolName = "paste";
    this.tool = new PasteTool(this, clipping);
    this.changed();
  }

  press(cursor: Cursor): void {
    this.cursor = cursor;
    this.pressed = { from: cursor, dragged: false };
    this.edited = this.refused = this.resize = undefined;
    this.tool.press?.(cursor);
    this.changed();
  }

  /** `undefined` when the pointer has left the view. */
  move(cursor: Cursor | undefined): void {
    this.cursor = cursor;
    const { pressed } = this;
    if (cursor) this.tool.hover?.(cursor);
    if (pressed && cursor) {
      pressed.dragged ||= distance(cursor.at, pressed.from.at) > CLICK_SLACK * cursor.pixel;
      if (pressed.dragged) this.tool.drag?.(pressed.from, cursor);
    }
    this.changed();
  }

  release(cursor: Cursor): void {
    const { pressed } = this;
    this.pressed = undefined;
    if (pressed?.dragged) this.tool.drop?.(pressed.from, cursor);
    else if (pressed) this.tool.click?.(pressed.from);
    this.changed();
  }

  /** The key that turns snapping off has gone down or up. */
  setFree(free: boolean): void {
    if (this.cursor) this.move({ ...this.cursor, free });
  }

  /** Gives up the stroke or drag under way, and says whether there was one. */
  abandon(): boolean {
    this.pressed = undefined;
    const busy = this.tool.cancel();
    this.changed();
    return busy;
  }

  /** Steps back once: out of a value, a stroke, a tool, then the selection. Says whether there was anything to leave. */
  escape(): boolean {
    if (this.editing) this.editDimension(undefined);
    else if (this.conflict) this.offer(undefined);
    else if (this.draw((tool) => tool.leave()) || this.abandon()) return true;
    else if (this.toolName !== "select") this.take("select");
    else if (this.selection.length > 0) this.select([]);
    else return false;
    return true;
  }

  deleteSelection(): void {
    const removed = doomedWith(this.host.scene(), this.selection);
    if (removed.length > 0) this.commit("delete", { removed });
    this.select([]);
  }

  /** Switches the selected curves, or with none selected, the curves to come. */
  toggleConstruction(): void {
    const { selection } = this;
    const curves = this.host
      .scene()
      .elements.filter(({ id, shape }) => shape !== "point" && selection.includes(id));
    const construction = curves.some((curve) => !curve.construction);
    if (curves.length === 0) this.construction = !this.construction;
    else this.commit("construction", { stored: curves.map((curve) => ({ ...curve, construction })) });
    this.select([]);
  }

  toggleDriven(): void {
    const ids = this.selectedDimensions.map(({ id }) => id);
    if (ids.length > 0) this.host.apply("dimension", drivenSwitch(this.host.solver, this.host.scene(), ids));
    this.select([]);
  }

  /**
   * In millimetres or radians. A value that the sketch cannot take is refused. The first size given to a sketch scales
   * all of it, and the factor is returned.
   */
  setDimension(id: string, value: number, formula?: string): number | undefined {
    const scene = this.host.scene();
    const scaled = this.isDimensionNew ? scaledTo(scene, id, value) : undefined;
    const resized = value > 0 ? this.resize?.(value) : undefined;
    const change = {
      ...(resized ?? scaled ?? { amended: { [id]: { value } } }),
      formulas: formula ? { [id]: formula } : {},
    };
    const after = sceneAfter(this.host.solver, scene, change);
    if (after.problem && !scene.problem) throw new SketchRefusal(after.problem.message);
    this.host.apply("dimension", storing(change, after), this.resize !== undefined);
    return scaled && value / scene.measured[id]!;
  }

  private commit(step: Step, change: SketchChange): void {
    this.host.apply(step, storing(change, sceneAfter(this.host.solver, this.host.scene(), change)));
  }
}
