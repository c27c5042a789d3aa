const DESCRIPTIONS: Record<number, string> = {
  3: "Return without GoSub",
  5: "Invalid procedure call or argument",
  6: "Overflow",
  9: "Subscript out of range",
  10: "This array is fixed or temporarily locked",
  11: "Division by zero",
  13: "Type mismatch",
  20: "Resume without error",
  91: "Object variable not set",
  93: "Invalid pattern string",
  94: "Invalid use of Null",
  424: "Object required",
  429: "ActiveX component can't create object",
  438: "Object doesn't support this property or method",
  448: "Named argument not found",
  449: "Argument not optional",
  450: "Wrong number of arguments or invalid property assignment",
  451: "Object not a collection",
  453: "External function not available",
  457: "This key is already associated with an element of this collection",
  500: "Variable is undefined",
  501: "Illegal assignment",
  506: "Class not defined",
  1002: "Syntax error",
  32811: "Element not found",
};

/** COM's E_FAIL, which CATIA raises when a method fails. */
export const METHOD_FAILED = -2147467259;

/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** An error that a macro can catch with `On Error`. The interpreter adds its position. */
export class VbError extends Error {
  position?: Position;
  source = "";
  /** Marks what is not built here. If `On Error` swallows it, it is still reported as a warning. */
  unsupported = false;

  constructor(
    readonly number: number,
    readonly description: string,
  ) {
    super(description);
  }
}

/** Ends the run whatever `On Error` says. */
export class LimitError extends Error {
  position?: Position;
}

export function describeError(number: number): string {
  return DESCRIPTIONS[number] ?? "Unknown runtime error";
}

/** One of the language's own errors, such as `standardError(13, "a point is expected")`. */
export function standardError(number: number, detail?: string): VbError {
  return new VbError(number, detail ? `${describeError(number)}: ${detail}` : describeError(number));
}

export function unsupportedError(description: string, number = 438): VbError {
  return Object.assign(new VbError(number, description), { unsupported: true });
}

export function unsupportedMember(typeName: string, member: string): VbError {
  return unsupportedError(
    member ? `${typeName}.${member} is not supported` : `${typeName} has no default member`,
  );
}
