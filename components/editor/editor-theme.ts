import { themeColour, type Theme } from "@/components/ui";
import { monaco } from "./monaco";

const TOKEN_COLOURS = {
  "": "ink",
  comment: "faint",
  keyword: "accent-ink",
  function: "accent-ink",
  number: "success",
  string: "warning",
};

const SURFACE_COLOURS = {
  "editor.background": "panel",
  "editor.foreground": "ink",
  "editor.selectionBackground": "selected",
  "editor.inactiveSelectionBackground": "hover",
  "editor.placeholder.foreground": "faint",
  "editorLineNumber.foreground": "faint",
  "editorLineNumber.activeForeground": "ink",
  "editorError.foreground": "danger",
  "editorWarning.foreground": "warning",
  "editorHoverWidget.background": "raised",
  "editorHoverWidget.border": "line",
  "editorHoverWidget.statusBarBackground": "field",
  "editorWidget.background": "raised",
  "editorWidget.border": "line",
  "editorSuggestWidget.selectedBackground": "selected",
  "editorSuggestWidget.selectedForeground": "ink",
  "editorSuggestWidget.selectedIconForeground": "accent-ink",
  "editorSuggestWidget.highlightForeground": "accent-ink",
  "editorSuggestWidget.focusHighlightForeground": "accent-ink",
  "editorActionList.focusBackground": "selected",
  "editorActionList.focusForeground": "ink",
  "list.hoverBackground": "hover",
  "symbolIcon.fieldForeground": "driven",
};

/** Monaco takes six hex digits only, and the style sheet's minifier shortens `#ffffff` to `#fff`. */
const fullHex = (name: string) => themeColour(name).replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");

/** Gives every editor the page's present colours. */
export function applyEditorTheme(theme: Theme): void {
  const name = `keyway-${theme}`;
  monaco.editor.defineTheme(name, {
    base: theme === "dark" ? "vs-dark" : "vs",
    inherit: true,
    rules: Object.entries(TOKEN_COLOURS).map(([token, colour]) => ({ token, foreground: fullHex(colour) })),
    colors: Object.fromEntries(
      Object.entries(SURFACE_COLOURS).map(([key, colour]) => [key, fullHex(colour)]),
    ),
  });
  monaco.editor.setTheme(name);
}
