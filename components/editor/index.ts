export { CodeEditor, type CodeEditorHandle } from "./code-editor";
export { Dictionary } from "./dictionary";
export { EKL } from "./ekl-language";
export type { Assistant, Language, QuickFix } from "./language";
