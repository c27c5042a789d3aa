export { complete, explain, signature } from "./assistance";
export { lineSpan, syntaxProblems } from "./problems";
export { MACRO_CONSTANTS } from "./vocabulary";
