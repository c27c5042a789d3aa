import type { Span } from "@/lib/ekl/diagnostic";

/** What an editor is told, whatever the language. Every text here is plain, never markup. */
export type WordKind =
  | "variable"
  | "parameter"
  | "object"
  | "folder"
  | "function"
  | "attribute"
  | "keyword"
  | "operator"
  | "type"
  | "unit"
  | "constant";

export interface Insertion {
  readonly insert: string;
  /** How many characters before the end of the inserted text the caret comes to rest. */
  readonly caretBack?: number;
}

/** Something that can be written in a program. */
export interface Entry extends Insertion {
  readonly kind: WordKind;
  readonly label: string;
  /** Its type, value or inputs, in a few words. */
  readonly detail?: string;
  readonly help?: string;
}

/** Each entry replaces the span. The likeliest comes first. */
export interface Completions extends Span {
  readonly entries: readonly Entry[];
}

export interface Explanation extends Span {
  /** Lines of code, such as `Width: Length = 40 mm`. */
  readonly code: readonly string[];
  readonly help?: string;
}

export interface SignatureHelp {
  /** `inputs` are places in the label. */
  readonly forms: readonly { label: string; help: string; inputs: readonly Span[] }[];
  readonly form: number;
  readonly input: number;
}

export type Edit = Span & Insertion;

/** A name in a program, and the place in the text or the thing in the part that it stands for. */
export type Definition = Span &
  ({ readonly kind: "text"; readonly target: Span } | { readonly kind: "part"; readonly id: string });
