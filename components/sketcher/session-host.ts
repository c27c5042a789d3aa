import { text } from "@/components/messages";
import type { Session } from "@/components/session";
import type { Preview } from "@/lib/part/document";
import type { Id, Writes } from "@/lib/part/fields";
import { editSketch } from "@/lib/part/operations/sketch";
import { storedValue } from "@/lib/part/parameters";
import { nameOf } from "@/lib/part/paths";
import { sketchOf } from "@/lib/part/sketches";
import type { SketchChange } from "@/lib/sketch/change";
import { type Scene, sceneOf } from "@/lib/sketch/tools/edits";
import type { SketchHost, Step } from "@/lib/sketch/tools/gestures";
import type { SketchSolver } from "@/lib/sketch/model";
import { withPeerDrags } from "./peer-drags";

/** Joins the sketcher to a session. It solves in the page, so that drawing never waits for the kernel. */
export class SessionHost implements SketchHost {
  private peers: unknown;
  private shown: { revisions: string; content: string; scene: Scene } | undefined;
  private overlay: { preview: Preview; before: Writes } | undefined;

  constructor(
    private readonly session: Session,
    readonly id: Id,
    readonly solver: SketchSolver,
  ) {}

  scene(): Scene {
    const { part, state } = this.session;
    const revisions = `${state.partRevision} ${state.revision}`;
    if (this.shown?.revisions === revisions && this.peers === state.peers) return this.shown.scene;
    this.peers = state.peers;
    const stored = sketchOf(part, this.id, (dimension) => {
      const { driver, value } = this.session.result(dimension.id);
      return driver !== undefined && value !== undefined ? value : storedValue(part, dimension);
    });
    const sketch = withPeerDrags(this.session, this.id, stored);
    const content = JSON.stringify(sketch);
    const scene =
      this.shown?.content === content ? this.shown.scene : sceneOf(sketch, this.solver.solve(sketch));
    this.shown = { revisions, content, scene };
    return scene;
  }

  apply(step: Step, change: SketchChange): ReadonlyMap<string, string> {
    const label = text.sketcher.steps[step](nameOf(this.session.part, this.id));
    return this.session.edit(label, (part) => editSketch(part, this.id, change));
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
