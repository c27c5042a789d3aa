export { applyArguments, toArray, toBoolean, toDate, toInteger } from "./coercion";
export { toNumber, toObject, toScalar, toText } from "./coercion";
export { LimitError, METHOD_FAILED, standardError, unsupportedError } from "./errors";
export { unsupportedMember, VbError, type Position } from "./errors";
export type { Problem, RunOptions, RunResult, RunScript, Services } from "./host";
export { LIMITS } from "./limits";
export * from "./values";
