import type { SketchChange } from "@/lib/sketch/change";
import { drawDimension } from "./dimension-drawing";
import { elementsWithin, startDrag } from "./dragging";
import { type Scene, sceneAfter, storing } from "./edits";
import type { Bench, Feedback, Tool } from "./gestures";
import { add, subtract } from "@/lib/sketch/geometry/plane";
import { isFixedElement } from "@/lib/sketch/geometry/shapes";
import { joined, landingOf } from "./joining";
import { type Cursor, elementAt } from "./snapping";

interface Drag {
  /** The scene when the drag began. */
  readonly scene: Scene;
  readonly from: Cursor;
  /** Nothing is held while a box is drawn. */
  readonly held: string | undefined;
  follow?: ReturnType<typeof startDrag>;
  change?: SketchChange;
}

/** Selects by click or box, and drags elements and dimensions. */
export class SelectTool implements Tool {
  private dragging: Drag | undefined;

  constructor(private readonly bench: Bench) {}

  click(cursor: Cursor): void {
    const { selection } = this.bench;
    const id = this.under(cursor);
    if (!id) this.bench.select([]);
    else
      this.bench.select(
        selection.includes(id) ? selection.filter((other) => other !== id) : [...selection, id],
      );
  }

  drag(from: Cursor, cursor: Cursor): void {
    const under = this.dragging ? undefined : this.under(from);
    this.dragging ??= {
      scene: this.bench.host.scene(),
      from,
      held: under && !isFixedElement(under) ? under : undefined,
    };
    const change = this.changeAt(this.dragging, cursor);
    if (!change) return;
    this.dragging.change = change;
    this.bench.host.preview(change);
  }

  drop(from: Cursor, cursor: Cursor): void {
    const { dragging, bench } = this;
    this.cancel();
    if (dragging?.change && dragging.held) {
      const { scene, change, held } = dragging;
      bench.host.apply(
        "move",
        this.movesAlone(held) ? joined(bench.host.solver, scene, change, held, cursor) : change,
      );
    } else if (!dragging?.held)
      bench.select(elementsWithin(bench.host.scene().figures, [from.at, cursor.at]));
  }

  cancel(): boolean {
    if (!this.dragging) return false;
    this.dragging = undefined;
    this.bench.host.preview(undefined);
    return true;
  }

  feedback(cursor: Cursor | undefined): Feedback {
    if (!this.dragging || !cursor) return { stage: 0, hovered: cursor && this.under(cursor) };
    const { held, from } = this.dragging;
    if (!held) return { stage: 0, box: [from.at, cursor.at] };
    const landing = this.movesAlone(held) ? landingOf(this.bench.host.scene(), held, cursor) : undefined;
    return { stage: 0, hovered: held, hints: landing && [landing] };
  }

  private movesAlone(held: string): boolean {
    const { selection } = this.bench;
    return selection.length === 1 || !selection.includes(held);
  }

  private under(cursor: Cursor): string | undefined {
    return cursor.label ?? elementAt(this.bench.host.scene().figures, cursor);
  }

  private changeAt(drag: Drag, cursor: Cursor): SketchChange | undefined {
    const { scene, from, held } = drag;
    if (!held) return undefined;
    const { host, selection } = this.bench;
    const constraint = scene.constraints.find(({ id }) => id === held);
    if (!constraint) {
      drag.follow ??= startDrag(host.solver, scene, selection.includes(held) ? selection : [held], from.at);
      return drag.follow(cursor);
    }
    const drawing = drawDimension(constraint, scene.figures, from.pixel);
    if (!drawing) return undefined;
    const change = { amended: { [held]: { label: add(drawing.label, subtract(cursor.at, from.at)) } } };
    return storing(change, sceneAfter(host.solver, scene, change));
  }
}
