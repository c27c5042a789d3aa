import { type Curve, distanceTo, isClosed, middleOf, nearestOn } from "@/lib/sketch/geometry/curves";
import { contactsOf } from "@/lib/sketch/geometry/intersections";
import { distance, TOLERANCE } from "@/lib/sketch/geometry/plane";
import { isFixedElement } from "@/lib/sketch/geometry/shapes";
import type { Vec2 } from "@/lib/sketch/space";
import type { Bench, Feedback, Tool } from "@/lib/sketch/tools/gestures";
import type { Cursor } from "@/lib/sketch/tools/snapping";
import { nearestOf } from "./carriers";
import { commit, curveAt, foretold } from "./committing";
import { cutsOn, extend, extensionAt, type Piece, pieceAt, split, trim } from "./cutting";

/** In pixels. */
const REACH = 9;

/** Takes away the piece that is clicked, or every piece that a drag sweeps across. */
export class TrimTool implements Tool {
  private trail: Vec2[] = [];
  private swept: Piece[] = [];

  constructor(private readonly bench: Bench) {}

  click(cursor: Cursor): void {
    const pieces = this.under(cursor);
    if (pieces.length > 0) commit(this.bench.host, "trim", (draft) => trim(draft, pieces));
  }

  drag(from: Cursor, cursor: Cursor): void {
    const { figures } = this.bench.host.scene();
    if (this.trail.length === 0) this.trail = [from.at];
    const stroke: Curve = { shape: "line", start: this.trail.at(-1)!, end: cursor.at };
    if (distance(stroke.start, stroke.end) <= TOLERANCE) return;
    this.trail.push(cursor.at);
    for (const [id, figure] of figures) {
      if (isFixedElement(id) || figure.shape === "point") continue;
      for (const place of contactsOf(figure, stroke)) {
        const piece = pieceAt(figures, { id, curve: figure }, place);
        const isKnown = this.swept.some(
          (it) => it.id === id && distanceTo(it.curve, middleOf(piece.curve)) <= TOLERANCE,
        );
        if (!isKnown) this.swept.push(piece);
      }
    }
  }

  drop(): void {
    const pieces = this.swept;
    this.cancel();
    if (pieces.length > 0) commit(this.bench.host, "trim", (draft) => trim(draft, pieces));
  }

  cancel(): boolean {
    this.swept = [];
    return this.trail.splice(0).length > 0;
  }

  feedback(cursor: Cursor | undefined): Feedback {
    if (!cursor) return { stage: 0 };
    const pieces = () => (this.trail.length > 0 ? this.swept : this.under(cursor));
    return {
      stage: 0,
      forecast: foretold(cursor.at, () => ({
        struck: pieces().map(({ curve }) => curve),
        trail: this.trail,
      })),
    };
  }

  private under(cursor: Cursor): Piece[] {
    const scene = this.bench.host.scene();
    const id = curveAt(scene, cursor);
    const curve = scene.figures.get(id ?? "");
    return id && curve && curve.shape !== "point" ? [pieceAt(scene.figures, { id, curve }, cursor.at)] : [];
  }
}

export class ExtendTool implements Tool {
  constructor(private readonly bench: Bench) {}

  click(cursor: Cursor): void {
    const { host } = this.bench;
    const id = curveAt(host.scene(), cursor);
    if (id)
      commit(host, "extend", (draft) => extend(draft, extensionAt(host.scene().figures, id, cursor.at)));
  }

  cancel(): boolean {
    return false;
  }

  feedback(cursor: Cursor | undefined): Feedback {
    const scene = this.bench.host.scene();
    const id = cursor && curveAt(scene, cursor);
    if (!id) return { stage: 0 };
    return {
      stage: 0,
      hovered: id,
      forecast: foretold(cursor.at, () => ({ drawn: [extensionAt(scene.figures, id, cursor.at).curve] })),
    };
  }
}

export class SplitTool implements Tool {
  /** The first of a closed curve's two places. */
  private first: { id: string; at: Vec2 } | undefined;

  constructor(private readonly bench: Bench) {}

  click(cursor: Cursor): void {
    const { host } = this.bench;
    const place = this.placeAt(cursor);
    const earlier = this.first?.at;
    if (!place) return;
    const isHalfDone = !earlier && isClosed(place.curve);
    this.first = isHalfDone ? place : undefined;
    if (!isHalfDone)
      commit(host, "split", (draft) => split(draft, place.id, earlier ? [earlier, place.at] : [place.at]));
  }

  cancel(): boolean {
    const wasBusy = this.first !== undefined;
    this.first = undefined;
    return wasBusy;
  }

  feedback(cursor: Cursor | undefined): Feedback {
    const place = cursor && this.placeAt(cursor);
    const marks = [this.first, place].flatMap((each) => (each ? [each.at] : []));
    return { stage: this.first ? 1 : 0, hovered: place?.id, forecast: cursor && { at: cursor.at, marks } };
  }

  /** The place on a curve that the pointer means, drawn to crossings and to the middle. */
  private placeAt(cursor: Cursor): { id: string; at: Vec2; curve: Curve } | undefined {
    const scene = this.bench.host.scene();
    const id = this.first?.id ?? curveAt(scene, cursor);
    const curve = scene.figures.get(id ?? "");
    if (!id || !curve || curve.shape === "point") return undefined;
    const foot = nearestOn(curve, cursor.at);
    const landmark = cursor.free
      ? undefined
      : nearestOf([...cutsOn(scene.figures, id, curve), middleOf(curve)], foot);
    return { id, curve, at: landmark && distance(landmark, foot) <= REACH * cursor.pixel ? landmark : foot };
  }
}
