"use client";

import { type ReactNode, type Ref, useEffect, useImperativeHandle, useRef, useState } from "react";
import type { Awareness } from "y-protocols/awareness";
import type * as Y from "yjs";
import { text } from "@/components/messages";
import { Button, Notice, Spinner } from "@/components/ui";
import type { Diagnostic, Span } from "@/lib/ekl";
import type { Assistant, Language } from "./language";
import type { EditorSettings, SharedEditor } from "./shared-editor";

export type CodeEditorHandle = Pick<SharedEditor, "focus" | "hasFocus" | "insert">;

interface CodeEditorProps extends EditorSettings {
  language: Language;
  assistant: Assistant;
  shared: Y.Text;
  /** Carries the cursors of everyone who has the same text open. */
  awareness?: Awareness;
  diagnostics: readonly Diagnostic[];
  references: readonly Span[];
  ref?: Ref<CodeEditorHandle | undefined>;
}

/** An editor of shared code. Monaco is fetched when the first one is shown. */
export function CodeEditor(props: CodeEditorProps): ReactNode {
  const {
    language,
    assistant,
    shared,
    awareness,
    diagnostics,
    references,
    label,
    placeholder,
    readOnly,
    ref,
  } = props;
  const container = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<SharedEditor>();
  const [failed, setFailed] = useState(false);
  const [opener] = useState(() => document.activeElement);
  const hasClickedAway = useRef(false);

  useEffect(() => {
    const note = ({ target }: PointerEvent) => {
      hasClickedAway.current = !container.current?.parentElement?.contains(target as Node);
    };
    window.addEventListener("pointerdown", note, true);
    return () => window.removeEventListener("pointerdown", note, true);
  }, []);

  useEffect(() => {
    let wanted = true;
    let created: SharedEditor | undefined;
    import("./shared-editor").then(
      (loaded) => {
        if (!wanted || !container.current) return;
        created = new loaded.SharedEditor(container.current, language);
        setEditor(created);
      },
      () => setFailed(true),
    );
    return () => {
      wanted = false;
      created?.dispose();
    };
  }, [language]);

  useEffect(() => editor?.bind(shared, awareness), [editor, shared, awareness]);
  useEffect(() => {
    if (editor) editor.assistant = assistant;
  }, [editor, assistant]);
  useEffect(() => {
    // Loading takes a moment, in which the person may have turned to something else.
    const focused = document.activeElement;
    const isTyping = focused !== opener && focused?.matches("input, textarea");
    if (!isTyping && !hasClickedAway.current) editor?.focus();
  }, [editor, opener]);
  useEffect(
    () => editor?.configure({ label, placeholder, readOnly }),
    [editor, label, placeholder, readOnly],
  );
  useEffect(() => editor?.annotate(diagnostics, references), [editor, shared, diagnostics, references]);
  useImperativeHandle(ref, () => editor, [editor]);

  return (
    <div className="relative min-h-0 min-w-0 flex-1">
      <div ref={container} className="absolute inset-0 **:outline-none! [&_.part-name]:text-driven!" />
      {!editor && (
        <div className="absolute inset-0 grid place-items-center">
          {failed ? (
            <Notice tone="danger" action={<Button onClick={() => location.reload()}>{text.ui.retry}</Button>}>
              {text.knowledge.editorFailed}
            </Notice>
          ) : (
            <Spinner />
          )}
        </div>
      )}
    </div>
  );
}
