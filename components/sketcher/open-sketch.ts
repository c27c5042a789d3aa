import { useEffect } from "react";
import { create } from "zustand";
import { text } from "@/components/messages";
import { type Session, useSession } from "@/components/session";
import { toast, toastError } from "@/components/ui";
import type { Id } from "@/lib/part/fields";
import { OperationError } from "@/lib/part/operations/operation";
import { SketchConflict } from "@/lib/sketch/tools/conflicts";
import { SketchEditor } from "@/lib/sketch/tools/editor";
import { SketchRefusal } from "@/lib/sketch/tools/edits";
import type { SketchSolver } from "@/lib/sketch/model";
import { loadSketchSolver } from "@/lib/sketch/solver";
import { SessionHost } from "./session-host";

/** The editor of the open sketch. It changes in place, and each change replaces this state. */
export const useOpenSketch = create<{ id?: Id; editor?: SketchEditor }>(() => ({}));

let solver: SketchSolver | undefined;
let loading: Promise<SketchSolver> | undefined;

function loadSolver(): Promise<SketchSolver> {
  loading ??= loadSketchSolver(process.env.NEXT_PUBLIC_SOLVER_WASM_URL).then(
    (loaded) => (solver = loaded),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

/** Acts on the open sketch, and shows a refusal as a toast. */
export function withEditor(action: (editor: SketchEditor) => void): void {
  const { editor } = useOpenSketch.getState();
  try {
    if (editor) action(editor);
  } catch (error) {
    if (error instanceof SketchConflict && error.culprits.length > 0) return editor?.offer(error);
    if (!(error instanceof SketchRefusal || error instanceof OperationError)) throw error;
    toastError(error);
  }
}

function open(session: Session, id: Id): () => void {
  let closed = false;
  const start = (loaded: SketchSolver) => {
    if (closed) return;
    const editor = new SketchEditor(new SessionHost(session, id, loaded), () => useOpenSketch.setState({}));
    useOpenSketch.setState({ id, editor });
  };
  const fail = () => {
    if (closed) return;
    toast(text.sketcher.noSolver, "danger");
    session.stopEditing();
  };
  if (solver) start(solver);
  else loadSolver().then(start, fail);
  return () => {
    closed = true;
    withEditor((editor) => editor.abandon());
    useOpenSketch.setState({ id: undefined, editor: undefined });
  };
}

/** Keeps an editor open for as long as a sketch is. */
export function useEditorFor(id: Id | undefined): void {
  const session = useSession();
  // Loading early makes the first sketch open at once, and offline. A failure is reported when one is opened.
  useEffect(() => void loadSolver().catch(() => undefined), []);
  useEffect(() => (id === undefined ? undefined : open(session, id)), [session, id]);
}
