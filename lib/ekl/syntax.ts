import type { Span } from "./diagnostic";
import type { Binding } from "./host";

export type ProgramKind = "formula" | "rule" | "check" | "script";

export interface Word extends Span {
  readonly text: string;
}

/** A variable declared by `let`. `slot` is its place in the running program's frame. */
export interface Local extends Word {
  readonly slot: number;
}

export type Expression = Span &
  (
    | { readonly kind: "number"; readonly digits: string; readonly unit: Word | undefined }
    | { readonly kind: "string"; readonly value: string }
    | { readonly kind: "boolean"; readonly value: boolean }
    | { readonly kind: "local"; readonly local: Local }
    | { readonly kind: "path"; readonly path: string; readonly quoted: boolean; readonly binding?: Binding }
    | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
    | {
        readonly kind: "binary";
        readonly operator: string;
        readonly left: Expression;
        readonly right: Expression;
      }
    | {
        readonly kind: "conditional";
        readonly condition: Expression;
        readonly whenTrue: Expression;
        readonly whenFalse: Expression;
      }
    | {
        readonly kind: "call";
        readonly name: Word;
        /** What a method is called on. */
        readonly receiver: Expression | undefined;
        readonly inputs: readonly Expression[];
      }
    | { readonly kind: "attribute"; readonly receiver: Expression; readonly name: Word }
  );

export interface Branch {
  readonly condition: Expression;
  readonly body: Statement;
}

export type Statement = Span &
  (
    | {
        readonly kind: "let";
        readonly locals: readonly Local[];
        readonly type?: Word;
        readonly value?: Expression;
      }
    | { readonly kind: "assignment"; readonly target: Expression; readonly value: Expression }
    | { readonly kind: "if"; readonly branches: readonly Branch[]; readonly otherwise?: Statement }
    | { readonly kind: "block"; readonly statements: readonly Statement[] }
    | { readonly kind: "expression"; readonly expression: Expression }
  );

export type ExpressionOf<Kind> = Extract<Expression, { kind: Kind }>;
export type StatementOf<Kind> = Extract<Statement, { kind: Kind }>;
