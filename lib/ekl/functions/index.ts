import type { FunctionDeclaration } from "./declaration";
import { MATHS } from "./maths";
import { MEASURES } from "./measures";
import { TEXT } from "./text";

/** Every function and method of the language. */
export const FUNCTIONS: readonly FunctionDeclaration[] = [...MATHS, ...TEXT, ...MEASURES];
