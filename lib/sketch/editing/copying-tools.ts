import { boundsAround, distance, midpoint, subtract } from "@/lib/sketch/geometry/plane";
import type { Sketch } from "@/lib/sketch/model";
import type { Vec2 } from "@/lib/sketch/space";
import { elementsWithin } from "@/lib/sketch/tools/dragging";
import type { Bench, Feedback, Tool } from "@/lib/sketch/tools/gestures";
import { snap } from "@/lib/sketch/tools/drawing/inference";
import { type Cursor, elementAt } from "@/lib/sketch/tools/snapping";
import { paste } from "./clipping";
import { commit, curveAt, drawnBy, foretold } from "./committing";
import type { Draft } from "./draft";
import { mirror } from "./mirror";

/** Mirrors the selection in the line that is clicked. With none, it takes the line first, then mirrors each pick. */
export class MirrorTool implements Tool {
  private axis: string | undefined;
  private boxedFrom: Vec2 | undefined;

  constructor(private readonly bench: Bench) {}

  click(cursor: Cursor): void {
    const { axis, ids } = this.proposal(cursor);
    if (axis && ids.length > 0) return this.make(ids, axis);
    this.axis = axis;
    if (axis) this.bench.select([axis]);
  }

  drag(from: Cursor): void {
    this.boxedFrom = from.at;
  }

  drop(from: Cursor, cursor: Cursor): void {
    this.boxedFrom = undefined;
    const ids = elementsWithin(this.bench.host.scene().figures, [from.at, cursor.at]);
    if (!this.axis) this.bench.select(ids);
    else if (ids.length > 0) this.make(ids, this.axis);
  }

  cancel(): boolean {
    const picked = this.bench.selection.length > 0;
    this.axis = this.boxedFrom = undefined;
    this.bench.select([]);
    return picked;
  }

  feedback(cursor: Cursor | undefined): Feedback {
    const stage = this.axis ? 2 : Math.min(1, this.bench.selection.length);
    if (!cursor) return { stage };
    if (this.boxedFrom) return { stage, box: [this.boxedFrom, cursor.at] };
    const { axis, ids } = this.proposal(cursor);
    const hovered = this.axis ? ids[0] : axis;
    if (!axis || ids.length === 0) return { stage, hovered };
    const drawn = () => ({ drawn: drawnBy(this.bench.host.scene(), (draft) => mirror(draft, ids, axis)) });
    return { stage, hovered, forecast: foretold(cursor.at, drawn) };
  }

  private proposal(cursor: Cursor): { axis: string | undefined; ids: readonly string[] } {
    const scene = this.bench.host.scene();
    if (this.axis) {
      const id = curveAt(scene, cursor) ?? elementAt(scene.figures, cursor);
      return { axis: this.axis, ids: id && id !== this.axis ? [id] : [] };
    }
    const id = curveAt(scene, cursor, true);
    return {
      axis: scene.figures.get(id ?? "")?.shape === "line" ? id : undefined,
      ids: this.bench.selection,
    };
  }

  private make(ids: readonly string[], axis: string): void {
    commit(this.bench.host, "mirror", (draft) => mirror(draft, ids, axis));
    if (!this.axis) this.bench.putDown();
  }
}

/** Carries a clipping by the point of it that is nearest to its middle, until a click puts it down. */
export class PasteTool implements Tool {
  private readonly handle: { id: string; at: Vec2 };

  constructor(
    private readonly bench: Bench,
    private readonly clipping: Sketch,
  ) {
    const points = clipping.elements.filter((element) => element.shape === "point");
    const { low, high } = boundsAround(points.map(({ at }) => at));
    const gap = ({ at }: { at: Vec2 }) => distance(at, midpoint(low, high));
    this.handle = points.toSorted((a, b) => gap(a) - gap(b))[0] ?? { id: "", at: [0, 0] };
  }

  click(cursor: Cursor): void {
    const ids = commit(this.bench.host, "paste", (draft) => this.paste(draft, cursor));
    this.bench.putDown();
    const { figures } = this.bench.host.scene();
    this.bench.select([...ids.values()].filter((id) => figures.has(id)));
  }

  drop(_from: Cursor, cursor: Cursor): void {
    this.click(cursor);
  }

  cancel(): boolean {
    return false;
  }

  feedback(cursor: Cursor | undefined): Feedback {
    if (!cursor) return { stage: 0 };
    const scene = this.bench.host.scene();
    const { at, point } = snap(scene.figures, cursor);
    const drawn = drawnBy(scene, (draft) => this.paste(draft, cursor));
    return { stage: 0, hovered: point, forecast: { at, drawn, marks: [at] } };
  }

  private paste(draft: Draft, cursor: Cursor): void {
    const { at, point } = snap(this.bench.host.scene().figures, cursor);
    const handle = paste(draft, this.clipping, subtract(at, this.handle.at)).get(this.handle.id);
    if (handle && point) draft.wish("coincident", handle, point);
  }
}
