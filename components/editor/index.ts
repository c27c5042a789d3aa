export { CodeEditor, type CodeEditorHandle } from "./code-editor";
