import type { Awareness } from "y-protocols/awareness";
import * as Y from "yjs";
import { z } from "zod";
import { personSchema, type Person } from "@/components/session/presence";
import { monaco, rangeOf } from "./monaco";

/** editor.css has a class for each. */
const SELECTION_CLASSES = 8;

const stateSchema = z.object({
  user: personSchema,
  cursor: z.object({ anchor: z.looseObject({}), head: z.looseObject({}) }),
});

function offsetIn(shared: Y.Text, place: unknown): number | undefined {
  try {
    const relative = Y.createRelativePositionFromJSON(place);
    // Resolving a place in a named root would add that root to the document.
    if (relative.tname !== null || !shared.doc) return undefined;
    const found = Y.createAbsolutePositionFromRelativePosition(relative, shared.doc);
    return found?.type === shared ? found.index : undefined;
  } catch {
    // Another client may send anything.
    return undefined;
  }
}

function caretWidget(
  id: number,
  { name, colour }: Person,
  position: monaco.IPosition,
): monaco.editor.IContentWidget {
  const caret = Object.assign(document.createElement("div"), { className: "peer-caret" });
  caret.append(Object.assign(document.createElement("span"), { textContent: name }));
  caret.style.backgroundColor = colour;
  return {
    getId: () => `peer.${id}`,
    getDomNode: () => caret,
    getPosition: () => ({ position, preference: [monaco.editor.ContentWidgetPositionPreference.EXACT] }),
  };
}

/** Tells the others where this person is in a shared text, and shows where they are. */
export class PeerCursors {
  private readonly selections: monaco.editor.IEditorDecorationsCollection;
  private readonly listeners: monaco.IDisposable[];
  private carets: monaco.editor.IContentWidget[] = [];
  private isDisposed = false;

  constructor(
    private readonly editor: monaco.editor.IStandaloneCodeEditor,
    private readonly model: monaco.editor.ITextModel,
    private readonly shared: Y.Text,
    private readonly awareness: Awareness,
  ) {
    this.selections = editor.createDecorationsCollection();
    this.listeners = [
      editor.onDidChangeCursorSelection(this.refresh),
      model.onDidChangeContent(this.refresh),
    ];
    awareness.on("change", this.refresh);
    this.refresh();
  }

  dispose(): void {
    this.isDisposed = true;
    for (const listener of this.listeners) listener.dispose();
    this.awareness.off("change", this.refresh);
    this.awareness.setLocalStateField("cursor", undefined);
    this.clear();
  }

  /** Waits until the editor and the shared text agree again. */
  private readonly refresh = (): void =>
    queueMicrotask(() => {
      if (this.isDisposed) return;
      this.publish();
      this.draw();
    });

  private publish(): void {
    const selection = this.editor.getSelection();
    if (!selection) return;
    const placeOf = (position: monaco.IPosition): unknown =>
      Y.relativePositionToJSON(
        Y.createRelativePositionFromTypeIndex(this.shared, this.model.getOffsetAt(position)),
      );
    const cursor = { anchor: placeOf(selection.getSelectionStart()), head: placeOf(selection.getPosition()) };
    const old = this.awareness.getLocalState();
    if (old && JSON.stringify(cursor) !== JSON.stringify(old.cursor))
      this.awareness.setLocalStateField("cursor", cursor);
  }

  private clear(): void {
    for (const caret of this.carets) this.editor.removeContentWidget(caret);
    this.carets = [];
    this.selections.clear();
  }

  private draw(): void {
    this.clear();
    for (const [id, state] of this.awareness.getStates()) {
      const peer = id === this.awareness.clientID ? undefined : stateSchema.safeParse(state).data;
      const anchor = peer && offsetIn(this.shared, peer.cursor.anchor);
      const head = peer && offsetIn(this.shared, peer.cursor.head);
      if (!peer || anchor === undefined || head === undefined) continue;
      const slot = this.carets.length % SELECTION_CLASSES;
      this.editor.getContainerDomNode().style.setProperty(`--peer-${slot}`, peer.user.colour);
      const range = rangeOf(this.model, { from: Math.min(anchor, head), to: Math.max(anchor, head) });
      if (anchor !== head)
        this.selections.append([{ range, options: { className: `peer-selection peer-${slot}` } }]);
      const caret = caretWidget(id, peer.user, this.model.getPositionAt(head));
      this.editor.addContentWidget(caret);
      this.carets.push(caret);
    }
  }
}
