import type { Position } from "./errors";
import type { Member, Variant } from "./values";

export interface Argument {
  name?: Member;
  /** Absent where the argument is left out. */
  value?: Expression;
}

export type Expression =
  | { kind: "literal"; value: Variant }
  | { kind: "name"; name: Member }
  | { kind: "with" }
  | { kind: "member"; target: Expression; name: Member }
  | { kind: "call"; target: Expression; args: Argument[] }
  | { kind: "parentheses"; inner: Expression }
  | { kind: "unary"; operator: string; operand: Expression }
  /** Applied from left to right, so that a long concatenation is not a deep tree. */
  | { kind: "chain"; first: Expression; rest: { operator: string; operand: Expression }[] }
  | { kind: "new"; type: Member }
  | { kind: "typeOf"; target: Expression; type: Member };

export interface Dimension {
  lower?: Expression;
  upper: Expression;
}

export interface Declaration {
  name: Member;
  type?: Member;
  /** Empty for a dynamic array. */
  dimensions?: Dimension[];
  asNew?: boolean;
  /** Of `String * 8`. */
  width?: Expression;
  /** A constant's value, an optional parameter's default, or the value in `Dim x = 1`. */
  value?: Expression;
}

export interface Parameter extends Declaration {
  byValue: boolean;
  optional: boolean;
  rest: boolean;
}

export interface ProcedureSyntax {
  kind: "procedure";
  role: "sub" | "function" | "get" | "let" | "set";
  result: Declaration;
  parameters: Parameter[];
  body: Statement[];
  isPrivate: boolean;
  isDefault: boolean;
}

export type CaseTest = { operator: string; value: Expression } | { from: Expression; to: Expression };

export interface LoopTest extends Position {
  condition: Expression;
  until: boolean;
}

export type StatementBody =
  | ProcedureSyntax
  | { kind: "dim"; variables: Declaration[]; isStatic: boolean; isPrivate: boolean }
  | { kind: "const"; constants: Declaration[]; enumeration?: Member }
  | { kind: "redim"; preserve: boolean; arrays: { target: Expression; declaration: Declaration }[] }
  | { kind: "erase"; targets: Expression[] }
  | { kind: "class"; name: Member; isRecord: boolean; members: Statement[] }
  | { kind: "option"; option: string; value: string }
  | { kind: "assign"; target: Expression; value: Expression; withSet: boolean }
  | { kind: "call"; call: Expression }
  | { kind: "print"; items: (Expression | string)[] }
  | { kind: "if"; branches: (Position & { condition?: Expression; body: Statement[] })[] }
  | {
      kind: "select";
      subject: Expression;
      branches: (Position & { tests?: CaseTest[]; body: Statement[] })[];
    }
  | {
      kind: "for";
      counter: Expression;
      from: Expression;
      to: Expression;
      step?: Expression;
      body: Statement[];
    }
  | { kind: "each"; counter: Expression; group: Expression; body: Statement[] }
  | { kind: "loop"; before?: LoopTest; after?: LoopTest; isDo: boolean; body: Statement[] }
  | { kind: "with"; subject: Expression; body: Statement[] }
  | { kind: "exit"; from: string }
  | { kind: "label"; name: Member }
  | { kind: "goto" | "gosub" | "onError" | "resume"; label: string }
  | { kind: "return" | "end" | "nothing" }
  | { kind: "unsupported"; cause: string };

export type Statement = StatementBody & Position;

/** The statements of one procedure, those inside its blocks included. */
export function* flatten(statements: readonly Statement[]): Generator<Statement> {
  for (const statement of statements) {
    yield statement;
    if ("branches" in statement) for (const { body } of statement.branches) yield* flatten(body);
    else if ("body" in statement && statement.kind !== "procedure") yield* flatten(statement.body);
  }
}

/** Labels that `On Error GoTo` and `Resume` give a meaning of their own. */
export const SPECIAL_LABELS: readonly string[] = ["", "0", "-1", "next"];
