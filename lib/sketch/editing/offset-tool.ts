import { SketchRefusal } from "@/lib/sketch/tools/edits";
import type { Bench, Feedback, Tool } from "@/lib/sketch/tools/gestures";
import { type Cursor, rounded } from "@/lib/sketch/tools/snapping";
import { type Chain, chainThrough, leftOfChain } from "./chains";
import { commitSized, curveAt, drawnBy, foretold } from "./committing";
import { offset } from "./offset";

/** Takes a chain, by a click on any curve of it or as selected, then a place that gives the side and the distance. */
export class OffsetTool implements Tool {
  constructor(private readonly bench: Bench) {}

  click(cursor: Cursor): void {
    if (this.picked().length === 0) this.pick(cursor);
    else this.place(cursor);
  }

  drag(from: Cursor): void {
    if (this.picked().length === 0) this.pick(from);
  }

  drop(_from: Cursor, cursor: Cursor): void {
    if (this.picked().length > 0) this.place(cursor);
  }

  cancel(): boolean {
    const picked = this.bench.selection.length > 0;
    this.bench.select([]);
    return picked;
  }

  feedback(cursor: Cursor | undefined): Feedback {
    const scene = this.bench.host.scene();
    if (this.picked().length === 0) return { stage: 0, hovered: cursor && curveAt(scene, cursor) };
    const forecast = (at: Cursor) => {
      const { chain, side, size } = this.proposal(at);
      return { size, drawn: drawnBy(scene, (draft) => offset(draft, chain, side * size)) };
    };
    return { stage: 1, forecast: cursor && foretold(cursor.at, () => forecast(cursor)) };
  }

  private picked(): string[] {
    const { selection, host } = this.bench;
    return host
      .scene()
      .elements.flatMap(({ id, shape }) => (shape !== "point" && selection.includes(id) ? id : []));
  }

  private pick(cursor: Cursor): void {
    const scene = this.bench.host.scene();
    const id = curveAt(scene, cursor);
    const seed = scene.elements.find((element) => element.id === id);
    if (!seed) return;
    const alike = scene.elements
      .filter(({ construction }) => !construction === !seed.construction)
      .map((it) => it.id);
    this.bench.select(
      chainThrough(scene.figures, seed.id, cursor.free ? [] : alike).links.map((link) => link.id),
    );
  }

  private proposal(cursor: Cursor): { chain: Chain; side: number; size: number } {
    const picked = this.picked();
    const chain = chainThrough(this.bench.host.scene().figures, picked[0]!, picked);
    if (chain.links.length < picked.length)
      throw new SketchRefusal("Select one chain of lines and arcs, joined end to end, or one circle.");
    const left = leftOfChain(chain, cursor.at);
    return {
      chain,
      side: left < 0 ? -1 : 1,
      size: rounded(Math.max(Math.abs(left), 5 * cursor.pixel), cursor),
    };
  }

  private place(cursor: Cursor): void {
    const { chain, side, size } = this.proposal(cursor);
    commitSized(this.bench, "offset", size, (draft, value) => offset(draft, chain, side * value, cursor.at));
  }
}
