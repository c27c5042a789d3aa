import { MonacoBinding } from "y-monaco";
import * as Y from "yjs";
import { useTheme } from "@/components/ui";
import type { Diagnostic, Span } from "@/lib/ekl";
import { applyEditorTheme } from "./editor-theme";
import { LANGUAGE } from "./language";
import { monaco } from "./monaco";

export interface EditorSettings {
  readonly label: string;
  readonly placeholder: string;
  readonly readOnly: boolean;
}

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontFamily: "ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace",
  fontSize: 13,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  padding: { top: 8, bottom: 8 },
  renderLineHighlight: "none",
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 8, useShadows: false },
  wordWrap: "on",
};

/** A Monaco editor on a text that several people type in. */
export class SharedEditor {
  private readonly model = monaco.editor.createModel("", LANGUAGE);
  private readonly editor: monaco.editor.IStandaloneCodeEditor;
  private readonly names: monaco.editor.IEditorDecorationsCollection;
  private bound: { binding: MonacoBinding; history: Y.UndoManager } | undefined;
  private readonly stopFollowingTheme = useTheme.subscribe(({ theme }) => applyEditorTheme(theme));

  constructor(container: HTMLElement) {
    applyEditorTheme(useTheme.getState().theme);
    this.model.updateOptions({
      tabSize: 2,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.editor = monaco.editor.create(container, { ...OPTIONS, model: this.model });
    this.names = this.editor.createDecorationsCollection();
    this.editor.onKeyDown((event) => this.undoOrRedo(event));
  }

  /** Shows a text in place of the last one, and leaves the cursor where it was. */
  bind(shared: Y.Text): void {
    const selection = this.editor.getSelection();
    this.unbind();
    this.model.setValue(shared.toString());
    // Offsets are shared, so a line end is one character on every platform.
    this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
    if (selection) this.editor.setSelection(selection);
    const binding = new MonacoBinding(shared, this.model, new Set([this.editor]));
    // Monaco's own undo knows nothing of what others have typed since.
    this.bound = { binding, history: new Y.UndoManager(shared, { trackedOrigins: new Set([binding]) }) };
  }

  configure({ label, placeholder, readOnly }: EditorSettings): void {
    this.editor.updateOptions({ ariaLabel: label, placeholder, readOnly });
  }

  /** Underlines the problems, and colours the names that the part knows. */
  annotate(diagnostics: readonly Diagnostic[], references: readonly Span[]): void {
    const markers = diagnostics.map((diagnostic) => ({
      ...this.rangeOf(diagnostic),
      message: diagnostic.message,
      severity: diagnostic.severity === "error" ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
    }));
    monaco.editor.setModelMarkers(this.model, LANGUAGE, markers);
    const options = { inlineClassName: "part-name" };
    this.names.set(references.map((reference) => ({ range: this.rangeOf(reference), options })));
  }

  /** Takes the focus, and selects a span or else goes to the end. */
  focus(span?: Span): void {
    const end = this.model.getValueLength();
    const range = this.rangeOf(span ?? { from: end, to: end });
    this.editor.setSelection(range);
    this.editor.revealRange(range);
    this.editor.focus();
  }

  dispose(): void {
    this.stopFollowingTheme();
    this.unbind();
    this.editor.dispose();
    this.model.dispose();
  }

  private unbind(): void {
    this.bound?.history.destroy();
    this.bound?.binding.destroy();
  }

  private rangeOf({ from, to }: Span): monaco.IRange {
    return monaco.Range.fromPositions(this.model.getPositionAt(from), this.model.getPositionAt(to));
  }

  private undoOrRedo(event: monaco.IKeyboardEvent): void {
    const { KeyY, KeyZ } = monaco.KeyCode;
    if (!(event.ctrlKey || event.metaKey) || event.altKey || ![KeyY, KeyZ].includes(event.keyCode)) return;
    event.preventDefault();
    event.stopPropagation();
    if (this.editor.getOption(monaco.editor.EditorOption.readOnly)) return;
    if (event.keyCode === KeyZ && !event.shiftKey) this.bound?.history.undo();
    else this.bound?.history.redo();
  }
}
