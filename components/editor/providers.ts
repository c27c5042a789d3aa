import type { Diagnostic } from "@/lib/ekl";
import type { Entry, WordKind } from "@/lib/ekl/service";
import type { Assistant, Language } from "./language";
import { monaco, rangeOf } from "./monaco";

type Model = monaco.editor.ITextModel;

const { CompletionItemKind: Kind } = monaco.languages;

const ICONS: Record<WordKind, monaco.languages.CompletionItemKind> = {
  variable: Kind.Variable,
  parameter: Kind.Field,
  object: Kind.Class,
  folder: Kind.Folder,
  function: Kind.Function,
  attribute: Kind.Property,
  keyword: Kind.Keyword,
  operator: Kind.Operator,
  type: Kind.TypeParameter,
  unit: Kind.Unit,
  constant: Kind.Constant,
};

const NEXT_COMMANDS: Partial<Record<WordKind, monaco.languages.Command>> = {
  folder: { id: "editor.action.triggerSuggest", title: "" },
  function: { id: "editor.action.triggerParameterHints", title: "" },
};

const RUN_FIX = "keyway.runFix";
monaco.editor.registerCommand(RUN_FIX, (_services, run: () => void) => run());

/** Hovers are Markdown, and people's names and comments must stay text. */
const asProse = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, "\\$&").replaceAll("\n", "\n\n");
const asCode = (lines: readonly string[], language: string): string =>
  ["~~~" + language, ...lines.map((line) => line.replace(/\s+/g, " ")), "~~~"].join("\n");

function insertionOf({ insert, caretBack = 0 }: Entry) {
  if (caretBack === 0) return { insertText: insert };
  const pieces = [insert.slice(0, -caretBack), insert.slice(-caretBack)];
  return {
    insertText: pieces.map((piece) => piece.replace(/[\\$}]/g, "\\$&")).join("$0"),
    insertTextRules: monaco.languages.CompletionItemInsertTextRule.InsertAsSnippet,
  };
}

function suggest(model: Model, offset: number, assistant: Assistant): monaco.languages.CompletionList {
  const text = model.getValue();
  const found = assistant.complete?.(text, offset);
  // A list that has nothing to add would only cover the buttons above the code.
  const isFinished = found?.entries.every(({ insert }) => insert === text.slice(found.from, found.to));
  if (!found || isFinished) return { suggestions: [], incomplete: true };
  const range = rangeOf(model, found);
  const suggestions = found.entries.map((entry, index) => ({
    ...insertionOf(entry),
    label: { label: entry.label, description: entry.detail },
    kind: ICONS[entry.kind],
    documentation: entry.help,
    command: NEXT_COMMANDS[entry.kind],
    range,
    // The assistant has chosen and ordered them, so to Monaco they all match alike.
    filterText: text.slice(found.from, offset),
    sortText: String(index).padStart(5, "0"),
  }));
  return { suggestions, incomplete: true };
}

function fixActions(
  model: Model,
  diagnostic: Diagnostic,
  assistant: Assistant,
): monaco.languages.CodeAction[] {
  return (assistant.fixes?.(model.getValue(), diagnostic) ?? []).map(({ title, edit, run }) => {
    const textEdit = edit && { range: rangeOf(model, edit), text: edit.insert };
    return {
      title,
      kind: "quickfix",
      edit: textEdit && { edits: [{ resource: model.uri, versionId: model.getVersionId(), textEdit }] },
      command: run && { id: RUN_FIX, title, arguments: [run] },
    };
  });
}

/** Answers Monaco's questions about one model. */
export function provideAssistance(
  own: Model,
  { id, completeAfter }: Language,
  assistant: () => Assistant,
  diagnostics: () => readonly Diagnostic[],
): monaco.IDisposable[] {
  const assistantFor = (model: Model): Assistant => (model === own ? assistant() : {});
  const dispose = () => undefined;
  return [
    monaco.languages.registerCompletionItemProvider(id, {
      triggerCharacters: completeAfter.map((mark) => mark.slice(-1)),
      provideCompletionItems(model, position, { triggerKind }) {
        const offset = model.getOffsetAt(position);
        const isByMark = triggerKind === monaco.languages.CompletionTriggerKind.TriggerCharacter;
        const isWanted = !isByMark || completeAfter.some((mark) => model.getValue().endsWith(mark, offset));
        return suggest(model, offset, isWanted ? assistantFor(model) : {});
      },
    }),
    monaco.languages.registerHoverProvider(id, {
      provideHover(model, position) {
        const found = assistantFor(model).explain?.(model.getValue(), model.getOffsetAt(position));
        if (!found) return undefined;
        const paragraphs = [asCode(found.code, id), asProse(found.help ?? "")];
        return { range: rangeOf(model, found), contents: paragraphs.map((value) => ({ value })) };
      },
    }),
    monaco.languages.registerSignatureHelpProvider(id, {
      signatureHelpTriggerCharacters: ["(", ","],
      provideSignatureHelp(model, position) {
        const found = assistantFor(model).signature?.(model.getValue(), model.getOffsetAt(position));
        if (!found) return undefined;
        const signatures = found.forms.map(({ label, help, inputs }) => ({
          label,
          documentation: help,
          parameters: inputs.map(({ from, to }) => ({ label: [from, to] as [number, number] })),
        }));
        return { value: { signatures, activeSignature: found.form, activeParameter: found.input }, dispose };
      },
    }),
    monaco.languages.registerCodeActionProvider(id, {
      provideCodeActions(model, range) {
        const touched = diagnostics().filter((each) =>
          monaco.Range.areIntersectingOrTouching(rangeOf(model, each), range),
        );
        return { actions: touched.flatMap((each) => fixActions(model, each, assistantFor(model))), dispose };
      },
    }),
  ];
}
