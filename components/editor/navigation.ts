import type { Definition } from "@/lib/ekl/service";
import type { Assistant } from "./language";
import { monaco, rangeOf } from "./monaco";

/** Goes to a name's definition on F12 and Ctrl+click, and says which name is under the pointer or the caret. */
export function followNames(
  editor: monaco.editor.IStandaloneCodeEditor,
  model: monaco.editor.ITextModel,
  assistant: () => Assistant,
): monaco.IDisposable {
  const link = editor.createDecorationsCollection();
  let pointer: monaco.Position | null = null;
  let pointed: Definition | undefined;
  let highlighted: string | undefined;

  const definitionAt = (position: monaco.IPosition | null) =>
    position ? assistant().definition?.(model.getValue(), model.getOffsetAt(position)) : undefined;

  function highlight(definition: Definition | undefined) {
    const id = definition?.kind === "part" ? definition.id : undefined;
    if (id !== highlighted) assistant().highlight?.(id);
    highlighted = id;
  }

  const refresh = () =>
    highlight(pointed ?? (editor.hasTextFocus() ? definitionAt(editor.getPosition()) : undefined));

  function point(position: monaco.Position | null, isLink = false) {
    if (!monaco.Position.equals(position, pointer)) {
      pointer = position;
      pointed = definitionAt(position);
      refresh();
    }
    link.set(
      pointed && isLink
        ? [{ range: rangeOf(model, pointed), options: { inlineClassName: "name-link" } }]
        : [],
    );
  }

  function goTo(definition: Definition | undefined) {
    if (definition?.kind === "part") assistant().reveal?.(definition.id);
    if (definition?.kind !== "text") return;
    const range = rangeOf(model, definition.target);
    editor.setSelection(range);
    editor.revealRangeInCenterIfOutsideViewport(range);
  }

  const positionOf = ({ target }: monaco.editor.IEditorMouseEvent) =>
    target.type === monaco.editor.MouseTargetType.CONTENT_TEXT ? target.position : null;
  const isHeld = ({ ctrlKey, metaKey }: { ctrlKey: boolean; metaKey: boolean }) => ctrlKey || metaKey;

  // These listeners end with the editor.
  editor.onMouseMove((mouse) => point(positionOf(mouse), isHeld(mouse.event)));
  editor.onMouseLeave(() => point(null));
  editor.onMouseDown((mouse) => isHeld(mouse.event) && goTo(definitionAt(positionOf(mouse))));
  editor.onKeyUp((event) => point(pointer, isHeld(event)));
  editor.onKeyDown((event) => {
    if (event.keyCode !== monaco.KeyCode.F12) return point(isHeld(event) ? pointer : null, true);
    event.preventDefault();
    goTo(definitionAt(editor.getPosition()));
  });
  editor.onDidChangeCursorPosition(refresh);
  editor.onDidBlurEditorText(() => highlight(undefined));
  return { dispose: () => highlight(undefined) };
}
