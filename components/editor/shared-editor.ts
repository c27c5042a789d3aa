import { MonacoBinding } from "y-monaco";
import type { Awareness } from "y-protocols/awareness";
import * as Y from "yjs";
import { useTheme } from "@/components/ui";
import type { Diagnostic, Span } from "@/lib/ekl";
import type { Insertion } from "@/lib/ekl/service";
import { applyEditorTheme } from "./editor-theme";
import type { Assistant, Language } from "./language";
import { monaco, rangeOf, registerLanguage } from "./monaco";
import { followNames } from "./navigation";
import { PeerCursors } from "./peer-cursors";
import { provideAssistance } from "./providers";
import "./editor.css";

export interface EditorSettings {
  readonly label: string;
  readonly placeholder: string;
  readonly readOnly: boolean;
}

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  acceptSuggestionOnEnter: "smart",
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontFamily: "ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace",
  fontSize: 13,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  padding: { top: 14, bottom: 8 },
  quickSuggestions: { other: true, strings: true, comments: false },
  renderLineHighlight: "none",
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 8, useShadows: false },
  suggest: { showWords: false },
  suggestLineHeight: 22,
  wordWrap: "on",
};

/** A Monaco editor on a text that several people type in. */
export class SharedEditor {
  /** It is replaced whenever what it knows changes. */
  assistant: Assistant = {};
  private readonly model: monaco.editor.ITextModel;
  private readonly services: monaco.IDisposable[];
  private diagnostics: readonly Diagnostic[] = [];
  private readonly editor: monaco.editor.IStandaloneCodeEditor;
  private readonly names: monaco.editor.IEditorDecorationsCollection;
  private bound: { binding: MonacoBinding; history: Y.UndoManager; cursors?: PeerCursors } | undefined;
  private readonly stopFollowingTheme = useTheme.subscribe(({ theme }) => applyEditorTheme(theme));

  constructor(container: HTMLElement, language: Language) {
    registerLanguage(language);
    this.model = monaco.editor.createModel("", language.id);
    applyEditorTheme(useTheme.getState().theme);
    this.model.updateOptions({
      tabSize: 2,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.editor = monaco.editor.create(container, { ...OPTIONS, model: this.model });
    this.names = this.editor.createDecorationsCollection();
    this.editor.onKeyDown((event) => this.undoOrRedo(event));
    const assistant = () => this.assistant;
    this.services = [
      ...provideAssistance(this.model, language, assistant, () => this.diagnostics),
      followNames(this.editor, this.model, assistant),
    ];
  }

  /** Shows a text in place of the last one, and leaves the cursor where it was. */
  bind(shared: Y.Text, awareness?: Awareness): void {
    const selection = this.editor.getSelection();
    this.unbind();
    this.model.setValue(shared.toString());
    // Offsets are shared, so a line end is one character on every platform.
    this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
    if (selection) this.editor.setSelection(selection);
    const binding = new MonacoBinding(shared, this.model, new Set([this.editor]));
    // Monaco's own undo knows nothing of what others have typed since.
    const history = new Y.UndoManager(shared, { trackedOrigins: new Set([binding]) });
    const cursors = awareness && new PeerCursors(this.editor, this.model, shared, awareness);
    this.bound = { binding, history, cursors };
  }

  configure({ label, placeholder, readOnly }: EditorSettings): void {
    this.editor.updateOptions({ ariaLabel: label, placeholder, readOnly });
  }

  /** Underlines the problems, and colours the names that the part knows. */
  annotate(diagnostics: readonly Diagnostic[], references: readonly Span[]): void {
    this.diagnostics = diagnostics;
    const markers = diagnostics.map((diagnostic) => ({
      ...rangeOf(this.model, diagnostic),
      message: diagnostic.message,
      severity: diagnostic.severity === "error" ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
    }));
    monaco.editor.setModelMarkers(this.model, this.model.getLanguageId(), markers);
    const options = { inlineClassName: "part-name" };
    this.names.set(references.map((reference) => ({ range: rangeOf(this.model, reference), options })));
  }

  /** Takes the focus, and selects a span or else goes to the end. */
  focus(span?: Span): void {
    const end = this.model.getValueLength();
    const range = rangeOf(this.model, span ?? { from: end, to: end });
    this.editor.setSelection(range);
    this.editor.revealRange(range);
    this.editor.focus();
  }

  hasFocus(): boolean {
    return this.editor.hasTextFocus();
  }

  /** Types in place of a span, or else of the selection, and takes the focus. */
  insert({ insert, caretBack = 0 }: Insertion, span?: Span): void {
    const range = span ? rangeOf(this.model, span) : this.editor.getSelection();
    if (!range) return;
    const from = this.model.getOffsetAt(range.getStartPosition());
    const before = this.model.getValue().charAt(from - 1);
    const wouldJoin = /[\p{L}_`]/u.test(before) && /^[\p{L}_`]/u.test(insert);
    const text = wouldJoin && !span ? ` ${insert}` : before === " " ? insert.trimStart() : insert;
    this.bound?.history.stopCapturing();
    if (!this.editor.executeEdits("insertion", [{ range, text }])) return;
    const caret = from + text.length - caretBack;
    this.focus({ from: caret, to: caret });
    if (caretBack > 0) this.editor.trigger("insertion", "editor.action.triggerParameterHints", undefined);
  }

  dispose(): void {
    for (const service of this.services) service.dispose();
    this.stopFollowingTheme();
    this.unbind();
    this.editor.dispose();
    this.model.dispose();
  }

  private unbind(): void {
    this.bound?.cursors?.dispose();
    this.bound?.history.destroy();
    this.bound?.binding.destroy();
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
