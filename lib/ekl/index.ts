export { parseArguments, type Argument } from "./arguments";
export { usage } from "./check-call";
export { compile, type CompileOptions, type Program } from "./compile";
export { EklError, lineAndColumn, type Advice, type Diagnostic, type Span } from "./diagnostic";
export { FUNCTIONS } from "./functions";
export type { Binding, Host, Scope } from "./host";
export { LIMITS } from "./limits";
export {
  listFromData,
  listToData,
  parameterValue,
  plainValue,
  type ItemData,
  type ListData,
  type ParameterValue,
} from "./list-data";
export type { ObjectTypes } from "./object-types";
export { CONSTANTS, KEYWORDS, quotePath } from "./paths";
export { run, type RunResult } from "./run";
export { show } from "./show";
export type { ProgramKind } from "./syntax";
export type { Reference } from "./token-reader";
export { endsInString } from "./tokens";
export { TYPE_NAMES, typeNamed, type Type } from "./types";
export { isObject, itemOf, List, objectItem, type Item, type PartObject, type Value } from "./values";
