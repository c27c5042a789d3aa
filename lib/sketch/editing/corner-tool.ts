import { endsOf } from "@/lib/sketch/geometry/curves";
import { distance, TOLERANCE } from "@/lib/sketch/geometry/plane";
import type { Vec2 } from "@/lib/sketch/space";
import { SketchRefusal } from "@/lib/sketch/tools/edits";
import type { Bench, Feedback, Tool } from "@/lib/sketch/tools/gestures";
import { type Cursor, elementAt, rounded } from "@/lib/sketch/tools/snapping";
import { nearestOf } from "./carriers";
import { commitSized, drawnBy, foretold } from "./committing";
import { chamfer, type CornerKind, fillet, legsAt, sizeThrough } from "./corners";
import { Draft } from "./draft";

const MAKERS = { fillet, chamfer };

/** Takes corners, each by its point or its two curves, then a place that gives the size. The selection holds the picks. */
export class CornerTool implements Tool {
  constructor(
    private readonly bench: Bench,
    private readonly kind: CornerKind,
  ) {}

  click(cursor: Cursor): void {
    const { bench } = this;
    const pick = this.pickAt(cursor);
    if (!pick) return this.place(cursor);
    const figure = bench.host.scene().figures.get(pick);
    if (figure?.shape === "point") legsAt(new Draft(bench.host.scene()), figure.at);
    bench.select([...bench.selection, pick]);
  }

  drag(from: Cursor): void {
    const pick = this.pickAt(from);
    if (pick) this.bench.select([...this.bench.selection, pick]);
  }

  drop(_from: Cursor, cursor: Cursor): void {
    this.place(cursor);
  }

  cancel(): boolean {
    const picked = this.bench.selection.length > 0;
    this.bench.select([]);
    return picked;
  }

  feedback(cursor: Cursor | undefined): Feedback {
    const corners = this.corners();
    const stage = Math.min(1, corners.length);
    const hovered = cursor && this.pickAt(cursor);
    if (!cursor || hovered || stage === 0) return { stage, hovered };
    const size = this.sizeAt(corners, cursor);
    const edit = (draft: Draft) => MAKERS[this.kind](draft, corners, size);
    return {
      stage,
      forecast: foretold(cursor.at, () => ({ size, drawn: drawnBy(this.bench.host.scene(), edit) })),
    };
  }

  private place(cursor: Cursor): void {
    const corners = this.corners();
    if (corners.length === 0) return void this.cancel();
    commitSized(this.bench, this.kind, this.sizeAt(corners, cursor), (draft, size) =>
      MAKERS[this.kind](draft, corners, size),
    );
  }

  private pickAt(cursor: Cursor): string | undefined {
    const scene = this.bench.host.scene();
    const id = elementAt(scene.figures, cursor);
    if (!id || this.bench.selection.includes(id) || !scene.elements.some((element) => element.id === id))
      return undefined;
    const count = this.corners().length;
    // Once there is a corner, the pointer is giving the size, and may pass over its legs and over other points.
    return count === 0 || this.corners([id]).length > count ? id : undefined;
  }

  /** The corners at selected points, and those between two selected curves. */
  private corners(also: readonly string[] = []): Vec2[] {
    const scene = this.bench.host.scene();
    const figures = [...this.bench.selection, ...also].flatMap((id) => scene.figures.get(id) ?? []);
    const places = figures.flatMap((figure) =>
      figure.shape === "point" ? [figure.at, figure.at] : endsOf(figure),
    );
    const draft = new Draft(scene);
    return places.filter((place, index) => {
      if (places.slice(0, index).filter((other) => distance(other, place) <= TOLERANCE).length !== 1)
        return false;
      try {
        return Boolean(legsAt(draft, place));
      } catch (error) {
        if (error instanceof SketchRefusal) return false;
        throw error;
      }
    });
  }

  private sizeAt(corners: readonly Vec2[], cursor: Cursor): number {
    const size = sizeThrough(
      new Draft(this.bench.host.scene()),
      this.kind,
      nearestOf(corners, cursor.at)!,
      cursor.at,
    );
    return rounded(Math.max(size, 5 * cursor.pixel), cursor);
  }
}
