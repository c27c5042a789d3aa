import type { languages } from "monaco-editor/editor/editor.api.js";
import type { Diagnostic } from "@/lib/ekl";
import type { Completions, Definition, Edit, Explanation, SignatureHelp } from "@/lib/ekl/service";

export interface Language {
  readonly id: string;
  readonly grammar: languages.IMonarchLanguage;
  readonly behaviour: languages.LanguageConfiguration;
  /** What opens the list of completions, besides the start of a word. */
  readonly completeAfter: readonly string[];
}

/** Changes the text, or does something else. */
export interface QuickFix {
  readonly title: string;
  readonly edit?: Edit;
  run?(): void;
}

/** What one editor knows of its code. A language offers as much of it as it likes. */
export interface Assistant {
  complete?(text: string, offset: number): Completions;
  explain?(text: string, offset: number): Explanation | undefined;
  signature?(text: string, offset: number): SignatureHelp | undefined;
  fixes?(text: string, diagnostic: Diagnostic): readonly QuickFix[];
  definition?(text: string, offset: number): Definition | undefined;
  /** Goes to a definition that is in the part. */
  reveal?(id: string): void;
  /** Is told what the name under the pointer, or else at the caret, stands for in the part. */
  highlight?(id: string | undefined): void;
}
