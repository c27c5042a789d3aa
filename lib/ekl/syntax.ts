import type { Span } from "./diagnostic";
import type { Binding } from "./host";

export type ProgramKind = "formula" | "rule" | "check" | "action" | "function" | "script";

export interface Word extends Span {
  readonly text: string;
}

/** A variable declared by `let`. `slot` is its place in the running program's frame. */
export interface Local extends Word {
  readonly slot: number;
}

/** The blocks round a place in a program, outermost first, each finding the variables declared so far. */
export type Enclosing = readonly ((name: string) => Local | undefined)[];

/** Text written out in quotes. */
export interface Literal {
  readonly value: string;
  /** Where a character of the value stands in the program, which escapes make uneven. */
  readonly offsetOf: (index: number) => number;
}

export type Expression = Span &
  (
    | { readonly kind: "number"; readonly digits: string; readonly unit: Word | undefined }
    | ({ readonly kind: "string" } & Literal)
    | { readonly kind: "boolean"; readonly value: boolean }
    | { readonly kind: "local"; readonly local: Local }
    | {
        readonly kind: "path";
        readonly path: string;
        readonly quoted: boolean;
        readonly binding?: Binding;
        /** Where the name starts, inside any brackets. */
        readonly start: number;
      }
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
        /** The variables that code in its inputs can see. */
        readonly enclosing?: Enclosing;
        /** The function of the part that it calls, if it calls one. */
        readonly callee?: Binding;
      }
    | { readonly kind: "attribute"; readonly receiver: Expression; readonly name: Word }
    | { readonly kind: "index"; readonly receiver: Expression; readonly index: Expression }
    | { readonly kind: "cast"; readonly operand: Expression; readonly type: Word }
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
    | {
        readonly kind: "assignment";
        readonly target: Expression;
        readonly value: Expression;
        /** Written with `set`. */
        readonly shares: boolean;
      }
    | {
        readonly kind: "each";
        readonly variable: Expression;
        readonly list: Expression;
        readonly body: Statement;
        /** The variable, when the loop itself declares it. */
        readonly declares?: Local;
      }
    | {
        readonly kind: "while";
        readonly counter?: Expression;
        readonly condition: Expression;
        readonly body: Statement;
      }
    | { readonly kind: "if"; readonly branches: readonly Branch[]; readonly otherwise?: Statement }
    | { readonly kind: "return"; readonly value?: Expression }
    | { readonly kind: "block"; readonly statements: readonly Statement[] }
    | { readonly kind: "expression"; readonly expression: Expression }
  );

export type ExpressionOf<Kind> = Extract<Expression, { kind: Kind }>;
export type StatementOf<Kind> = Extract<Statement, { kind: Kind }>;
