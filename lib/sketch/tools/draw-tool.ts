import { type DrawingTool, type Stroke, strokeOf } from "./drawing-tools";
import { sceneAfter, storing } from "./edits";
import type { Bench, Feedback, Tool } from "./gestures";
import { type Cursor, snap, type Snap } from "./snapping";

/** Draws with any drawing tool: by a click at each place, or by dragging from the first to the second. */
export class DrawTool implements Tool {
  private places: Snap[] = [];
  private pressBegan = false;

  constructor(
    private readonly bench: Bench,
    private readonly tool: DrawingTool,
  ) {}

  press(cursor: Cursor): void {
    this.pressBegan = this.livePlaces().length === 0;
    if (this.pressBegan) this.places = [this.snapped(cursor)];
  }

  click(cursor: Cursor): void {
    if (!this.pressBegan) this.place(cursor, true);
  }

  drop(_from: Cursor, cursor: Cursor): void {
    this.place(cursor, !this.pressBegan);
  }

  cancel(): boolean {
    return this.places.splice(0).length > 0;
  }

  feedback(cursor: Cursor | undefined): Feedback {
    const places = this.livePlaces();
    if (!cursor) return { stage: places.length };
    const next = this.snapped(cursor);
    const ghost = strokeOf(this.tool, [...places, next], cursor, this.bench.construction);
    return { stage: places.length, snap: next, hovered: next.point ?? next.curve, ghost };
  }

  /** An undo, or someone else, may have moved or deleted what a place caught on. */
  private livePlaces(): Snap[] {
    const { figures } = this.bench.host.scene();
    if (this.places.some(({ point, curve }) => [point, curve].some((id) => id && !figures.has(id))))
      return [];
    return this.places.map((place) => {
      const figure = figures.get(place.point ?? "");
      return figure?.shape === "point" ? { ...place, at: figure.at } : place;
    });
  }

  private snapped(cursor: Cursor): Snap {
    const from = this.tool.levels ? this.livePlaces().at(-1)?.at : undefined;
    return snap(this.bench.host.scene().figures, cursor, from);
  }

  private place(cursor: Cursor, chains: boolean): void {
    if (this.livePlaces().length === 0) return;
    const last = this.snapped(cursor);
    this.places = [...this.livePlaces(), last];
    if (this.places.length < this.tool.places) return;
    const stroke = strokeOf(this.tool, this.places.splice(0), cursor, this.bench.construction);
    const next = stroke && this.commit(stroke).get(stroke.next ?? "");
    if (next && chains) this.places = [{ at: last.at, point: next }];
  }

  private commit(stroke: Stroke): ReadonlyMap<string, string> {
    const { host } = this.bench;
    return host.apply("draw", storing(stroke, sceneAfter(host.solver, host.scene(), stroke)));
  }
}
