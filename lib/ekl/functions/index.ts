import type { FunctionDeclaration } from "./declaration";
import { LIST_QUERIES } from "./list-queries";
import { LISTS } from "./lists";
import { MATHS } from "./maths";
import { MEASURES } from "./measures";
import { STRINGS } from "./strings";
import { TEXT } from "./text";

/** Every function and method of the language. */
export const FUNCTIONS: readonly FunctionDeclaration[] = [
  ...MATHS,
  ...TEXT,
  ...STRINGS,
  ...LISTS,
  ...LIST_QUERIES,
  ...MEASURES,
];
