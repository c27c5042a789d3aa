import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import type { Preview } from "@/lib/part/document";
import { type Id, ownerOf, type Writes } from "@/lib/part/fields";
import { editSketch } from "@/lib/part/operations/sketch";
import { storedValue } from "@/lib/part/parameters";
import { nameOf } from "@/lib/part/paths";
import { sketchOf } from "@/lib/part/sketches";
import type { SketchChange } from "@/lib/sketch/change";
import { type Scene, sceneOf } from "@/lib/sketch/tools/edits";
import type { SketchHost, Step } from "@/lib/sketch/tools/gestures";
import { LastShape } from "@/lib/sketch/last-shape";
import type { SketchSolver } from "@/lib/sketch/model";
import { withPeerDrags } from "./peer-drags";
import { fromModel } from "@/lib/units";

/** Joins the sketcher to a session. It solves in the page, so that drawing never waits for the kernel. */
export class SessionHost implements SketchHost {
  private peers: unknown;
  private shown: { revisions: string; content: string; scene: Scene } | undefined;
  private overlay: { preview: Preview; before: Writes } | undefined;
  private latestStep: object | undefined;
  private readonly last: LastShape;

  constructor(
    private readonly session: Session,
    readonly id: Id,
    readonly solver: SketchSolver,
  ) {
    this.last = new LastShape(session.result(id).sketch);
  }

  scene(): Scene {
    const { part, state } = this.session;
    const revisions = `${state.partRevision} ${state.revision}`;
    if (this.shown?.revisions === revisions && this.peers === state.peers) return this.shown.scene;
    this.peers = state.peers;
    const stored = sketchOf(
      part,
      this.id,
      (dimension) => {
        const { driver, value } = this.session.result(dimension.id);
        if (driver === undefined) return storedValue(part, dimension);
        // While its formula has no value, a dimension keeps the size that it had.
        const had = this.session.result(this.id).sketch?.measured[ownerOf(dimension.id)];
        return value ?? (had === undefined ? storedValue(part, dimension) : fromModel(had, dimension.type));
      },
      this.session.result(this.id).sketch?.elements,
    );
    const sketch = withPeerDrags(this.session, this.id, stored);
    const known = this.overlay && this.shown?.scene;
    const content = JSON.stringify([sketch, known === undefined]);
    const scene =
      this.shown?.content === content
        ? this.shown.scene
        : sceneOf(sketch, this.last.shown(this.solver.solve(sketch, { free: true, known })));
    this.shown = { revisions, content, scene };
    return scene;
  }

  apply(step: Step, change: SketchChange, finishes = false): ReadonlyMap<string, string> {
    const label = text.sketcher.steps[step](nameOf(this.session.part, this.id));
    const { document } = this.session;
    const joins = finishes && document.history.latest === this.latestStep;
    const ids = document.edit(label, (part) => editSketch(part, this.id, change), joins);
    this.latestStep = document.history.latest;
    return ids;
  }

  preview(change: SketchChange | undefined): void {
    if (!change) {
      const ended = this.overlay;
      this.overlay = undefined;
      return ended?.preview.cancel();
    }
    const overlay = (this.overlay ??= { preview: this.session.document.startPreview(), before: new Map() });
    overlay.preview.edit("", (part) => {
      part.apply(overlay.before);
      overlay.before = part.record(() => editSketch(part, this.id, change)).before;
    });
  }
}
